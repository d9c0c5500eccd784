// The occurrences of the whole model that pass some filters, with their zones in the current breakdowns.
// $filter: text = ""  Only items whose id, name, own name or tag has this text.
// $part: text = null  Only occurrences of the part with this id or key.
// $unzoned: bool = false  Only items that are in no zone.
// $assemblies: bool = false  Whether all assemblies count. If not, only one whose tag has the text does.
MATCH (o:Occurrence {rev: $rev})
WHERE o.aside IS NULL AND ($assemblies OR o.leaf OR o.is_item OR $filter <> '' AND toLower(o.tag) CONTAINS toLower($filter))
  AND ($part IS NULL OR EXISTS { (o)-[:INSTANCE_OF]->(p) WHERE $part IN [p.id, p.key] })
  AND NOT ($unzoned AND EXISTS {
    MATCH (o)-[at:LOCATED_IN]->()<-[:PLACE_OF]-(there {current: true}) WHERE at.only_in IS NULL OR there.breakdown_key IN at.only_in
  })
// include has-text
// include paging
WITH o ORDER BY o.rank SKIP $skip LIMIT $limit
// include located-item
