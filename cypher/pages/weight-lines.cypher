// The weight of one version of a breakdown and of each of its elements, with the first element that each lies within.
// $of: text  The breakdown's key.
MATCH (place:Place {rev: $rev}) WHERE place.breakdown_key = $of
RETURN place.element_key AS key, place.id AS id, place.name AS name, place.depth AS level, place.mass_kg AS mass_kg,
  place.placed_cog_mm AS placed_cog_mm, place.unplaced_kg AS unplaced_kg, place.without_mass AS without_mass,
  [(place)-[:WITHIN {first: true}]->(above) | above.element_key][0] AS parent
ORDER BY place.rank
