// The zones and items that reach between two frames.
// $from: number  A whole frame number.
// $to: number  Another.
MATCH (a:Frame {rev: $rev, number: toFloat($from)}), (b:Frame {rev: $rev, number: toFloat($to)})
WITH CASE WHEN a.x_mm < b.x_mm THEN [a.x_mm, b.x_mm] ELSE [b.x_mm, a.x_mm] END AS x
CALL () {
  MATCH (n:Zone {rev: $rev}) RETURN n, 'zone' AS kind
  UNION ALL
  MATCH (n:Occurrence {rev: $rev}) WHERE n.leaf OR n.is_item RETURN n, 'item' AS kind
}
WITH * WHERE n.bbox_mm[3] > x[0] + 0.5 AND n.bbox_mm[0] < x[1] - 0.5
RETURN kind, n.key AS key, n.id AS id, n.name AS name, n.tag AS tag, n.bbox_mm AS bbox_mm,
  n.bbox_mm[0] >= x[0] - 0.5 AND n.bbox_mm[3] <= x[1] + 0.5 AS wholly
ORDER BY kind DESC, n.rank
