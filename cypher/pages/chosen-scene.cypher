// The shapes of some occurrences, each with its placements.
// $chosen: list  Their keys.
// include paging
UNWIND $chosen AS key
MATCH (o:Occurrence {rev: $rev, key: key}) USING INDEX o:Occurrence(rev, key)
// include scene-parts
