// include definition
MATCH (d)<-[:ROLLUP_OF]-(rollup)
RETURN size(rollup.place_ranks) AS total
