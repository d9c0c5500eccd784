// The zones and systems that an item is in, in each current breakdown, and how that is known.
// include item
MATCH (o)-[at:LOCATED_IN|IN_ELEMENT]->()<-[:PLACE_OF]-(place)
WHERE (at.only_in IS NULL OR place.breakdown_key IN at.only_in)
  AND (place.current OR $version IS NOT NULL OR place.breakdown_key = $breakdown)
// include in-breakdown
RETURN o.key AS item_key, o.id AS item, o.tag AS tag, place.breakdown AS breakdown, place.version AS version,
  place.breakdown_key AS breakdown_key,
  place.kind AS kind, place.element_key AS key, place.id AS id, place.name AS name, at.basis AS basis,
  COLLECT { MATCH (place)-[:WITHIN*1..]->(above) WHERE NOT above.top WITH DISTINCT above RETURN above.id ORDER BY above.depth } AS within
ORDER BY o.rank, place.rank
