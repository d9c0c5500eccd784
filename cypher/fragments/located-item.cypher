// Takes the occurrence o.
// Gives the row of an item, with its zones in the current breakdowns.
WITH o, COLLECT {
  MATCH (o)-[at:LOCATED_IN]->()<-[:PLACE_OF]-(there {current: true}) WHERE at.only_in IS NULL OR there.breakdown_key IN at.only_in
  RETURN DISTINCT there.id
} AS zones
// include item-columns
RETURN key, id, name, tag, leaf, quantity, unit, bbox_mm, assembly, systems, zones
