// Takes leaf, quantity, unit and occurrences.
// Gives the rows of a bill of materials, and ends the query.
RETURN leaf.key AS key, leaf.id AS id, leaf.name AS name, leaf.material AS material, quantity, unit, occurrences,
  leaf.mass_kg AS mass_each_kg, CASE WHEN unit IS NULL THEN quantity * leaf.mass_kg WHEN unit = 'kg' THEN quantity END AS mass_kg
ORDER BY leaf.rank, unit
