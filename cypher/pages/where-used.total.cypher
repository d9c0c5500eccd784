// include part
MATCH (part)<-[:ROLLUP_OF]-(rollup)
RETURN sum(size(rollup.user_parts)) AS total
