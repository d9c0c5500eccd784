// Takes nothing.
// Gives each lost occurrence o with its grade and effect, a place that has only breakdown_key, and each system member_of.
// $zones: list  The ids or keys of the flooded or burnt zones.
UNWIND $zones AS name
CALL (name) {
  CALL (name) {
    MATCH (place:Place {rev: $rev, element_key: name}) USING INDEX place:Place(rev, element_key) RETURN place
    UNION
    MATCH (place:Place {rev: $rev, lookup: name}) USING INDEX place:Place(rev, lookup) RETURN place
  }
  WITH place WHERE place.kind = 'zone'
  // include in-breakdown
  RETURN place ORDER BY place.current DESC, place.rank LIMIT 1
}
MATCH (place)<-[:WITHIN*0..]-(inner)-[:PLACE_OF]->(zone)
WITH DISTINCT inner, zone
MATCH (zone)<-[at:LOCATED_IN|PASSES_THROUGH]-(hit)
WHERE at.only_in IS NULL OR inner.breakdown_key IN at.only_in
// It reaches out if it is in a zone other than the lost ones it was found in.
WITH hit, min(inner.breakdown_key) AS breakdown_key, collect(zone) AS lost
WITH hit, breakdown_key, EXISTS {
  MATCH (hit)-[at:LOCATED_IN|PASSES_THROUGH]->(zone)
  WHERE NOT zone IN lost AND (at.only_in IS NULL OR breakdown_key IN at.only_in)
    AND EXISTS { (zone)<-[:PLACE_OF]-({breakdown_key: breakdown_key}) }
} AS reaches_out
CALL (hit, reaches_out) {
  RETURN hit AS o, CASE WHEN reaches_out THEN 1 ELSE 0 END AS grade
  UNION ALL
  MATCH (hit)-[:JOINED_TO]-(o) RETURN o, 2 AS grade
}
WITH o, min(grade) AS grade, {breakdown_key: min(breakdown_key)} AS place
WITH o, grade, place, ['inside', 'runs through', 'joined'][grade] AS effect
// include systems-of
UNWIND CASE own_systems WHEN [] THEN [null] ELSE own_systems END AS member_of
