// The features and other shape aspects of a definition.
// include definition
MATCH (d)<-[:ASPECT_OF]-(aspect)
RETURN aspect.name AS name, aspect.description AS description, aspect:AssemblyFeature AS is_assembly_feature, aspect.geometry AS geometry,
  [(aspect)-[:HAS_PROPERTY]->(p) | p.name + ': ' + trim(p.text + ' ' + p.unit)] AS properties, aspect.step_id AS step_id
ORDER BY is_assembly_feature DESC, aspect.key
