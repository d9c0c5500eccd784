// Takes first, a list of keys. Read it only in the branch that needs it: every row that is sorted would carry a copy.
// Gives each occurrence o on the page asked for.
UNWIND first[$skip..$skip + $limit] AS key
MATCH (o:Occurrence {rev: $rev, key: key}) USING INDEX o:Occurrence(rev, key)
