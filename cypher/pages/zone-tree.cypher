// One level of a breakdown.
// include place
// include paging
MATCH (place)<-[link:WITHIN]-(child) WHERE $skip <= link.position < $skip + $limit
RETURN child.element_key AS key, child.id AS id, child.name AS name, child.children AS children, child.items AS count
ORDER BY link.position
