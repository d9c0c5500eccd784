// The shortest chain of joints from one item to another, one row for each item on it.
// $from: text  A tag, the key of an occurrence, or the id or key of a part.
// $to: text  The same, for the other end.
WITH $from AS name
// include named-occurrences
WITH o AS start, $to AS name WHERE EXISTS { (o)-[:JOINED_TO]-() }
// include named-occurrences
WITH start, o WHERE o <> start
MATCH chain = shortestPath((start)-[:JOINED_TO*]-(o))
WITH chain ORDER BY length(chain), start.rank, o.rank LIMIT 1
UNWIND range(0, length(chain)) AS step
WITH step, nodes(chain)[step] AS o, CASE WHEN step > 0 THEN relationships(chain)[step - 1].relationship END AS joint_key
OPTIONAL MATCH (joint:ShapeAspectRelationship {rev: $rev, key: joint_key})
RETURN step, o.key AS key, o.id AS id, o.name AS name, o.tag AS tag, joint.name AS joint, joint.constraint AS constraint
ORDER BY step
