// Takes first, a list of keys.
// Gives, besides, each occurrence o on the page asked for.
UNWIND first[$skip..$skip + $limit] AS key
MATCH (o:Occurrence {rev: $rev, key: key}) USING INDEX o:Occurrence(rev, key)
