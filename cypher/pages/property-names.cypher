// The names of the properties of occurrences and parts. A revision with a pack has them listed.
OPTIONAL MATCH (list:ZonegraphPack {rev: $rev, key: 'pack:names'})
CALL (list) {
  UNWIND list.names AS name
  RETURN name
  UNION ALL
  WITH list WHERE list IS NULL
  // Without this the planner scans the properties even when there is no row.
  WITH list LIMIT 1
  MATCH (p:Property {rev: $rev})<-[:HAS_PROPERTY]-(:Part|Occurrence)
  WITH trim(p.name) AS spelt WHERE spelt <> ''
  WITH toLower(spelt) AS lower, min(spelt) AS name
  RETURN name ORDER BY lower
}
RETURN name
