// Takes the place found.
// Gives its row; only ORDER BY may follow.
RETURN found.element_key AS key, found.id AS id, found.name AS name, found.kind AS kind, found.depth AS depth,
  found.children AS children, found.items AS items, found.breakdown AS breakdown, found.version AS version,
  found.breakdown_key AS breakdown_key, found.bbox_mm AS bbox_mm,
  [(found)-[:WITHIN]->(above) WHERE NOT above.top | above.id] AS parents
