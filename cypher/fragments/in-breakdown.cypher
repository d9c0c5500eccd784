// Takes place.
// Gives the rows whose place is in the breakdown and version asked for.
// $breakdown: text = null  The id or key of a breakdown.
// $version: text = null  A version of it; without one, the current version.
WITH * WHERE ($breakdown IS NULL OR $breakdown IN [place.breakdown, place.breakdown_key])
  AND ($version IS NULL OR place.version = $version)
