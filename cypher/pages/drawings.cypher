// The deck plans and profiles of a breakdown, without their outlines.
// include place
MATCH (place)-[:WITHIN*0.. {first: true}]->({top: true})<-[:DRAWING_OF]-(drawing)
RETURN drawing.key AS key, drawing.profile AS profile, drawing.at_mm AS at_mm ORDER BY profile, at_mm
