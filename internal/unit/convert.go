package unit

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// dimension has the powers of mass, length, time, current, temperature and angle.
type dimension [6]int

// scale takes a number to SI: times size, plus zero.
type scale struct {
	of         dimension
	size, zero float64
}

var (
	ofMass        = dimension{1}
	ofLength      = dimension{0, 1}
	ofVolume      = dimension{0, 3}
	ofTime        = dimension{0, 0, 1}
	ofRate        = dimension{0, 0, -1}
	ofForce       = dimension{1, 1, -2}
	ofPressure    = dimension{1, -1, -2}
	ofEnergy      = dimension{1, 2, -2}
	ofPower       = dimension{1, 2, -3}
	ofTemperature = dimension{0, 0, 0, 0, 1}
	ofAngle       = dimension{0, 0, 0, 0, 0, 1}
)

const poundForceN = poundKg * 9.80665

// prefixed are the units that take the prefixes of SI.
var prefixed = map[string]scale{
	"g": {of: ofMass, size: 0.001}, "m": {of: ofLength, size: 1}, "s": {of: ofTime, size: 1}, "Hz": {of: ofRate, size: 1},
	"N": {of: ofForce, size: 1}, "Pa": {of: ofPressure, size: 1}, "bar": {of: ofPressure, size: 1e5},
	"J": {of: ofEnergy, size: 1}, "Nm": {of: ofEnergy, size: 1}, "Wh": {of: ofEnergy, size: 3600}, "W": {of: ofPower, size: 1},
	"A": {of: dimension{0, 0, 0, 1}, size: 1}, "V": {of: dimension{1, 2, -3, -1}, size: 1}, "Ω": {of: dimension{1, 2, -3, -2}, size: 1},
	"VA": {of: ofPower, size: 1}, "Ah": {of: dimension{0, 0, 1, 1}, size: 3600}, "Вт": {of: ofPower, size: 1},
	"Па": {of: ofPressure, size: 1},
}

var prefixes = map[string]float64{"μ": 1e-6, "m": 1e-3, "c": 1e-2, "h": 1e2, "k": 1e3, "K": 1e3, "к": 1e3, "M": 1e6, "М": 1e6, "G": 1e9}

// others are in lower case. A horsepower is the mechanical one, and PS the metric.
var others = map[string]scale{
	"min": {of: ofTime, size: 60}, "h": {of: ofTime, size: 3600}, "hr": {of: ofTime, size: 3600}, "d": {of: ofTime, size: 86400},
	"rpm": {of: ofRate, size: 1.0 / 60}, "lbf": {of: ofForce, size: poundForceN},
	"psi": {of: ofPressure, size: poundForceN / (0.0254 * 0.0254)}, "atm": {of: ofPressure, size: 101325},
	"bar": {of: ofPressure, size: 1e5}, "kw": {of: ofPower, size: 1000},
	"hp": {of: ofPower, size: 550 * 0.3048 * poundForceN}, "ps": {of: ofPower, size: 735.49875},
	"k": {of: ofTemperature, size: 1}, "°c": {of: ofTemperature, size: 1, zero: 273.15},
	"degc": {of: ofTemperature, size: 1, zero: 273.15}, "°f": {of: ofTemperature, size: 5.0 / 9, zero: 459.67 * 5 / 9},
}

// simple knows a symbol that has no power and no factors. The symbols of SI come first, since their case tells mW from MW.
func simple(symbol string) (scale, bool) {
	if s, known := prefixed[symbol]; known {
		return s, true
	}
	for prefix, size := range prefixes {
		rest, has := strings.CutPrefix(symbol, prefix)
		// Nobody on a ship means megametres.
		if s, known := prefixed[rest]; has && known && symbol != "Mm" {
			s.size *= size
			return s, true
		}
	}
	named := Named(symbol)
	switch {
	case Kilograms(symbol) > 0:
		return scale{of: ofMass, size: Kilograms(symbol)}, true
	case CubicMetres(symbol) > 0:
		return scale{of: ofVolume, size: CubicMetres(symbol)}, true
	case named.Quantity == Length:
		return scale{of: ofLength, size: named.Factor / 1000}, true
	case named.Quantity == Angle:
		return scale{of: ofAngle, size: named.Factor}, true
	}
	s, known := others[plainSymbol(symbol)]
	return s, known
}

var raised = regexp.MustCompile(`^(.+?)\^?([-−]?\d)$`)

// scaleOf also knows products, powers and one division, as in "kN·m", "mm²" and "m³/h".
func scaleOf(symbol string) (scale, bool) {
	symbol = strings.TrimSpace(norm.NFKC.String(symbol))
	if s, known := simple(symbol); known || symbol == "" {
		return s, known
	}
	whole := scale{size: 1}
	above, below, _ := strings.Cut(symbol, "/")
	known := whole.multiplyAll(above, 1) && whole.multiplyAll(below, -1)
	return whole, known && whole.of != dimension{}
}

func (s *scale) multiplyAll(factors string, power int) (known bool) {
	for factor := range strings.FieldsFuncSeq(factors, func(r rune) bool { return strings.ContainsRune("·*. ()", r) }) {
		if factor != "1" && !s.multiply(factor, power) {
			return false
		}
	}
	return true
}

func (s *scale) multiply(factor string, power int) (known bool) {
	if parts := raised.FindStringSubmatch(factor); parts != nil {
		exponent, _ := strconv.Atoi(strings.ReplaceAll(parts[2], "−", "-")) // the pattern admits only a number
		factor = parts[1]
		power *= exponent
	}
	by, known := simple(factor)
	s.size *= math.Pow(by.size, float64(power))
	for i := range s.of {
		s.of[i] += by.of[i] * power
	}
	return known
}

// IsKnown reports whether Converter can take a unit to others of its kind.
func IsKnown(symbol string) bool {
	_, known := scaleOf(symbol)
	return known
}

// Converter takes numbers from one unit to another, to twelve digits. It is nil unless both measure the same thing.
// A unit that is not known, or none at all, converts only to itself.
func Converter(from, to string) func(float64) float64 {
	if from == to {
		return func(x float64) float64 { return x }
	}
	a, knowsFrom := scaleOf(from)
	b, knowsTo := scaleOf(to)
	if !knowsFrom && !knowsTo && plainSymbol(from) == plainSymbol(to) {
		return Converter(to, to)
	}
	if !knowsFrom || !knowsTo || a.of != b.of {
		return nil
	}
	return func(x float64) float64 {
		// Without the rounding, 0.3 m would not be 300 mm.
		converted, _ := strconv.ParseFloat(strconv.FormatFloat((x*a.size+a.zero-b.zero)/b.size, 'g', 12, 64), 64)
		return converted
	}
}
