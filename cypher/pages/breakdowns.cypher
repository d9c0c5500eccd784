// Each version of each breakdown.
MATCH (place:Place {rev: $rev, top: true}) USING INDEX place:Place(rev, top)
RETURN place.breakdown_key AS key, place.id AS id, place.name AS name, place.version AS version, place.kind AS kind,
  place.current AS current,
  place.elements AS elements, place.items AS items, place.unzoned AS unzoned,
  [(place)-[:PLACE_OF]->()-[:BREAKDOWN_OF]->(whole) | whole.name] AS of
ORDER BY place.rank
