// The zones that share a boundary with a zone.
// include place
MATCH (place)-[:PLACE_OF]->()-[:ADJOINS]-()<-[:PLACE_OF]-(found {breakdown_key: place.breakdown_key})
// include place-row
ORDER BY found.rank
