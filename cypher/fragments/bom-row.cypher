// Takes leaf, quantity, unit, occurrences and weighed. Without weighed, masses are as the release that stored them summed them.
// Gives the rows of a bill of materials, and ends the query.
WITH *, CASE WHEN unit IS NULL THEN quantity * leaf.mass_kg WHEN unit = 'kg' THEN quantity END AS by_part_kg
WITH *, coalesce(weighed, {
  mass_kg: by_part_kg, each_kg: leaf.mass_kg, basis: CASE WHEN by_part_kg IS NULL THEN 0 ELSE 1 END,
  without_mass: CASE WHEN by_part_kg IS NULL THEN occurrences ELSE 0 END
}) AS mass
RETURN leaf.key AS key, leaf.id AS id, leaf.name AS name, leaf.material AS material,
  CASE unit WHEN 'as required' THEN null ELSE quantity END AS quantity, unit, occurrences,
  CASE WHEN unit IS NOT NULL THEN leaf.mass_kg WHEN mass.each_kg <> 0 THEN mass.each_kg END AS mass_each_kg,
  CASE WHEN mass.basis > 0 THEN mass.mass_kg END AS mass_kg,
  [null, 'stated', 'density', 'density'][mass.basis] AS mass_basis, mass.without_mass AS without_mass,
  leaf.components > 0 AS is_assembly
ORDER BY leaf.rank, unit
