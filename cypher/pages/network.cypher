// Some nodes, each with the relationships that lead from it to the others.
// $nodes: list  Their element ids.
// $edges: list = []  The element ids of the relationships that a query returned.
UNWIND $nodes AS element
MATCH (node) WHERE elementId(node) = element
RETURN element, labels(node) AS labels, toStringOrNull(node.rev) AS rev, toStringOrNull(node.key) AS key,
  left(coalesce(toStringOrNull(coalesce(node.tag, node.id, node.name, node.rule, node.text, node.number)), ''), 200) AS caption,
  left(coalesce(toStringOrNull(node.name), ''), 200) AS name, left(coalesce(toStringOrNull(node.usage_name), ''), 200) AS own_name,
  CASE WHEN node:Occurrence THEN node.bbox_mm END AS bbox_mm,
  COLLECT {
    MATCH (node)-[edge]->(other) WHERE elementId(other) IN $nodes
    WITH edge, other, elementId(edge) IN $edges AS returned ORDER BY returned DESC LIMIT 300
    RETURN {element: elementId(edge), type: type(edge), to: elementId(other), returned: returned}
  } AS edges
