// Why no pair shares a zone, where none could.
// $level: int = 1  As for separation.
RETURN CASE
  WHEN NOT EXISTS { (:RedundancyGroup {rev: $rev}) }
    THEN 'The input has no redundancy groups, so nothing was compared. Give items the property "redundancy group" in a table.'
  WHEN NOT EXISTS { (zone:Place {rev: $rev, kind: 'zone'}) WHERE NOT zone.top AND zone.depth >= $level }
    THEN 'No zone is at level ' + toString($level) + ' or deeper, so nothing was compared.'
  ELSE '' END AS why
