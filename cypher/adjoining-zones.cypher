// The zones that share a boundary with a zone.
// include place
MATCH (place)-[:PLACE_OF]->()-[link:ADJOINS]-()<-[:PLACE_OF]-(found {breakdown_key: place.breakdown_key})
WHERE link.only_in IS NULL OR place.breakdown_key IN link.only_in
// include place-row
ORDER BY found.rank
