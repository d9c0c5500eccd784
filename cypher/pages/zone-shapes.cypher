// The shapes of a zone and of those inside it, outermost first.
// include place
// include paging
MATCH (place)<-[:WITHIN*0..]-(inner)-[:PLACE_OF]->(zone)
WITH inner, zone, CASE WHEN inner.own_shape THEN inner ELSE zone END AS shaped
MATCH (shaped)-[:HAS_SHAPE]->(s)
WITH DISTINCT inner, zone, s ORDER BY inner.depth, inner.rank LIMIT $limit
RETURN zone.key AS key, zone.id AS id, zone.name AS name, s.stand_in AS stand_in, s.mesh AS mesh
