// Takes places inner, all of the breakdown of place.
// Gives a row for each that can be drawn, outermost first, and ends the query.
MATCH (top:Place {rev: $rev, element_key: place.breakdown_key}) USING INDEX top:Place(rev, element_key)
WITH inner, [i IN range(0, size(coalesce(top.placements, [])) / 12 - 1) | top.placements[12 * i..12 * i + 12]] AS placements
MATCH (inner)-[:PLACE_OF]->(zone)
WITH placements, inner, zone, CASE WHEN inner.own_shape THEN inner ELSE zone END AS shaped
MATCH (shaped)-[:HAS_SHAPE]->(s)
WITH DISTINCT placements, inner, zone, s ORDER BY inner.depth, inner.rank LIMIT $limit
RETURN zone.key AS key, zone.id AS id, zone.name AS name, s.stand_in AS stand_in, s.mesh AS mesh, placements, s.colour AS colour,
  EXISTS { (inner)<-[:WITHIN]-(child) WHERE child.bbox_mm IS NOT NULL } AS divided
