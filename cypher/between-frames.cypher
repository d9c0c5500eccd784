// The zones and items that reach between two frames.
// $from: text  The number or the name of a frame.
// $to: text  Another.
MATCH (a:Frame {rev: $rev, number: toFloat($from)}), (b:Frame {rev: $rev, number: toFloat($to)}), (revision:Revision {id: $rev})
WITH CASE WHEN a.x_mm < b.x_mm THEN [a.x_mm, b.x_mm] ELSE [b.x_mm, a.x_mm] END AS x, coalesce(revision.tolerance_mm, 0.5) AS tolerance
CALL () {
  MATCH (n:Zone {rev: $rev}) RETURN n, 'zone' AS kind
  UNION ALL
  MATCH (n:Occurrence {rev: $rev}) WHERE n.leaf OR n.is_item RETURN n, 'item' AS kind
}
// What is thinner than the tolerance lies where its middle does.
WITH *, (n.bbox_mm[0] + n.bbox_mm[3]) / 2 AS middle
WHERE (n.bbox_mm[3] > x[0] + tolerance OR middle > x[0]) AND (n.bbox_mm[0] < x[1] - tolerance OR middle < x[1])
RETURN kind, n.key AS key, n.id AS id, n.name AS name, n.tag AS tag, n.bbox_mm AS bbox_mm,
  n.bbox_mm[0] >= x[0] - tolerance AND n.bbox_mm[3] <= x[1] + tolerance AS wholly
ORDER BY kind DESC, n.rank
