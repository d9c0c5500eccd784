// A zone and all zones inside it, in each current breakdown that has it.
// include places
MATCH (place)<-[:WITHIN*0..]-(found)
WITH DISTINCT found
// include place-row
ORDER BY found.breakdown_key, found.depth, found.rank
