// $zone: text  The id or key of a zone, a system or another element.
CALL () {
  MATCH (place:Place {rev: $rev, element_key: $zone}) USING INDEX place:Place(rev, element_key) RETURN place
  UNION
  MATCH (place:Place {rev: $rev, lookup: $zone}) USING INDEX place:Place(rev, lookup) RETURN place
}
WITH place WHERE true
  // include in-breakdown
