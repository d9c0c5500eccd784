// Package unit knows units of measure by their usual names.
package unit

import (
	"math"
	"strings"
)

// Quantity is a kind of thing that is measured.
type Quantity uint8

// The quantities that are converted; any other is Other.
const (
	Other Quantity = iota
	Length
	Mass
	Angle
	// Count is for units such as "each".
	Count
)

// Unit is a unit of measure.
type Unit struct {
	Symbol   string
	Quantity Quantity
	// Factor converts to millimetres, kilograms or radians.
	Factor float64
}

var namedUnits = func() map[string]Unit {
	units := map[string]Unit{}
	for names, unit := range map[string]Unit{
		"mm millimetre millimeter": {"mm", Length, 1}, "cm centimetre centimeter": {"cm", Length, 10},
		"m metre meter": {"m", Length, 1000}, "in inch inches": {"in", Length, 25.4}, "ft foot feet": {"ft", Length, 304.8},
		"g gram": {"g", Mass, 0.001}, "kg kilogram": {"kg", Mass, 1}, "t tonne": {"t", Mass, 1000}, "lb lbs lbm pound": {"lb", Mass, 0.45359237},
		"rad radian": {"rad", Angle, 1}, "deg degree ° ": {"°", Angle, math.Pi / 180},
		"each ea piece pc pcs count unit item part number quantity occurrence": {"", Count, 1},
	} {
		for name := range strings.FieldsSeq(names) {
			units[name] = unit
		}
	}
	return units
}()

// Named knows the usual names of lengths, masses, angles and counts. Any other name becomes the symbol.
func Named(name string) Unit {
	name = strings.TrimSpace(name)
	lower := strings.ToLower(name)
	if unit, known := namedUnits[lower]; known {
		return unit
	}
	if unit, known := namedUnits[strings.TrimSuffix(lower, "s")]; known && len(lower) > 3 {
		return unit
	}
	return Unit{Symbol: name, Factor: 1}
}
