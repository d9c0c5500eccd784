// The mass of every element in every breakdown version, as zone-weight gives it.
MATCH (place:Place {rev: $rev})
RETURN place.breakdown_key AS breakdown, place.element_key AS zone, place.mass_kg AS mass_kg, place.without_mass AS without_mass,
  place.derived_kg AS derived_kg
