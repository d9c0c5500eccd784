// Each version of a zone, in each version of each breakdown that has it.
// include definition
MATCH (d)-[:DEFINES]->()-[:VERSION_OF]->(product)
MATCH (product)<-[:VERSION_OF]-()<-[:DEFINES]-(zone)<-[:PLACE_OF]-(found)
RETURN found.element_key AS key, zone.version AS zone_version, found.name AS name, found.breakdown AS breakdown, found.version AS version,
  found.current AS current, found.breakdown_key AS breakdown_key, found.items AS items,
  [(found)-[:WITHIN]->(above) WHERE NOT above.top | above.id] AS parents
ORDER BY found.rank
