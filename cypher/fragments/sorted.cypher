// Takes occurrences o.
// Gives those on the page asked for, in the order asked for, and ends the subquery.
WITH o, CASE $sort WHEN 'name' THEN toLower(o.name) WHEN 'usage_name' THEN toLower(o.usage_name) WHEN 'tag' THEN o.tag_rank
  WHEN 'quantity' THEN o.quantity WHEN 'position' THEN o.bbox_mm[0] ELSE o.rank END AS order
RETURN o ORDER BY order IS NULL, CASE WHEN $descending THEN order END DESC, order, o.rank SKIP $skip LIMIT $limit
