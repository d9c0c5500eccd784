// The items whose geometry lies outside the zone that they are said to be in, unless somebody has settled it.
// A revision that did not record them gives those whose box misses the zone's, with measured false and no lies_in.
MATCH (revision:Revision {id: $rev})
MATCH (place:Place {rev: $rev}) WHERE place.current AND place.kind = 'zone' AND NOT place.top
// include in-breakdown
MATCH (place)-[:PLACE_OF]->(zone)
CALL (revision, place, zone) {
  MATCH (zone)<-[outside:LIES_OUTSIDE {breakdown_key: place.breakdown_key}]-(o)
  RETURN o, outside.lies_in AS lies_in
  UNION ALL
  WITH place, zone WHERE revision.records_contradictions IS NULL AND EXISTS { (zone)-[:HAS_SHAPE]->() }
  MATCH (zone)<-[at:LOCATED_IN]-(o {leaf: true})
  WHERE at.basis <> 'geometry' AND (at.only_in IS NULL OR place.breakdown_key IN at.only_in)
    AND any(i IN [0, 1, 2] WHERE o.bbox_mm[i] >= place.bbox_mm[i + 3] OR o.bbox_mm[i + 3] <= place.bbox_mm[i])
  RETURN o, null AS lies_in
}
RETURN o.key AS key, o.id AS id, o.name AS name, o.tag AS tag, [(o)-[:PART_OF]->(above) | above.id][0] AS assembly,
  COLLECT { MATCH (o)-[up:PART_OF*]->(above) WHERE above.tag <> '' RETURN above.tag ORDER BY size(up) }[0] AS tag_above,
  place.breakdown AS breakdown, place.version AS version, place.breakdown_key AS breakdown_key,
  place.id AS zone, place.element_key AS zone_key, lies_in, lies_in IS NOT NULL AS measured
ORDER BY o.rank, place.rank
