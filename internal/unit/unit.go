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
		"pce nos set stk stck stück pièce шт штук 个 件 個 개":                     {"", Count, 1},
	} {
		for name := range strings.FieldsSeq(names) {
			units[name] = unit
		}
	}
	return units
}()

// translated has the names of lengths and masses in other languages.
var translated = func() map[string]Unit {
	units := map[string]Unit{}
	for symbol, names := range map[string]string{
		"mm": "mm мм миллиметрах millimetern 毫米 밀리미터",
		"cm": "cm см 厘米 센티미터",
		"m":  "m м метр метры метров метрах metern 米 미터",
		"ft": "ft фут футы fuß fot 英尺 피트",
		"in": "дюйм дюймы zoll tommer 英寸 인치",
		"kg": "kg кг 千克 公斤 킬로그램",
		"t":  "t т тонн tonn tonnen 吨 噸 톤",
	} {
		for name := range strings.FieldsSeq(names) {
			units[name] = namedUnits[symbol]
		}
	}
	return units
}()

// Named knows the usual names of lengths, masses, angles and counts. Any other name becomes the symbol.
func Named(name string) Unit {
	name = strings.TrimSpace(name)
	lower := strings.ToLower(strings.TrimSuffix(name, "."))
	if unit, known := namedUnits[lower]; known {
		return unit
	}
	if unit, known := namedUnits[strings.TrimSuffix(lower, "s")]; known && len(lower) > 3 {
		return unit
	}
	if unit, known := translated[plainSymbol(name)]; known {
		return unit
	}
	return Unit{Symbol: name, Factor: 1}
}
