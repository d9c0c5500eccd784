// The distributions, conversions and contexts about a definition or, without one, all of them.
// $key: text = null  The key of a definition.
CALL () {
  MATCH (n:Distribution {rev: $rev}) RETURN n, 'distribution' AS kind, 0 AS order
  UNION ALL
  MATCH (n:Conversion {rev: $rev}) RETURN n, 'conversion' AS kind, 1 AS order
  UNION ALL
  MATCH (n:MathsContext {rev: $rev}) RETURN n, 'context' AS kind, 2 AS order
}
WITH * WHERE $key IS NULL OR n.owner = $key
RETURN kind, n.key AS key, n.id AS id, n.name AS name, n.unit AS unit, n.over AS over, n.owner AS owner_key,
  [(n)-[:ABOUT]->(owner) | owner.name][0] AS owner,
  [(n)-[:DESCRIBES]->(subject) | subject.name][0] AS describes
ORDER BY order, n.rank
