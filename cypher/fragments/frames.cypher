// Takes nothing.
// Gives x, the positions of two frames in rising order, and the tolerance.
// $from: text  The number or the name of a frame.
// $to: text  Another.
MATCH (a:Frame {rev: $rev, number: toFloat($from)}), (b:Frame {rev: $rev, number: toFloat($to)}), (revision:Revision {id: $rev})
WITH CASE WHEN a.x_mm < b.x_mm THEN [a.x_mm, b.x_mm] ELSE [b.x_mm, a.x_mm] END AS x, coalesce(revision.tolerance_mm, 0.5) AS tolerance
