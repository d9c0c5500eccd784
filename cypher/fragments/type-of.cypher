// Takes d, a definition.
// Gives type in its place: the first variant of the type that d is a variant of, or else d.
WITH DISTINCT coalesce(d.type_rank, d.rank) AS type_rank
MATCH (type:ProductDefinition {rev: $rev, rank: type_rank}) USING INDEX type:ProductDefinition(rev, rank)
