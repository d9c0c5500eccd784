// include place
RETURN place.children AS total
