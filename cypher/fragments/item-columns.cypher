// Takes the occurrence o.
// Gives, besides, key, id, name, tag, leaf, quantity, unit, bbox_mm, assembly and systems.
// include systems-of
WITH *, o.key AS key, o.id AS id, o.name AS name, o.tag AS tag, o.leaf AS leaf, o.quantity AS quantity, o.unit AS unit,
  o.bbox_mm AS bbox_mm,
  [(o)-[:PART_OF]->(above) | above.id][0] AS assembly,
  [system IN own_systems | system.name] AS systems
