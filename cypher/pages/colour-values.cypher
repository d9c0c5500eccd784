// The value of one property for some occurrences and zones. An occurrence's own outranks its part's.
// $keys: list  The keys of the occurrences.
// $places: list  The keys of the zones.
// $name: text  The property's name.
CALL () {
  UNWIND $keys AS wanted
  MATCH (o:Occurrence {rev: $rev, key: wanted}) USING INDEX o:Occurrence(rev, key)
  MATCH (o)-[:INSTANCE_OF*0..1]->(owner)
  RETURN wanted, owner
  UNION ALL
  UNWIND $places AS wanted
  MATCH (owner:ProductDefinition {rev: $rev, key: wanted}) USING INDEX owner:ProductDefinition(rev, key)
  RETURN wanted, owner
}
MATCH (owner)-[:HAS_PROPERTY]->(p {name: $name}) WHERE p.overruled IS NULL
RETURN wanted AS key, p.text AS text, p.number AS number, p.unit AS unit
ORDER BY owner:Occurrence DESC, p.rank
