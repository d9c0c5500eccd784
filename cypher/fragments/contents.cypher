// Takes place.
// Gives place, inner, at and o: each occurrence o that the edge at puts in inner, which is the place or lies inside it.
MATCH (place)<-[:WITHIN*0..]-(inner) WHERE $subzones OR inner = place
WITH DISTINCT place, inner
MATCH (inner)-[:PLACE_OF]->()<-[at:LOCATED_IN|IN_ELEMENT]-(o)
WHERE at.only_in IS NULL OR place.breakdown_key IN at.only_in
