// What some occurrences can be coloured by, but for their properties. An earlier release stored masses for parts alone.
// $keys: list  Their keys.
// $of: text = ""  The key of the breakdown whose elements are wanted.
UNWIND $keys AS wanted
MATCH (o:Occurrence {rev: $rev, key: wanted}) USING INDEX o:Occurrence(rev, key)
RETURN o.key AS key, o.bbox_mm AS bbox_mm,
  coalesce(o.mass_kg, CASE WHEN o.leaf AND o.unit IS NULL THEN [(o)-[:INSTANCE_OF]->(part) | part.mass_kg][0] * o.quantity END) AS mass_kg,
  CASE WHEN $of <> '' THEN [(o)-[at:LOCATED_IN|IN_ELEMENT]->(e) WHERE at.only_in IS NULL OR $of IN at.only_in | e.key] END AS elements
