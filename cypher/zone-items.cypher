// The occurrences in a zone, each once, with or without those in its subzones.
// Without a breakdown, the first current one that has the zone is used.
// include place
// include is-plain
// $sort: text = "id"  One of id, name, tag, quantity and position.
// $descending: bool = false  Whether to sort the other way.
// include paging
// Once Neo4j has read a long array, every later one in the query is slow, so the stored keys are read only if they may serve.
WITH place, CASE WHEN plain AND $sort = 'id' AND NOT $descending THEN place.first_items END AS first
WITH place, first, $skip + $limit <= coalesce(size(first), 0) AS stored
CALL (place, first, stored) {
  WITH first WHERE stored
  // include stored-page
  RETURN o
  UNION ALL
  WITH place WHERE NOT stored
  // include filtered-contents
  WITH o, CASE $sort WHEN 'name' THEN toLower(o.name) WHEN 'tag' THEN o.tag_rank WHEN 'quantity' THEN o.quantity
    WHEN 'position' THEN o.bbox_mm[0] ELSE o.rank END AS order
  RETURN o ORDER BY order IS NULL, CASE WHEN $descending THEN order END DESC, order, o.rank SKIP $skip LIMIT $limit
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
  [at IN locations | at.id] AS zones, locations[0].basis AS basis
