// A zone's contents, counted by part.
// include place
// include is-plain
// include paging
CALL (place, plain) {
  WITH place WHERE plain
  WITH place.part_ranks[$skip..$skip + $limit] AS ranks, place.part_counts[$skip..$skip + $limit] AS counts
  UNWIND range(0, size(ranks) - 1) AS line
  MATCH (p:ProductDefinition {rev: $rev, rank: ranks[line]}) USING INDEX p:ProductDefinition(rev, rank)
  RETURN p, counts[line] AS items
  UNION ALL
  WITH place WHERE NOT plain
  // include filtered-contents
  MATCH (o)-[:INSTANCE_OF]->(p)
  WITH coalesce(p.type_rank, p.rank) AS rank, count(*) AS items
  MATCH (p:ProductDefinition {rev: $rev, rank: rank}) USING INDEX p:ProductDefinition(rev, rank)
  RETURN p, items ORDER BY p.rank SKIP $skip LIMIT $limit
}
RETURN p.key AS key, p.id AS id, p.name AS name, items ORDER BY p.rank
