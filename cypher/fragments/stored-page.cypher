UNWIND first[$skip..$skip + $limit] AS key
MATCH (o:Occurrence {rev: $rev, key: key}) USING INDEX o:Occurrence(rev, key)
