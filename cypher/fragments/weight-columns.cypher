// Takes weight, a map of mass_kg, without_mass, derived_kg, unplaced_kg, placed_cog_mm and placed_cog_frame.
// Gives, besides, the first four by those names; cog_mm, lcg_mm, tcg_mm, vcg_mm and lcg_frame, which are null unless all the mass is
// placed; and partial_cog_mm, which is given only if it is not. An earlier release stored just the first two.
WITH *, CASE WHEN weight.unplaced_kg = 0 THEN weight.placed_cog_mm END AS cog_mm
WITH *, weight.mass_kg AS mass_kg, weight.without_mass AS without_mass, weight.derived_kg AS derived_kg, weight.unplaced_kg AS unplaced_kg,
  cog_mm[0] AS lcg_mm, cog_mm[1] AS tcg_mm, cog_mm[2] AS vcg_mm,
  CASE WHEN cog_mm IS NOT NULL THEN weight.placed_cog_frame END AS lcg_frame,
  CASE WHEN cog_mm IS NULL THEN weight.placed_cog_mm END AS partial_cog_mm
