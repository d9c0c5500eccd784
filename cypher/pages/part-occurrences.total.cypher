// include definition
RETURN d.occurrences AS total
