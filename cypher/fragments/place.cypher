// Takes nothing.
// Gives one place of the named element: the first that is current, or else the first.
// include named-places
WITH place ORDER BY place.current DESC, place.rank LIMIT 1
