// Takes rollup, a Place or a Rollup.
// Gives bill and units, for bom-lines.
WITH rollup.unit_names AS units, {
  parts: rollup.bom_parts, units: rollup.bom_units, counts: rollup.bom_counts, quantities: rollup.bom_quantities,
  masses: rollup.bom_masses, each: rollup.bom_each, bases: rollup.bom_bases, without_mass: rollup.bom_without_mass
} AS bill
