// The components of an assembly, one row for each usage.
// include part
MATCH (part)-[use:USES]->(child)
RETURN child.key AS key, child.id AS id, child.name AS name, use.id AS usage, use.tag AS tag, use.quantity AS quantity, use.unit AS unit,
  child.components AS components, use.name AS usage_name
ORDER BY part.rank, use.use
