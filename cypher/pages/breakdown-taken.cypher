// The breakdowns that a query takes when it is given none: the first that has each zone or, with no zones, the first of all.
// $zones: list  The ids or keys of zones; it may be empty.
// $version: text = null  A version of a breakdown.
UNWIND CASE $zones WHEN [] THEN [null] ELSE $zones END AS name
CALL (name) {
  CALL (name) {
    MATCH (place:Place {rev: $rev, element_key: name}) USING INDEX place:Place(rev, element_key) RETURN place
    UNION
    MATCH (place:Place {rev: $rev, lookup: name}) USING INDEX place:Place(rev, lookup) RETURN place
    UNION
    MATCH (place:Place {rev: $rev, top: true, kind: 'zone'}) USING INDEX place:Place(rev, top) WHERE name IS NULL RETURN place
  }
  WITH place WHERE $version IS NULL OR place.version = $version
  RETURN place ORDER BY place.current DESC, place.rank LIMIT 1
}
RETURN DISTINCT place.breakdown AS id
