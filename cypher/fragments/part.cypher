// Takes nothing.
// Gives each part that is named.
// $part: text  The id or key of a part or an assembly.
CALL () {
  MATCH (part:ProductDefinition {rev: $rev, key: $part}) USING INDEX part:ProductDefinition(rev, key) RETURN part
  UNION
  MATCH (part:ProductDefinition {rev: $rev, lookup: $part}) USING INDEX part:ProductDefinition(rev, lookup) RETURN part
}
WITH part WHERE part:Part
