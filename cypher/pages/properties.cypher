// The properties of a definition, or of an occurrence and its part.
// $key: text  The key of either.
CALL () {
  // include definition
  RETURN d AS owner
  UNION ALL
  // include occurrence
  MATCH (o)-[:INSTANCE_OF*0..1]->(owner) RETURN owner
}
MATCH (owner)-[:HAS_PROPERTY]->(p)
RETURN p.name AS name, p.group AS group, p.text AS text, p.number AS number, p.unit AS unit, p.file AS file, p.line AS line,
  p.step_id AS step_id,
  owner:Occurrence AS of_occurrence, p.overruled AS overruled
ORDER BY of_occurrence DESC, p.rank
