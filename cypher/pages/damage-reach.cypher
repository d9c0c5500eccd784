// The zones of what runs through damaged zones or is joined to something in them.
// include damaged
WITH o, place WHERE grade > 0
// include zones-of
UNWIND reached AS there
RETURN DISTINCT there.element_key AS key ORDER BY key
