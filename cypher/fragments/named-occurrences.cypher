// Takes name.
// Gives, besides, each occurrence o that has it as its key or tag, or whose part has it as its key or id.
CALL (name) {
  MATCH (o:Occurrence {rev: $rev, key: name}) USING INDEX o:Occurrence(rev, key) RETURN o
  UNION
  MATCH (o:Occurrence {rev: $rev, lookup: name}) USING INDEX o:Occurrence(rev, lookup) RETURN o
  UNION
  MATCH (p:ProductDefinition {rev: $rev, key: name})<-[:INSTANCE_OF]-(o) USING INDEX p:ProductDefinition(rev, key) RETURN o
  UNION
  MATCH (p:ProductDefinition {rev: $rev, lookup: name})<-[:INSTANCE_OF]-(o) USING INDEX p:ProductDefinition(rev, lookup) RETURN o
}
