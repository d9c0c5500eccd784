// The bill of materials of one of an assembly: its leaf parts, with quantities multiplied through all levels.
// An assembly that has a body or a mass of its own has a line for that.
// Where several assemblies have the id, the latest version of the first is used.
// include part
// include paging
WITH part ORDER BY size(part.key), part.key LIMIT 1
MATCH (part)<-[:ROLLUP_OF]-(rollup)
// include bill
// include bom-lines
// include bom-row
