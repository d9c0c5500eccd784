// The shapes of some zones. One that has no shape is drawn as those inside it.
// $chosen: list  Their keys.
// $breakdown: text = ""  The key of the breakdown version to prefer.
// include paging
UNWIND $chosen AS key
CALL (key) {
  MATCH (place:Place {rev: $rev, element_key: key}) USING INDEX place:Place(rev, element_key)
  RETURN place ORDER BY place.breakdown_key = $breakdown DESC, place.current DESC, place.rank LIMIT 1
}
WITH place, EXISTS { (place)-[:PLACE_OF]->{0,1}()-[:HAS_SHAPE]->() } AS has_shape
CALL (place, has_shape) {
  RETURN place AS inner
  UNION
  WITH place WHERE NOT has_shape
  MATCH (place)<-[:WITHIN*]-(inner) RETURN inner
}
WITH DISTINCT place, inner
// include scene-zones
