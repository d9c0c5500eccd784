// The zones directly inside a zone, in each current breakdown that has it.
// include places
MATCH (place)<-[:WITHIN]-(found)
// include place-row
ORDER BY found.rank
