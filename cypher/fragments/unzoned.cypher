MATCH (revision:Revision {id: $rev})
OPTIONAL CALL () {
  // include top-place
  WITH place WHERE $breakdown IS NOT NULL
  RETURN place
}
WITH place, CASE WHEN $breakdown IS NULL THEN revision ELSE place END AS rollup WHERE rollup IS NOT NULL
