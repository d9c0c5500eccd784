// The first finding of each group or, given a group, all of it that is stored.
// $group: int = null  The number of a group.
// $severity: text = null  Only findings of this severity.
MATCH (f:Finding {rev: $rev})
WHERE CASE WHEN $group IS NULL THEN f.first ELSE f.group = $group END AND ($severity IS NULL OR f.severity = $severity)
RETURN f.severity AS severity, f.rule AS rule, f.file AS file, f.line AS line, f.step_id AS step_id, f.message AS message,
  f.count AS count, f.group AS group
ORDER BY f.rank
