// The properties of all zones. Of two that a zone has under one name, the one that stands comes first.
MATCH (zone:ProductDefinition:Zone {rev: $rev})-[:HAS_PROPERTY]->(p) WHERE p.overruled IS NULL
RETURN zone.key AS key, p.name AS name, p.text AS text, p.number AS number, p.unit AS unit
ORDER BY coalesce(p.origin, 0) DESC, p.rank
