// What is lost if zones flood or burn, by system: what is inside them, what runs through them, and what is joined to either.
// include damaged
// include zones-of
RETURN member_of.name AS system, effect, o.key AS key, o.id AS id, o.name AS name, o.tag AS tag, o.leaf AS leaf,
  [there IN reached | there.id] AS zones, o.usage_name AS usage_name, o.bbox_mm AS bbox_mm
ORDER BY member_of.rank, grade, o.rank
