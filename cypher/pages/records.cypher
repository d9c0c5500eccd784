// What the input states of a zone, an element or a breakdown, record by record.
// include definition
CALL (d) {
  MATCH (d)-[:DEFINES]->(record) RETURN 0 AS order, 'version' AS kind, record, null AS other
  UNION ALL
  MATCH (d)<-[:VIEW_OF]-(record) RETURN 1 AS order, 'view' AS kind, record, null AS other
  UNION ALL
  MATCH (d)<-[own:BREAKDOWN|TARGET]-(record)-[:BREAKDOWN|TARGET]->(other)
  WITH *, 'BreakdownOf' IN labels(record) AS divides
  RETURN CASE WHEN divides THEN 2 ELSE 3 END AS order,
    CASE WHEN type(own) = 'TARGET' THEN 'element of' WHEN divides THEN 'breakdown of' ELSE 'has element' END AS kind, record, other
  UNION ALL
  MATCH (d)<-[own:PARENT|CHILD]-(record)-[:PARENT|CHILD]->(other)
  RETURN 4 AS order, CASE type(own) WHEN 'CHILD' THEN 'child of' ELSE 'parent of' END AS kind, record, other
  UNION ALL
  MATCH (d)-[record:REALIZED_BY|RELATED_TO]->(other)
  RETURN 5 AS order, CASE type(record) WHEN 'REALIZED_BY' THEN 'realized by' ELSE 'related to' END AS kind, record, other
  UNION ALL
  MATCH (d)-[record:IN_ZONE]-(other)
  RETURN 6 AS order, CASE startNode(record) WHEN d THEN 'in zone' ELSE 'holds' END AS kind, record, other
}
WITH *, other.rank AS other_rank
RETURN kind, record.id AS id, record.name AS name, record.description AS description,
  coalesce(record.relation_type, record.stage) AS detail,
  other.key AS other_key,
  other.id + coalesce(' ' + other.tag, '') + CASE WHEN other:Breakdown THEN ' ' + other.version ELSE '' END AS other,
  [key IN coalesce(record.only_in, record.breakdowns, []) | replace(key, 'breakdown:', '')] AS breakdowns,
  record.file AS file, record.line AS line, record.step_id AS step_id
ORDER BY order, kind, other_rank, other_key, id, step_id, line
