// Takes the relationship link.
// Gives, besides, its constraints, the first distance_mm and angle_deg among them, their detail, and constraint_values with all of each.
WITH *, COLLECT { MATCH (link)-[:REPRESENTED_BY]->(each) RETURN each ORDER BY each.key } AS stated
WITH *, [each IN stated | each.constraint] AS constraints,
  head([each IN stated WHERE each.distance_mm IS NOT NULL | each.distance_mm]) AS distance_mm,
  head([each IN stated WHERE each.angle_deg IS NOT NULL | each.angle_deg]) AS angle_deg,
  reduce(text = link.detail, each IN stated[1..] |
    CASE WHEN each.detail = '' OR text CONTAINS each.detail THEN text WHEN text = '' THEN each.detail ELSE text + '; ' + each.detail END
  ) AS detail,
  [each IN stated | each {.constraint, .name, .distance_mm, .angle_deg, .pair, .detail}] AS constraint_values
