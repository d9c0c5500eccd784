// The mass and the centre of gravity of one of an assembly or a part. The centre cog_mm is in its own coordinates;
// LCG, TCG and VCG are in the ship's, and are given if it occurs just once. With varies, not all its occurrences weigh the same.
// There is no centre while some of the mass has none: partial_cog_mm then leaves out unplaced_kg.
// include part
WITH part ORDER BY size(part.key), part.key LIMIT 1
MATCH (part)<-[:ROLLUP_OF]-(rollup)
// An earlier release stored no weight for a leaf.
WITH part, rollup, CASE WHEN rollup.derived_kg IS NULL AND part.components = 0
  THEN {mass_kg: coalesce(part.mass_kg, 0.0), without_mass: CASE WHEN part.mass_kg IS NULL THEN 1 ELSE 0 END}
  ELSE rollup {.mass_kg, .without_mass, .derived_kg, .unplaced_kg, .placed_cog_mm, .placed_cog_frame} END AS weight
// include weight-columns
RETURN part.key AS key, part.id AS id, part.name AS name, mass_kg, CASE WHEN unplaced_kg = 0 THEN rollup.own_cog_mm END AS cog_mm,
  without_mass, lcg_mm, tcg_mm, vcg_mm, lcg_frame, derived_kg, unplaced_kg,
  CASE WHEN unplaced_kg > 0 THEN rollup.own_cog_mm END AS partial_cog_mm, coalesce(rollup.varies, false) AS varies
