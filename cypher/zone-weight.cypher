// The mass and the centre of gravity of a zone, a system or a whole breakdown. An item that crosses a boundary counts by its share.
// There is no cog_mm while some of the mass has no known centre: partial_cog_mm then leaves out unplaced_kg.
// include place
// $subzones: bool = true  Whether the contents of subzones count.
WITH place, CASE WHEN $subzones THEN place {.mass_kg, .without_mass, .derived_kg, .unplaced_kg, .placed_cog_mm, .placed_cog_frame} ELSE {
  mass_kg: place.direct_mass_kg, without_mass: place.direct_without_mass, derived_kg: place.direct_derived_kg,
  unplaced_kg: place.direct_unplaced_kg, placed_cog_mm: place.direct_placed_cog_mm, placed_cog_frame: place.direct_placed_cog_frame
} END AS weight
// include weight-columns
RETURN place.element_key AS key, place.id AS id, place.name AS name, mass_kg, cog_mm, without_mass,
  lcg_mm, tcg_mm, vcg_mm, lcg_frame, derived_kg, unplaced_kg, partial_cog_mm
