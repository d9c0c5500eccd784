// The pairs of units in one redundancy group that share a zone of a breakdown, with the innermost zone they share.
// A group of over 20 units has one row for each zone instead, with its first two units and how many there are.
// A zone that holds the whole breakdown does not count.
// $level: int = 1  Only zones at least this deep count; the top ones have level 1.
// include top-place
MATCH (group:RedundancyGroup {rev: $rev})<-[:IN_GROUP]-(unit)
CALL (place, unit) {
  MATCH (unit)<-[:PART_OF*0..]-(o) WHERE o.leaf OR o.is_item
  // include zones-of
  UNWIND reached AS there
  MATCH (there)-[:WITHIN*0..]->(zone)
  WHERE zone.depth >= $level AND NOT zone.top AND NOT (zone.depth = 1 AND place.children = 1 AND zone.children > 0 AND zone <> there)
  RETURN DISTINCT zone
}
WITH group, zone, unit ORDER BY unit.rank
WITH group, zone, collect(unit) AS inZone
WITH group, zone, inZone, COUNT { (group)<-[:IN_GROUP]-() } > 20 AS isLarge
WITH group, zone, CASE WHEN isLarge THEN inZone[..2] ELSE inZone END AS paired, CASE WHEN isLarge THEN size(inZone) ELSE 2 END AS units
UNWIND paired AS a
UNWIND paired AS b
WITH * WHERE a.rank < b.rank AND (units > 2 OR NOT EXISTS { (a)-[:PART_OF*]->(b) } AND NOT EXISTS { (b)-[:PART_OF*]->(a) })
ORDER BY zone.depth DESC, zone.rank
WITH group, a, b, units, collect(zone)[0] AS zone
RETURN group.name AS group, a.key AS key, coalesce(a.tag, a.id) AS unit, b.key AS other_key, coalesce(b.tag, b.id) AS other,
  zone.element_key AS zone_key, zone.id AS zone, zone.name AS zone_name, zone.depth AS level, zone.breakdown_key AS breakdown_key, units
ORDER BY level DESC, group, a.rank, b.rank
