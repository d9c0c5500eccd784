// Takes occurrences o.
// Gives a row for each part that can be drawn, with its placements, and ends the query.
WITH o WHERE o.leaf OR EXISTS { (o)-[:INSTANCE_OF]->()-[:HAS_SHAPE]->() }
WITH o WHERE o.bbox_mm IS NOT NULL
LIMIT $limit
MATCH (o)-[:INSTANCE_OF]->(part)
WITH part, collect(o.key) AS keys, collect(coalesce(o.tag, '')) AS tags,
  collect(coalesce(o.position_mm, [0.0, 0.0, 0.0]) + coalesce(o.axes, [])) AS placements,
  collect(coalesce(o.colour, '')) AS colours, count(o.colour) AS coloured
MATCH (part)-[:HAS_SHAPE]->(s)
RETURN part.key AS key, part.id AS id, part.name AS name, s.stand_in AS stand_in, s.mesh AS mesh, keys, tags, placements,
  s.colour AS colour, CASE WHEN coloured > 0 THEN colours END AS colours
