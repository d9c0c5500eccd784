// Takes rollup, a Place or a Rollup.
// Gives one page of its bill: leaf, quantity, unit and occurrences.
UNWIND range($skip, CASE WHEN $skip + $limit < size(rollup.bom_parts) THEN $skip + $limit ELSE size(rollup.bom_parts) END - 1) AS line
WITH rollup.bom_parts[line] AS rank, rollup.bom_quantities[line] AS quantity, rollup.bom_counts[line] AS occurrences,
  rollup.unit_names[rollup.bom_units[line]] AS unit
MATCH (leaf:ProductDefinition {rev: $rev, rank: rank}) USING INDEX leaf:ProductDefinition(rev, rank)
WITH leaf, quantity, occurrences, CASE unit WHEN '' THEN null ELSE unit END AS unit
