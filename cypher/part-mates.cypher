// What a part is joined to, by which features and how. Joints are found from either end.
// include part
MATCH (part)<-[:ASPECT_OF]-(feature)<-[end:RELATING|RELATED]-(link:AssemblyFeatureRelationship)
  -[:RELATING|RELATED]->(other)-[:ASPECT_OF]->(mate)
// include constraints
RETURN mate.key AS key, mate.id AS id, mate.name AS name, link.name AS joint, feature.name AS feature, other.name AS mate_feature,
  toLower(type(end)) AS role, link.constraint AS constraint, distance_mm, angle_deg, detail, link.joints AS joints,
  feature.geometry AS geometry, constraints, constraint_values
ORDER BY mate.rank, link.key
