// The occurrences of a part.
// include definition
// include sorting
// include paging
// A part with over 500 occurrences stores the keys of the first 250.
WITH d, $sort = 'id' AND NOT $descending AND d.occurrences > 500 AND $skip + $limit <= 250 AS stored
CALL (d, stored) {
  WITH d WHERE stored
  MATCH (d)<-[:ROLLUP_OF]-(rollup)
  WITH rollup.first_items AS first
  // include stored-page
  RETURN o
  UNION ALL
  WITH d WHERE NOT stored
  MATCH (d)<-[:INSTANCE_OF]-(o)
  // include sorted
}
// include item-columns
RETURN key, id, name, tag, leaf, quantity, unit, bbox_mm, assembly, systems, o.usage_name AS usage_name
