// What realizes a definition or is related to it, and what it realizes; also zones stated to be in each other.
// include definition
CALL (d) {
  MATCH (d)-[link:REALIZED_BY|RELATED_TO]-(other) RETURN link, other
  UNION ALL
  WITH d WHERE NOT d:Part
  MATCH (d)-[link:IN_ZONE]-(other:ProductDefinition) WHERE NOT other:Part RETURN link, other
}
WITH link, other, startNode(link) = d AS outward
RETURN CASE type(link) WHEN 'RELATED_TO' THEN 'related to'
    WHEN 'IN_ZONE' THEN CASE WHEN outward THEN 'stated to be in' ELSE 'stated to hold' END
    ELSE CASE WHEN outward THEN 'realized by' ELSE 'realizes' END END AS relation,
  CASE WHEN outward THEN coalesce(link.occurrence, other.key) ELSE other.key END AS key, other.id AS id, other.name AS name,
  link.name AS note,
  COLLECT {
    UNWIND link.only_in AS breakdown_key
    MATCH (b:ProductDefinition {rev: $rev, key: breakdown_key})
    RETURN trim(b.id + ' ' + coalesce(b.version, '')) ORDER BY b.rank
  } AS only_in
ORDER BY relation, other.rank, key
