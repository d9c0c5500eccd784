// A zone's contents, counted by system.
// include place
// include is-plain
// The counts that an earlier release stored take in superseded systems.
WITH place, plain AND (EXISTS { (:Revision {id: $rev, counts_current_systems: true}) }
  OR NOT EXISTS { (:Place {rev: $rev, top: true, kind: 'system', current: false}) }) AS plain
CALL (place, plain) {
  WITH place WHERE plain
  UNWIND range(0, size(place.system_keys) - 1) AS line
  OPTIONAL MATCH (s:ProductDefinition {rev: $rev, key: place.system_keys[line]}) USING INDEX s:ProductDefinition(rev, key)
  RETURN s, place.system_counts[line] AS items
  UNION ALL
  WITH place WHERE NOT plain
  // include filtered-contents
  // include systems-of
  UNWIND CASE own_systems WHEN [] THEN [null] ELSE own_systems END AS s
  RETURN s, count(DISTINCT o) AS items
}
RETURN coalesce(s.key, 'none') AS key, s.id AS id, coalesce(s.name, 'In no system') AS name, items ORDER BY s.rank
