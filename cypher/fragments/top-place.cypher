// Takes nothing.
// Gives the place that stands for the whole of one zonal breakdown.
MATCH (place:Place {rev: $rev, top: true}) USING INDEX place:Place(rev, top)
WHERE place.kind = 'zone'
// include in-breakdown
WITH place ORDER BY place.current DESC, place.rank LIMIT 1
