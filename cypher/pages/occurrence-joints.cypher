// The occurrences that one is joined to.
// include occurrence
MATCH (o)-[joined:JOINED_TO]-(mate)
MATCH (link:ShapeAspectRelationship {rev: $rev, key: joined.relationship}) USING INDEX link:ShapeAspectRelationship(rev, key)
// include constraints
RETURN mate.key AS key, mate.id AS id, mate.name AS name, link.name AS joint, link.constraint AS constraint,
  CASE startNode(joined) WHEN o THEN 'relating' ELSE 'related' END AS role, distance_mm, angle_deg, detail, constraints, constraint_values
ORDER BY mate.rank, link.key
