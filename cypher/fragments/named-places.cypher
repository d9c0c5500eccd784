// Takes nothing.
// Gives each place of the named element, in any version of the breakdowns asked for.
// $zone: text  The id or key of a zone, a system or another element.
CALL () {
  MATCH (place:Place {rev: $rev, element_key: $zone}) USING INDEX place:Place(rev, element_key) RETURN place
  UNION
  MATCH (place:Place {rev: $rev, lookup: $zone}) USING INDEX place:Place(rev, lookup) RETURN place
}
// include in-breakdown
