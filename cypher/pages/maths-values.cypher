// The members of a context, or the values given to a definition.
// $key: text  The key of either.
CALL () {
  MATCH (context:MathsContext {rev: $rev, key: $key})<-[:MEMBER_OF]-(value) RETURN context, value
  UNION ALL
  // include definition
  MATCH (d)<-[:ABOUT]-(value:MathsValue)
  OPTIONAL MATCH (value)-[:MEMBER_OF]->(context)
  RETURN context, value
}
RETURN value.id AS id, value.name AS name, value.text AS text, context.unit AS unit, context.key AS context_key, context.name AS context,
  value.owner AS owner_key, [(value)-[:DESCRIBES]->(subject) | subject.name][0] AS describes
ORDER BY context.rank, value.rank
