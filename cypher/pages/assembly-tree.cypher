// One level of the assembly tree. A count is of all the occurrences below.
// include tree-parent
// include paging
MATCH (parent)<-[:PART_OF|ROOT_OF]-(o) WHERE $skip <= o.use < $skip + $limit
MATCH (o)-[:INSTANCE_OF]->(part)
RETURN o.key AS key, o.id AS id, o.name AS name, o.tag AS tag, o.quantity AS quantity, o.unit AS unit, part.components AS children,
  part.descendants AS count, part.missing_file AS missing_file, part.aside AS aside, o.usage_name AS usage_name, o.bbox_mm AS bbox_mm
ORDER BY o.use
