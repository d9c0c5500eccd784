// The outlines of one drawing, as JSON. An earlier release stored no silhouette.
// $key: text  Its key.
MATCH (drawing:Drawing {rev: $rev, key: $key}) USING INDEX drawing:Drawing(rev, key)
RETURN drawing.outlines AS outlines, coalesce(drawing.silhouette, 'null') AS silhouette
