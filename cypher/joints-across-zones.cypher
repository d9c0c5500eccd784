// The joints whose two items are not in the same zones of a breakdown.
// include top-place
MATCH (joint:AssemblyFeatureRelationship {rev: $rev})-[:RELATING]->()-[:ASPECT_OF]->()<-[:INSTANCE_OF]-(a)-[joined:JOINED_TO]->(b)
WHERE joined.relationship = joint.key
CALL (place, a, b) {
  UNWIND [a, b] AS o
  // include zones-of
  RETURN collect([there IN reached | there.id]) AS zones
}
WITH * WHERE zones[0] <> zones[1]
RETURN joint.name AS joint, joint.constraint AS constraint, a.key AS key, a.id AS id, zones[0] AS zones,
  b.key AS mate_key, b.id AS mate, zones[1] AS mate_zones, any(id IN zones[0] WHERE id IN zones[1]) AS share_a_zone
ORDER BY a.rank, b.rank
