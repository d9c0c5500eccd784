// The shapes of a zone and of those inside it, outermost first.
// include place
// include paging
MATCH (top:Place {rev: $rev, element_key: place.breakdown_key}) USING INDEX top:Place(rev, element_key)
WITH place, [i IN range(0, size(coalesce(top.placements, [])) / 12 - 1) | top.placements[12 * i..12 * i + 12]] AS placements
MATCH (place)<-[:WITHIN*0..]-(inner)-[:PLACE_OF]->(zone)
WITH placements, inner, zone, CASE WHEN inner.own_shape THEN inner ELSE zone END AS shaped
MATCH (shaped)-[:HAS_SHAPE]->(s)
WITH DISTINCT placements, inner, zone, s ORDER BY inner.depth, inner.rank LIMIT $limit
RETURN zone.key AS key, zone.id AS id, zone.name AS name, s.stand_in AS stand_in, s.mesh AS mesh, placements,
  EXISTS { (inner)<-[:WITHIN]-(child) WHERE child.bbox_mm IS NOT NULL } AS divided
