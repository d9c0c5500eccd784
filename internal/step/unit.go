package step

import (
	"cmp"
	"math"
	"strconv"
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

var prefixes = map[string]struct {
	symbol string
	power  int
}{
	"EXA": {"E", 18}, "PETA": {"P", 15}, "TERA": {"T", 12}, "GIGA": {"G", 9}, "MEGA": {"M", 6}, "KILO": {"k", 3},
	"HECTO": {"h", 2}, "DECA": {"da", 1}, "DECI": {"d", -1}, "CENTI": {"c", -2}, "MILLI": {"m", -3},
	"MICRO": {"µ", -6}, "NANO": {"n", -9}, "PICO": {"p", -12}, "FEMTO": {"f", -15}, "ATTO": {"a", -18},
}

var siSymbols = map[string]string{
	"METRE": "m", "GRAM": "g", "SECOND": "s", "AMPERE": "A", "KELVIN": "K", "MOLE": "mol", "CANDELA": "cd", "RADIAN": "rad",
	"STERADIAN": "sr", "HERTZ": "Hz", "NEWTON": "N", "PASCAL": "Pa", "JOULE": "J", "WATT": "W", "COULOMB": "C", "VOLT": "V",
	"FARAD": "F", "OHM": "Ω", "SIEMENS": "S", "WEBER": "Wb", "TESLA": "T", "HENRY": "H", "DEGREE_CELSIUS": "°C",
	"LUMEN": "lm", "LUX": "lx", "BECQUEREL": "Bq", "GRAY": "Gy", "SIEVERT": "Sv",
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

// UnitNamed knows the usual names of lengths, masses, angles and counts. Any other name becomes the symbol.
func UnitNamed(name string) Unit {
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

// ReadUnit reads a unit of either family of schemas. Name gives the name of a unit that has one.
func ReadUnit(e Entity, name func(Entity) string) Unit { return readUnit(e, name, 0) }

func readUnit(e Entity, name func(Entity) string, depth int) Unit {
	const maxDepth = 4 // ends loops
	switch {
	case depth > maxDepth || !e.Exists():
		return Unit{Factor: 1}
	case e.Is("si_unit"):
		return siUnit(e)
	case e.Has("elements"):
		var symbols []string
		elements := e.Refs("elements")
		for _, element := range elements[:min(len(elements), 8)] {
			exponent, _ := element.Get("exponent").Number()
			symbols = append(symbols, readUnit(element.Ref("unit", "base_unit"), name, depth+1).Symbol+superscript(exponent))
		}
		return Unit{Symbol: strings.Join(symbols, "·"), Factor: 1}
	}
	unit := UnitNamed(name(e))
	factor := e.Ref("conversion_factor")
	if value, ok := factor.Get("value_component").Number(); ok && value > 1e-12 && value < 1e12 {
		if base := readUnit(factor.Ref("unit_component", "unit"), name, depth+1); base.Quantity != Other {
			return Unit{unit.Symbol, base.Quantity, value * base.Factor}
		}
	}
	return unit
}

func siUnit(e Entity) Unit {
	prefix, name := prefixes[e.Get("prefix").Enum()], e.Get("si_unit.name", "name").Enum()
	unit := Unit{Symbol: prefix.symbol + cmp.Or(siSymbols[name], strings.ToLower(name)), Factor: 1}
	switch name {
	case "METRE":
		unit.Quantity, unit.Factor = Length, math.Pow10(prefix.power+3)
	case "GRAM":
		unit.Quantity, unit.Factor = Mass, math.Pow10(prefix.power-3)
	case "RADIAN":
		unit.Quantity, unit.Factor = Angle, math.Pow10(prefix.power)
	}
	return unit
}

var superscripts = strings.NewReplacer("-", "⁻", "0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹")

func superscript(exponent float64) string {
	text := strconv.FormatFloat(exponent, 'g', -1, 64)
	switch {
	case exponent == 1:
		return ""
	case exponent != math.Trunc(exponent):
		return "^" + text
	}
	return superscripts.Replace(text)
}

// Scale converts the numbers of one representation context.
type Scale struct {
	// Length is millimetres and Angle radians in one unit.
	Length, Angle float64
	// Stated is false if the context has no unit of length, and millimetres are assumed.
	Stated bool
}

// ContextScale reads the units of a representation context.
func ContextScale(context Entity) Scale {
	scale := Scale{Length: 1, Angle: 1}
	for _, e := range context.Refs("units") {
		switch unit := ReadUnit(e, func(e Entity) string { return e.Text("name") }); unit.Quantity {
		case Length:
			scale.Length, scale.Stated = unit.Factor, true
		case Angle:
			scale.Angle = unit.Factor
		default:
		}
	}
	return scale
}
