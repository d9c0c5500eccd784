// The occurrences of a part.
// include definition
// include paging
MATCH (d)<-[:ROLLUP_OF]-(rollup)
WITH d, rollup.first_items AS first, $skip + $limit <= size(rollup.first_items) AS stored
CALL (d, first, stored) {
  WITH first WHERE stored
  // include stored-page
  RETURN o
  UNION ALL
  WITH d WHERE NOT stored
  MATCH (d)<-[:INSTANCE_OF]-(o)
  RETURN o ORDER BY o.rank SKIP $skip LIMIT $limit
}
// include item-columns
RETURN key, id, name, tag, leaf, quantity, unit, bbox_mm, assembly, systems
