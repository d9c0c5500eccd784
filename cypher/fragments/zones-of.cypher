// Takes the occurrence o, and place.
// Gives, besides, reached: the places in that breakdown that it is in or passes through.
WITH *, COLLECT {
  MATCH (o)-[at:LOCATED_IN|PASSES_THROUGH]->(zone)<-[:PLACE_OF]-(there {breakdown_key: place.breakdown_key})
  WHERE at.only_in IS NULL OR place.breakdown_key IN at.only_in
  WITH DISTINCT there ORDER BY there.rank
  RETURN there
} AS reached
