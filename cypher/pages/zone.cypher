// A zone or another element in one breakdown, with its totals and the path down to it.
// include place
OPTIONAL MATCH (place)-[:PLACE_OF]->(d)
WITH *, CASE WHEN place.own_shape THEN place ELSE d END AS shaped
OPTIONAL MATCH (shaped)-[:HAS_SHAPE]->(s)
RETURN place.element_key AS key, place.id AS id, place.name AS name, d.description AS description, place.kind AS kind, place.top AS top,
  place.breakdown_key AS breakdown_key, d.version AS version, d.file AS file, d.line AS line, d.step_id AS step_id,
  place.bbox_mm AS bbox_mm, s.volume_m3 AS volume_m3, s IS NOT NULL AS has_shape,
  COUNT { (d)<-[:ABOUT]-() } AS maths, place.children AS children,
  {items: place.items, mass_kg: place.mass_kg, without_mass: place.without_mass} AS totals,
  {items: place.direct_items, mass_kg: place.direct_mass_kg, without_mass: place.direct_without_mass} AS direct,
  COLLECT {
    MATCH (place)-[link:WITHIN*0.. {first: true}]->(above)
    MATCH (above)-[own:WITHIN {first: true}]->()
    RETURN {key: above.element_key, id: above.id, name: above.name, position: own.position} ORDER BY size(link) DESC
  } AS path
