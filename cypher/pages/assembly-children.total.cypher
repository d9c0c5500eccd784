// include part
RETURN sum(part.components) AS total
