package ocx

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"github.com/zonegraph/zonegraph/internal/unit"
)

// dimension has the powers of length and of mass.
type dimension struct{ length, mass int }

var (
	ofLength  = dimension{length: 1}
	ofVolume  = dimension{length: 3}
	ofMass    = dimension{mass: 1}
	ofDensity = dimension{length: -3, mass: 1}
)

// measure is a unit. Its factor converts to millimetres and kilograms, and is zero for a unit of anything else.
type measure struct {
	dimension
	factor float64
	symbol string
}

var prefixes = map[string]float64{"": 1, "G": 1e9, "M": 1e6, "k": 1e3, "h": 100, "da": 10, "d": 0.1, "c": 0.01, "m": 1e-3, "mu": 1e-6}

// rootUnits has those whose names are UnitsML's own.
var rootUnits = map[string]measure{
	"metric_ton": {ofMass, 1000, "t"}, "av_pound": {ofMass, 0.45359237, "lb"}, "long_ton": {ofMass, 1016.0469088, "long ton"},
	"short_ton": {ofMass, 907.18474, "short ton"}, "liter": {ofVolume, 1e6, "l"},
}

func measureNamed(name string) measure {
	if m, ok := rootUnits[name]; ok {
		return m
	}
	switch u := unit.Named(name); {
	case u.Quantity == unit.Length:
		return measure{ofLength, u.Factor, name}
	case u.Quantity == unit.Mass:
		return measure{ofMass, u.Factor, name}
	case unit.CubicMetres(name) > 0:
		return measure{ofVolume, 1e9 * unit.CubicMetres(name), name}
	case unit.KilogramsPerCubicMetre(name) > 0:
		return measure{ofDensity, unit.KilogramsPerCubicMetre(name) / 1e9, name}
	}
	return measure{symbol: name}
}

// readUnits goes by a unit's roots, or without any by its symbol or its name.
func readUnits(list *element) map[string]measure {
	units := map[string]measure{}
	for _, e := range list.child("UnitSet").all("Unit") {
		symbol, name := e.child("UnitSymbol").attribute("type"), ""
		if written := e.child("UnitSymbol"); written != nil {
			symbol = cmp.Or(written.text, symbol)
		}
		if written := e.child("UnitName"); written != nil {
			name = written.text
		}
		m := productOf(e.child("RootUnits").all("EnumeratedRootUnit"))
		for _, other := range []string{symbol, name} {
			if m.factor == 0 && e.child("RootUnits") == nil {
				m = measureNamed(other)
			}
		}
		m.symbol = cmp.Or(symbol, name)
		if strings.Contains(strings.ToLower(name), "dimension") {
			m.symbol = ""
		}
		units[e.attribute("id")] = m
	}
	list.settle()
	return units
}

func productOf(roots []*element) (product measure) {
	if len(roots) == 0 {
		return product
	}
	product.factor = 1
	for _, root := range roots {
		m := measureNamed(root.attribute("unit"))
		power, err := strconv.Atoi(cmp.Or(root.attribute("powerNumerator"), "1"))
		if err != nil || m.factor == 0 || prefixes[root.attribute("prefix")] == 0 {
			return measure{}
		}
		product.length += power * m.length
		product.mass += power * m.mass
		product.factor *= math.Pow(m.factor*prefixes[root.attribute("prefix")], float64(power))
	}
	return product
}

// unitOf also knows the ids that the standard's own list gives, such as Umm and UKgOverm3, for files that leave them undefined.
func (f *file) unitOf(id string) (m measure, isDefined bool) {
	if m, ok := f.units[id]; ok {
		return m, true
	}
	return measureNamed(strings.ToLower(strings.ReplaceAll(strings.TrimPrefix(id, "U"), "Over", "/"))), false
}
