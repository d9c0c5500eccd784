// The items (leaves, and assemblies with a body or a mass of their own) that
// are in no zone of a breakdown or, without one, in no zone at all.
// $breakdown: text = null  The id or key of a breakdown; its current version is used unless the key or $version names another.
// $version: text = null  A version of it.
// include sorting
// include paging
// include unzoned
// The keys of the first 250 are stored.
WITH place, rollup, $sort = 'id' AND NOT $descending AND ($skip + $limit <= 250 OR rollup.unzoned <= 250) AS stored
CALL (place, rollup, stored) {
  WITH rollup WHERE stored
  WITH rollup.first_unzoned AS first
  // include stored-page
  RETURN o
  UNION ALL
  WITH place WHERE NOT stored
  // Without this the planner scans the occurrences even when there is no row.
  WITH place LIMIT 1
  MATCH (o:Occurrence {rev: $rev}) WHERE (o.leaf OR o.is_item) AND o.aside IS NULL AND NOT EXISTS {
    MATCH (o)-[at:LOCATED_IN]->()<-[:PLACE_OF]-(there)
    WHERE (there.breakdown_key = place.breakdown_key OR place IS NULL AND there.current)
      AND (at.only_in IS NULL OR there.breakdown_key IN at.only_in)
  }
  // include sorted
}
// include item-columns
RETURN key, id, name, tag, leaf, quantity, unit, bbox_mm, assembly, systems, o.usage_name AS usage_name
