// Each version of a zone, in each version of each breakdown that has it.
// include definition
MATCH (d)-[:DEFINES]->()-[:VERSION_OF]->()<-[:VERSION_OF]-()<-[:DEFINES*0..1]-(version)<-[:PLACE_OF]-(found)
WITH d, version, found
RETURN found.element_key AS key, version.version AS zone_version, found.name AS name, found.breakdown AS breakdown, found.version AS version,
  found.current AS current, found.breakdown_key AS breakdown_key, found.items AS items,
  [(found)-[:WITHIN]->(above) WHERE NOT above.top | above.id] AS parents
ORDER BY found.rank
