// The members of a context, or the values given to a definition.
// $key: text  The key of either.
CALL () {
  MATCH (scale:MathsContext {rev: $rev, key: $key})<-[:MEMBER_OF]-(value) RETURN scale, value
  UNION ALL
  // include definition
  MATCH (d)<-[:ABOUT]-(value:MathsValue)
  OPTIONAL MATCH (value)-[:MEMBER_OF]->(scale)
  RETURN scale, value
}
RETURN value.id AS id, value.name AS name, value.text AS text, scale.unit AS unit, scale.key AS context_key, scale.name AS context,
  value.owner AS owner_key, [(value)-[:DESCRIBES]->(subject) | subject.name][0] AS describes
ORDER BY scale.rank, value.rank
