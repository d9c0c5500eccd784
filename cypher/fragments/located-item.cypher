// Takes the occurrence o.
// Gives the row of an item, with its zones in the current breakdowns.
WITH o, COLLECT {
  MATCH (o)-[at:LOCATED_IN]->()<-[:PLACE_OF]-(there {current: true}) WHERE at.only_in IS NULL OR there.breakdown_key IN at.only_in
  WITH there.id AS id, min(there.rank) AS rank
  RETURN id ORDER BY rank
} AS zones
// include item-columns
RETURN key, id, name, tag, leaf, quantity, unit, bbox_mm, assembly, systems, zones, o.usage_name AS usage_name
