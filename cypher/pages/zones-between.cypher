// The zones of between-frames.
// include frames
MATCH (n:Zone {rev: $rev})
WITH *, 'zone' AS kind
// include between
