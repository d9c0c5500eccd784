// The occurrences that one is joined to.
// include occurrence
MATCH (o)-[joined:JOINED_TO]-(mate)
MATCH (link:ShapeAspectRelationship {rev: $rev, key: joined.relationship}) USING INDEX link:ShapeAspectRelationship(rev, key)
RETURN mate.key AS key, mate.id AS id, mate.name AS name, link.name AS joint, link.constraint AS constraint,
  CASE startNode(joined) WHEN o THEN 'relating' ELSE 'related' END AS role, link.distance_mm AS distance_mm, link.angle_deg AS angle_deg,
  link.detail AS detail
ORDER BY mate.rank, link.key
