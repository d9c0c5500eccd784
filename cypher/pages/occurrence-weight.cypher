// The mass and the centre of gravity of an occurrence, with all its pieces and components. An earlier release stored neither.
// include occurrence
MATCH (o)-[:INSTANCE_OF]->()<-[:ROLLUP_OF]-(rollup) WHERE rollup.derived_kg IS NOT NULL
WITH o, rollup.centre_mm AS own, coalesce(o.axes, [1, 0, 0, 0, 1, 0, 0, 0, 1]) AS axes
WITH o, CASE WHEN own IS NOT NULL AND o.mass_kg > 0 THEN
  [i IN [0, 1, 2] | o.position_mm[i] + axes[i] * own[0] + axes[i + 3] * own[1] + axes[i + 6] * own[2]] END AS centre
WITH o, CASE WHEN o.leaf THEN {
  mass_kg: coalesce(o.mass_kg, 0.0), without_mass: CASE WHEN o.mass_kg IS NULL THEN 1 ELSE 0 END,
  derived_kg: CASE o.mass_basis WHEN 'density' THEN o.mass_kg ELSE 0.0 END,
  unplaced_kg: CASE WHEN centre IS NULL THEN coalesce(o.mass_kg, 0.0) ELSE 0.0 END, placed_cog_mm: centre
} ELSE {
  mass_kg: o.total_mass_kg, without_mass: o.total_without_mass, derived_kg: o.total_derived_kg,
  unplaced_kg: o.total_unplaced_kg, placed_cog_mm: o.total_placed_cog_mm
} END AS weight
// include weight-columns
RETURN mass_kg, cog_mm, without_mass, derived_kg, unplaced_kg, partial_cog_mm, o.own_mass_kg AS own_kg
