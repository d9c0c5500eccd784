// The bill of materials of a zone: its leaf parts, so that no assembly is counted beside its parts.
// Without a breakdown, the first current one that has the zone is used.
// include place
// $subzones: bool = true  Whether the contents of subzones count.
// include paging
CALL (place) {
  WITH place AS rollup WHERE $subzones
  // include bom-lines
  RETURN leaf, quantity, unit, occurrences
  UNION ALL
  WITH place WHERE NOT $subzones
  // include contents
  WITH DISTINCT o WHERE o.leaf
  MATCH (o)-[:INSTANCE_OF]->(leaf)
  RETURN leaf, sum(o.quantity) AS quantity, o.unit AS unit, count(*) AS occurrences ORDER BY leaf.rank, unit SKIP $skip LIMIT $limit
}
// include bom-row
