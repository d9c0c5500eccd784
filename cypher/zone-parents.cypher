// The zones directly around a zone, in each current breakdown that has it.
// include places
MATCH (place)-[:WITHIN]->(found) WHERE NOT found.top
// include place-row
ORDER BY found.rank
