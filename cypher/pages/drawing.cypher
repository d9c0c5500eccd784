// The outlines of one drawing, as JSON. An earlier release stored no silhouette and no hull.
// $key: text  Its key.
MATCH (drawing:Drawing {rev: $rev, key: $key}) USING INDEX drawing:Drawing(rev, key)
RETURN drawing.outlines AS outlines, coalesce(drawing.silhouette, 'null') AS silhouette, coalesce(drawing.hull, 'null') AS hull,
  drawing.hull_is_below AS hull_is_below
