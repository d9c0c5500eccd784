// include part
MATCH (part)<-[:ROLLUP_OF]-(rollup)
RETURN size(rollup.bom_parts) AS total ORDER BY size(part.key), part.key LIMIT 1
