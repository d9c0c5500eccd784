// include place
// include is-plain
CALL (place, plain) {
  WITH place WHERE plain RETURN size(place.part_ranks) AS total
  UNION ALL
  WITH place WHERE NOT plain
  // include filtered-contents
  MATCH (o)-[:INSTANCE_OF]->(p)
  RETURN count(DISTINCT coalesce(p.type_rank, p.rank)) AS total
}
RETURN sum(total) AS total
