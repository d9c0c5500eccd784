// include contents
WITH o, at WHERE $basis IS NULL OR at.basis = $basis
WITH DISTINCT o
WHERE ($filter = '' OR toLower(o.id + '\n' + o.name + '\n' + coalesce(o.tag, '')) CONTAINS toLower($filter))
  AND ($from_mm IS NULL OR o.bbox_mm[3] > $from_mm) AND ($to_mm IS NULL OR o.bbox_mm[0] < $to_mm)
  AND CASE WHEN $part IS NULL THEN true ELSE EXISTS { (o)-[:INSTANCE_OF]->(p) WHERE $part IN [p.id, p.key] } END
  AND CASE WHEN $system IS NULL THEN true
    WHEN $system = 'none' THEN NOT EXISTS { (o)-[:IN_ELEMENT]->({kind: 'system'}) }
    ELSE EXISTS { (o)-[:IN_ELEMENT]->(s) WHERE $system IN [s.id, s.key] } END
