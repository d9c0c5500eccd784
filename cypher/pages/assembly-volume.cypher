// The volume of all the bodies in one of an assembly, its own too, and how many of its items have none.
// The first release's bills lack the bodies of assemblies, so its revisions give no row.
// include definition
MATCH (d)<-[:ROLLUP_OF]-(rollup) WHERE rollup.derived_kg IS NOT NULL
// include bill
UNWIND range(0, size(bill.parts) - 1) AS line
WITH bill.parts[line] AS rank, bill.quantities[line] AS quantity, bill.counts[line] AS occurrences, units[bill.units[line]] AS unit
MATCH (part:ProductDefinition {rev: $rev, rank: rank}) USING INDEX part:ProductDefinition(rev, rank)
// A part's volume is that of one piece, and says nothing of 12 m of it.
WITH part, occurrences, CASE unit WHEN '' THEN quantity * part.volume_m3 END AS volume
WITH sum(volume) AS volume_m3, sum(CASE WHEN volume IS NULL AND part.components = 0 THEN occurrences END) AS without_volume
WHERE volume_m3 > 0
RETURN volume_m3, without_volume
