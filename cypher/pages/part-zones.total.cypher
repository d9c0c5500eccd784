// include definition
// include type-of
MATCH (type)<-[:ROLLUP_OF]-(rollup)
RETURN size(rollup.place_ranks) AS total
