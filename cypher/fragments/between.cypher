// Takes x, tolerance, and n, a zone or an occurrence, with its kind.
// Gives the row of each that reaches between the frames, and ends the query.
// What is thinner than the tolerance lies where its middle does.
WITH *, (n.bbox_mm[0] + n.bbox_mm[3]) / 2 AS middle
WHERE (n.bbox_mm[3] > x[0] + tolerance OR middle > x[0]) AND (n.bbox_mm[0] < x[1] - tolerance OR middle < x[1])
RETURN kind, n.key AS key, n.id AS id, n.name AS name, n.tag AS tag, n.bbox_mm AS bbox_mm,
  n.bbox_mm[0] >= x[0] - tolerance AND n.bbox_mm[3] <= x[1] + tolerance AS wholly, n.usage_name AS usage_name
ORDER BY kind DESC, n.rank
