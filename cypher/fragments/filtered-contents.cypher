// Takes place.
// Gives each occurrence o in it that passes the filters of is-plain, once.
// include contents
WITH o, at WHERE $basis IS NULL OR at.basis = $basis
WITH DISTINCT o
// include has-text
WITH o
WHERE ($from_mm IS NULL OR o.bbox_mm[3] > $from_mm + $margin OR (o.bbox_mm[0] + o.bbox_mm[3]) / 2 > $from_mm)
  AND ($to_mm IS NULL OR o.bbox_mm[0] < $to_mm - $margin OR (o.bbox_mm[0] + o.bbox_mm[3]) / 2 < $to_mm)
  AND ($part IS NULL OR EXISTS { (o)-[:INSTANCE_OF]->(p) WHERE $part IN [p.id, p.key] })
  AND ($system IS NULL OR ($system = 'none') <> EXISTS {
    MATCH (o)-[member:IN_ELEMENT]->(s)<-[:PLACE_OF]-(listed)
    WHERE ($system IN [s.id, s.key] OR $system = 'none' AND s.kind = 'system')
      AND (member.only_in IS NULL OR listed.breakdown_key IN member.only_in)
      // A system that only a superseded version has counts when it is asked for by name.
      AND (listed.current OR $system <> 'none' AND NOT EXISTS { (s)<-[:PLACE_OF]-({current: true}) })
  })
