// The errors and warnings about what edits say.
// $source: text  What stands for the file in their findings.
MATCH (f:Finding {rev: $rev}) WHERE f.file = $source AND f.severity <> 'note'
RETURN f.severity AS severity, f.rule AS rule, f.file AS file, f.line AS line, f.message AS message, f.count AS count
ORDER BY f.rank
