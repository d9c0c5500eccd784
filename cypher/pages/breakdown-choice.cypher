// Which breakdown is taken for zones that have other contents in another.
// $zones: list  The ids or keys of zones.
// $version: text = null  A version of a breakdown.
UNWIND $zones AS name
CALL (name) {
  MATCH (place:Place {rev: $rev, element_key: name}) USING INDEX place:Place(rev, element_key) RETURN place
  UNION
  MATCH (place:Place {rev: $rev, lookup: name}) USING INDEX place:Place(rev, lookup) RETURN place
}
WITH name, place WHERE place.kind = 'zone' AND (place.version = $version OR $version IS NULL AND place.current)
ORDER BY place.current DESC, place.rank
WITH name, collect(place) AS places
WITH head(places) AS taken, tail(places) AS others
// Equal totals do not make equal contents where the breakdowns divide different products, such as sister ships.
WITH taken, [other IN others WHERE other.items <> taken.items OR other.mass_kg <> taken.mass_kg OR EXISTS {
  MATCH (:ProductDefinition {rev: $rev, key: other.breakdown_key})-[:BREAKDOWN_OF]->(whole)
  WHERE NOT EXISTS { (:ProductDefinition {rev: $rev, key: taken.breakdown_key})-[:BREAKDOWN_OF]->(whole) }
} | other.breakdown] AS rivals
WHERE rivals <> []
WITH collect(taken.id + ' is taken as in the breakdown ' + taken.breakdown + '; it holds other items in '
  + reduce(text = head(rivals), id IN tail(rivals) | text + ', ' + id) + '. ') AS sentences
WHERE sentences <> []
RETURN reduce(text = '', sentence IN sentences | text + sentence) + 'Give the parameter breakdown to choose.' AS choice
