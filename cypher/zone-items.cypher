// The occurrences in a zone, each once, with or without those in its subzones.
// Without a breakdown, the first current one that has the zone is used.
// include place
// include is-plain
// include sorting
// include paging
// A place with over 500 items stores the keys of the first 250.
WITH place, plain AND $sort = 'id' AND NOT $descending AND place.items > 500 AND $skip + $limit <= 250 AS stored
CALL (place, stored) {
  WITH place WHERE stored
  WITH place.first_items AS first
  // include stored-page
  RETURN o
  UNION ALL
  WITH place WHERE NOT stored
  // include filtered-contents
  // include sorted
}
WITH o, COLLECT {
  MATCH (o)-[at:LOCATED_IN|IN_ELEMENT]->()<-[:PLACE_OF]-(there {breakdown_key: place.breakdown_key})
  WHERE at.only_in IS NULL OR place.breakdown_key IN at.only_in
  WITH DISTINCT at, there
  WHERE CASE WHEN place.top THEN true ELSE EXISTS { (there)-[:WITHIN*0..]->(above) WHERE above = place } END
  RETURN {id: there.id, basis: at.basis} ORDER BY there.rank
} AS locations
// include item-columns
RETURN key, id, name, tag, leaf, quantity, unit, bbox_mm, assembly, systems,
  [at IN locations | at.id] AS zones, locations[0].basis AS basis, o.usage_name AS usage_name
