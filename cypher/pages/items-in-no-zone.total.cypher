// include unzoned
RETURN rollup.unzoned AS total
