// All zones around a zone, nearest first, in each current breakdown that has it.
// include places
MATCH (place)-[:WITHIN*1..]->(found) WHERE NOT found.top
WITH DISTINCT found
// include place-row
ORDER BY found.breakdown_key, found.depth DESC, found.rank
