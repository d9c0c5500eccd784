// include place
// $subzones: bool = true  Whether the contents of subzones count.
RETURN CASE WHEN $subzones THEN size(place.bom_parts) ELSE place.direct_lines END AS total
