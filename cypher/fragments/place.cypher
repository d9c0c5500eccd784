// include named-places
WITH place ORDER BY place.current DESC, place.rank LIMIT 1
