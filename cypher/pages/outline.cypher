// The zones and the systems of the current breakdowns, each with its first parent, and with its box if it has a shape.
MATCH (place:Place {rev: $rev}) WHERE place.current AND place.kind IN ['zone', 'system']
OPTIONAL MATCH (place)-[:PLACE_OF]->(d)
WITH place, CASE WHEN place.own_shape THEN place ELSE d END AS shaped
RETURN place.element_key AS key, place.id AS id, place.name AS name, place.kind AS kind, place.top AS top, place.breakdown AS breakdown,
  [(place)-[:WITHIN {first: true}]->(above WHERE NOT above.top) | above.id][0] AS parent,
  [(shaped)-[:HAS_SHAPE]->(shape) | shape.bbox_mm][0] AS bbox_mm
ORDER BY place.rank
