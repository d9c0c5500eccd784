package record

import (
	"math"
	"strconv"
	"strings"

	"github.com/zonegraph/zonegraph/internal/unit"
)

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
	"LUMEN": "lm", "LUX": "lx", "BECQUEREL": "Bq", "GRAY": "Gy", "SIEVERT": "Sv", "SQUARE_METRE": "m²", "CUBIC_METRE": "m³",
}

// ReadUnit reads a unit of either family of schemas. Name gives the name of a unit that has one.
func ReadUnit(e Entity, name func(Entity) string) unit.Unit { return readUnit(e, name, 0) }

func readUnit(e Entity, name func(Entity) string, depth int) unit.Unit {
	const maxDepth = 4 // ends loops
	switch {
	case depth > maxDepth || !e.Exists():
		return unit.Unit{Factor: 1}
	case e.Is("si_unit"):
		return siUnit(e)
	case e.Has("elements"):
		var symbols []string
		elements := e.Refs("elements")
		for _, element := range elements[:min(len(elements), 8)] {
			exponent, _ := element.Get("exponent").Number()
			symbols = append(symbols, readUnit(element.Ref("unit", "base_unit"), name, depth+1).Symbol+superscript(exponent))
		}
		return unit.Unit{Symbol: strings.Join(symbols, "·"), Factor: 1}
	}
	if stated, ok := statedSize(e, name, depth); ok {
		return stated
	}
	return unit.Named(name(e))
}

// StatedSize reads a unit by its conversion factor alone.
func StatedSize(e Entity, name func(Entity) string) (u unit.Unit, ok bool) {
	return statedSize(e, name, 0)
}

func statedSize(e Entity, name func(Entity) string, depth int) (u unit.Unit, ok bool) {
	factor := e.Ref("conversion_factor")
	value, ok := factor.Get("value_component").Number()
	if !ok || value <= 1e-12 || value >= 1e12 {
		return u, false
	}
	base := readUnit(factor.Ref("unit_component", "unit"), name, depth+1)
	return unit.Unit{Symbol: unit.Named(name(e)).Symbol, Quantity: base.Quantity, Factor: value * base.Factor}, base.Quantity != unit.Other
}

// SIName gives an SI unit's prefix and name. Where they are not in their slots it looks in all, since some writers leave one out.
func SIName(e Entity) (prefix, name string, ok bool) {
	const mostSlots = 4
	prefix, name = e.Get("prefix").Enum(), e.Get("si_unit.name", "name").Enum()
	if siSymbols[name] != "" && (prefix == "" || prefixes[prefix].symbol != "") {
		return prefix, name, true
	}
	prefix, name = "", ""
	ok = true
	for part := range e.kind().layouts {
		for slot := range mostSlots {
			word := e.file.raw.Param(int(e.place), part, slot).Enum()
			word = strings.Replace(word, "METER", "METRE", 1)
			switch {
			case siSymbols[word] != "":
				name = word
			case prefixes[word].symbol != "":
				prefix = word
			case word != "":
				ok = false
			}
		}
	}
	return prefix, name, ok && name != ""
}

func siUnit(e Entity) unit.Unit {
	prefixName, name, ok := SIName(e)
	if !ok {
		return unit.Unit{Symbol: "?", Factor: 1}
	}
	prefix := prefixes[prefixName]
	u := unit.Unit{Symbol: prefix.symbol + siSymbols[name], Factor: 1}
	switch name {
	case "METRE":
		u.Quantity, u.Factor = unit.Length, math.Pow10(prefix.power+3)
	case "GRAM":
		u.Quantity, u.Factor = unit.Mass, math.Pow10(prefix.power-3)
	case "RADIAN":
		u.Quantity, u.Factor = unit.Angle, math.Pow10(prefix.power)
	}
	return u
}

var superscripts = strings.NewReplacer(
	"-", "⁻", "0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹")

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
		if e.Is("solid_angle_unit") {
			continue
		}
		u := ReadUnit(e, func(e Entity) string { return e.Text("name") })
		switch u.Quantity {
		case unit.Length:
			scale.Length = u.Factor
			scale.Stated = true
		case unit.Angle:
			scale.Angle = u.Factor
		default:
		}
	}
	return scale
}
