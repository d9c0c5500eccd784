// The occurrences with some keys, in that order. A key that none has gives no row.
// $keys: list  Their keys.
UNWIND $keys AS wanted
MATCH (o:Occurrence {rev: $rev, key: wanted}) USING INDEX o:Occurrence(rev, key)
// include located-item
