// Takes nothing.
// Gives place, the top of the breakdown asked for or null, and rollup, which has the totals of items in no zone.
MATCH (revision:Revision {id: $rev})
OPTIONAL CALL () {
  // include top-place
  WITH place WHERE $breakdown IS NOT NULL
  RETURN place
}
WITH place, CASE WHEN $breakdown IS NULL THEN revision ELSE place END AS rollup WHERE rollup IS NOT NULL
