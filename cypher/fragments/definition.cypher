// Takes nothing.
// Gives the definition d.
// $key: text  The key of a definition.
MATCH (d:ProductDefinition {rev: $rev, key: $key}) USING INDEX d:ProductDefinition(rev, key)
