// Takes bill, a map of the stored columns, and units. A revision that an earlier release stored has no columns of mass.
// Gives one page of it: leaf, quantity, unit, occurrences, and weighed, which is null without those columns.
UNWIND range($skip, CASE WHEN $skip + $limit < size(bill.parts) THEN $skip + $limit ELSE size(bill.parts) END - 1) AS line
WITH bill.parts[line] AS rank, bill.quantities[line] AS quantity, bill.counts[line] AS occurrences, units[bill.units[line]] AS unit,
  CASE WHEN bill.bases IS NOT NULL THEN
    {mass_kg: bill.masses[line], each_kg: bill.each[line], basis: bill.bases[line], without_mass: bill.without_mass[line]}
  END AS weighed
MATCH (leaf:ProductDefinition {rev: $rev, rank: rank}) USING INDEX leaf:ProductDefinition(rev, rank)
WITH leaf, quantity, occurrences, weighed, CASE unit WHEN '' THEN null ELSE unit END AS unit
