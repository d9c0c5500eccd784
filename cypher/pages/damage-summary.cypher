// What damage costs each system.
// include damaged
RETURN coalesce(member_of.key, 'none') AS key, coalesce(member_of.name, 'In no system') AS name,
  count(CASE grade WHEN 0 THEN 1 END) AS inside,
  count(CASE grade WHEN 1 THEN 1 END) AS through, count(CASE grade WHEN 2 THEN 1 END) AS joined, member_of.rank AS rank
ORDER BY rank
