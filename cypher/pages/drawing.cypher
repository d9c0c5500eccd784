// The outlines of one drawing.
// $key: text  Its key.
MATCH (drawing:Drawing {rev: $rev, key: $key}) USING INDEX drawing:Drawing(rev, key)
RETURN drawing.outlines AS outlines
