// The shapes of a zone and of those inside it, outermost first.
// include place
// include paging
MATCH (place)<-[:WITHIN*0..]-(inner)
WITH DISTINCT place, inner
// include scene-zones
