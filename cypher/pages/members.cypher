// Every element of one version of a breakdown, outermost first, with the elements that it lies directly within.
// $of: text  The breakdown's key.
MATCH (place:Place {rev: $rev}) WHERE place.breakdown_key = $of AND NOT place.top
RETURN place.element_key AS key, place.id AS id, place.name AS name, place.bbox_mm AS bbox_mm, place.items AS items,
  place.direct_items AS direct_items, place.mass_kg AS mass_kg,
  COLLECT { MATCH (place)-[link:WITHIN]->(above WHERE NOT above.top) RETURN above.element_key ORDER BY link.first DESC } AS parents
ORDER BY place.depth, place.rank
