// What has a text in its id, name or tag: first where that is the whole of it, then the rest.
// $text: text  What to look for.
// include paging
CALL () {
  UNWIND [true, false] AS whole
  CALL (whole) {
    WITH CASE WHEN whole THEN '\t' + $text + '\t' ELSE $text END AS wanted
    MATCH (block:SearchBlock {rev: $rev}) USING INDEX block:SearchBlock(rev, rank) WHERE block.rank >= 0
    WITH block, wanted ORDER BY block.rank
    WITH block, wanted WHERE block.text CONTAINS wanted
    WITH split(block.text, '\n') AS entries, block.keys AS keys, wanted
    UNWIND [i IN range(0, size(keys) - 1) WHERE entries[i] CONTAINS wanted
      AND (whole OR NOT entries[i] CONTAINS '\t' + $text + '\t') | keys[i]] AS key
    RETURN key LIMIT $skip + $limit
  }
  RETURN key SKIP $skip LIMIT $limit
}
CALL (key) {
  MATCH (n:ProductDefinition {rev: $rev, key: key}) USING INDEX n:ProductDefinition(rev, key) RETURN n
  UNION ALL
  MATCH (n:Occurrence {rev: $rev, key: key}) USING INDEX n:Occurrence(rev, key) RETURN n
}
RETURN key, n.id AS id, n.name AS name, n.tag AS tag, n.version AS version,
  CASE WHEN n:Occurrence THEN 'item' WHEN n:Part THEN 'part' WHEN n:Breakdown THEN 'breakdown' ELSE n.kind END AS kind
