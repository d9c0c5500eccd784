// The values that a property has, with a row for the numbers of each unit and one for texts. The commonest kind comes first.
// $name: text  The property's name.
// $most: int  How many different values to give.
MATCH (p:Property {rev: $rev, name: $name})<-[:HAS_PROPERTY]-(:Part|Occurrence|Zone) WHERE p.overruled IS NULL
WITH p, p.number IS NOT NULL AS is_number
RETURN is_number, CASE WHEN is_number THEN p.unit END AS unit, count(*) AS count, min(p.number) AS low, max(p.number) AS high,
  collect(DISTINCT p.number)[..$most] AS numbers, collect(DISTINCT p.text)[..$most] AS texts
ORDER BY count DESC, unit
