// For each kind of relationship that a node has, a few of the nodes at its other end. What only the pages use is left out.
// $node: text  Its element id.
// $skip: int = 0  How many of each kind to pass over.
// $each: int = 8  How many of each kind to give.
// $known: list  The labels of the nodes that count.
MATCH (node)-[edge]-(other) WHERE elementId(node) = $node AND any(label IN labels(other) WHERE label IN $known)
WITH type(edge) AS type, startNode(edge) = node AS outgoing, collect(DISTINCT other) AS others
RETURN type, outgoing, size(others) AS total, [other IN others[$skip..$skip + $each] | elementId(other)] AS nodes
ORDER BY type, outgoing
