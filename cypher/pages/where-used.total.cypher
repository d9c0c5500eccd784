// include part
WITH part AS d
// include type-of
MATCH (type)<-[:ROLLUP_OF]-(rollup)
RETURN sum(size(rollup.user_parts)) AS total
