// A part or an assembly.
// include definition
MATCH (d:Part)<-[:ROLLUP_OF]-(rollup)
RETURN d.key AS key, d.id AS id, d.name AS name, d.description AS description, d.version AS version, d.individual AS individual,
  [(d)-[:BUILT_TO]->(design) | design.id][0] AS design, d.file AS file, d.line AS line, d.step_id AS step_id,
  d.missing_file AS missing_file, d.aside AS aside,
  d.mass_kg AS mass_kg, d.mass_basis AS mass_basis, d.density_kg_m3 AS density_kg_m3,
  d.material AS material, d.volume_m3 AS volume_m3, d.components AS components, d.occurrences AS occurrences,
  d.variants AS variants, d.type_occurrences AS type_occurrences,
  rollup.first_items[0] AS first_occurrence, EXISTS { (d)-[:HAS_SHAPE]->() } AS has_shape, COUNT { (d)<-[:ABOUT]-() } AS maths,
  COUNT { (d)<-[:ASPECT_OF]-() } AS aspects, {items: d.descendants, mass_kg: rollup.mass_kg, without_mass: rollup.without_mass} AS totals
