// The names of the properties that parts, occurrences and zones have, the commonest first.
MATCH (p:Property {rev: $rev})<-[:HAS_PROPERTY]-(owner:Part|Occurrence|Zone)
RETURN p.name AS name, count(*) AS count, count(CASE WHEN owner:Zone THEN 1 END) AS of_zones
ORDER BY count DESC, name
