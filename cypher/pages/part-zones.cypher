// The zones and systems that hold occurrences of a part, in the current breakdowns.
// include definition
// include paging
// include type-of
MATCH (type)<-[:ROLLUP_OF]-(rollup)
WITH rollup.place_ranks[$skip..$skip + $limit] AS ranks, rollup.place_counts[$skip..$skip + $limit] AS counts
UNWIND range(0, size(ranks) - 1) AS line
MATCH (place:Place {rev: $rev, rank: ranks[line]}) USING INDEX place:Place(rev, rank)
RETURN place.element_key AS key, place.id AS id, place.name AS name, place.kind AS kind, place.breakdown AS breakdown,
  place.version AS version,
  place.breakdown_key AS breakdown_key, counts[line] AS items
ORDER BY line
