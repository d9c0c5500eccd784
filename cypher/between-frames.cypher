// The zones and items that reach between two frames.
// include frames
CALL () {
  MATCH (n:Zone {rev: $rev}) RETURN n, 'zone' AS kind
  UNION ALL
  MATCH (n:Occurrence {rev: $rev}) WHERE n.leaf OR n.is_item RETURN n, 'item' AS kind
}
// include between
