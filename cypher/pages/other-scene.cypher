// The shapes of all but some occurrences, each with its placements.
// $chosen: list = []  The keys of those to leave out.
// include paging
MATCH (o:Occurrence {rev: $rev}) WHERE o.aside IS NULL AND NOT o.key IN coalesce($chosen, [])
// include scene-parts
