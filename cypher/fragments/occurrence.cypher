// Takes nothing.
// Gives the occurrence o.
// $key: text  The key of an occurrence.
MATCH (o:Occurrence {rev: $rev, key: $key}) USING INDEX o:Occurrence(rev, key)
