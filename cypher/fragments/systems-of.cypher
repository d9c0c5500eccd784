// Takes the occurrence o.
// Gives, besides, own_systems: those that it is in, in the current version of their breakdown.
WITH *, COLLECT {
  MATCH (o)-[member:IN_ELEMENT]->(each {kind: 'system'})<-[:PLACE_OF]-(listed {current: true})
  WHERE member.only_in IS NULL OR listed.breakdown_key IN member.only_in
  WITH DISTINCT each ORDER BY each.rank
  RETURN each
} AS own_systems
