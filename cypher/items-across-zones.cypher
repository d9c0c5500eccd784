// The items whose geometry lies across a boundary in a breakdown, with the zones they reach into.
// include top-place
MATCH (place)<-[:WITHIN*1..]-(inner)-[:PLACE_OF]->()<-[at:PASSES_THROUGH]-(o)
WHERE at.only_in IS NULL OR place.breakdown_key IN at.only_in
WITH DISTINCT o, inner ORDER BY inner.rank
WITH o, collect(inner.id) AS zones
// include item-columns
RETURN key, id, name, tag, leaf, quantity, unit, bbox_mm, assembly, systems, zones, o.usage_name AS usage_name
ORDER BY o.rank
