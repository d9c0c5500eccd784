// The shapes at and below an occurrence, each with its placements.
// include occurrence
// include paging
MATCH (o)<-[:PART_OF*0..]-(below)
WITH below AS o
// include scene-parts
