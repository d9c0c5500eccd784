// The bill of materials of a zone: its leaf parts, and what its assemblies weigh besides their parts.
// An item that crosses a boundary is listed whole, with the share of its mass that is in the zone.
// Without a breakdown, the first current one that has the zone is used.
// include place
// $subzones: bool = true  Whether the contents of subzones count.
// include paging
WITH place, CASE WHEN $subzones THEN 'whole' WHEN place.direct_bom_parts IS NOT NULL THEN 'direct'
  WHEN place.derived_kg IS NOT NULL THEN 'whole' ELSE 'not stored' END AS stored
CALL (place, stored) {
  WITH place AS rollup WHERE stored = 'whole'
  // include bill
  // include bom-lines
  RETURN leaf, quantity, unit, occurrences, weighed
  UNION ALL
  WITH place WHERE stored = 'direct'
  WITH place.unit_names AS units, {
    parts: place.direct_bom_parts, units: place.direct_bom_units, counts: place.direct_bom_counts,
    quantities: place.direct_bom_quantities, masses: place.direct_bom_masses, each: place.direct_bom_each,
    bases: place.direct_bom_bases, without_mass: place.direct_bom_without_mass
  } AS bill
  // include bom-lines
  RETURN leaf, quantity, unit, occurrences, weighed
  UNION ALL
  WITH place WHERE stored = 'not stored'
  // include contents
  WITH DISTINCT o WHERE o.leaf
  MATCH (o)-[:INSTANCE_OF]->(leaf)
  RETURN leaf, sum(o.quantity) AS quantity, o.unit AS unit, count(*) AS occurrences, null AS weighed
  ORDER BY leaf.rank, unit SKIP $skip LIMIT $limit
}
// include bom-row
