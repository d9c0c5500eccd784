// Takes nothing.
// Gives each current place of the named element or, if none is current, every one.
// include named-places
WITH collect(place) AS places
UNWIND [p IN places WHERE p.current OR none(other IN places WHERE other.current)] AS place
