// An occurrence, with the path down to it.
// include occurrence
MATCH (o)-[:INSTANCE_OF]->(part)
RETURN o.key AS key, o.tag AS tag, o.quantity AS quantity, o.unit AS unit, o.bbox_mm AS bbox_mm, o.position_mm AS position_mm,
  o.axes AS axes, o.usage_name AS usage_name,
  o.file AS file, o.step_id AS step_id, part.key AS part_key,
  COLLECT {
    MATCH (o)-[:PART_OF*0..]->(above)
    RETURN {key: above.key, id: above.id, name: above.name, tag: above.tag, position: above.use} ORDER BY above.depth
  } AS path
