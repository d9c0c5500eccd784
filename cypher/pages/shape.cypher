// The shape of a definition, without its mesh.
// include definition
// $breakdown: text = null  The key of the breakdown version in which a zone is meant.
OPTIONAL MATCH (d)<-[:PLACE_OF]-(place {own_shape: true, breakdown_key: $breakdown})
WITH coalesce(place, d) AS owner
MATCH (owner)-[:HAS_SHAPE]->(s)
RETURN s.bbox_mm AS bbox_mm, s.volume_m3 AS volume_m3, s.centroid_mm AS centroid_mm, s.stand_in AS stand_in, s.file AS file,
  s.step_id AS step_id,
  [i IN range(0, size(s.tree_types) - 1) | {depth: s.tree_depths[i], type: s.tree_types[i], detail: s.tree_details[i],
  step_id: s.tree_step_ids[i]}] AS tree
