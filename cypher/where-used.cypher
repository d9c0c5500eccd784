// The assemblies that use a part directly, with how often and how much.
// include part
// include paging
WITH part AS d
// include type-of
MATCH (type)<-[:ROLLUP_OF]-(rollup)
UNWIND range(0, size(rollup.user_parts) - 1) AS line
WITH rollup, line SKIP $skip LIMIT $limit
WITH rollup.user_parts[line] AS rank, rollup.user_counts[line] AS usages, rollup.user_quantities[line] AS quantity,
  rollup.unit_names[rollup.user_units[line]] AS unit
MATCH (user:ProductDefinition {rev: $rev, rank: rank}) USING INDEX user:ProductDefinition(rev, rank)
RETURN user.key AS key, user.id AS id, user.name AS name, usages, CASE unit WHEN 'as required' THEN null ELSE quantity END AS quantity,
  CASE unit WHEN '' THEN null ELSE unit END AS unit
ORDER BY rank, unit
