package unit

import (
	"math"
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// spelt gives each of several names, parted by spaces, the same size.
func spelt(sizes map[string]float64) map[string]float64 {
	byName := map[string]float64{}
	for names, size := range sizes {
		for name := range strings.FieldsSeq(names) {
			byName[name] = size
		}
	}
	return byName
}

const poundKg = 0.45359237

// A "ton" is left out, since there are three.
var kilograms = spelt(map[string]float64{
	"mg milligram мг": 1e-6,
	"g gr gram grams gramm gramme grammes г гр 克 그램":                                              0.001,
	"kg kgs kgf kilo kilogram kilograms kilogramm kilogramme kilogrammes кг килограмм 千克 公斤 킬로그램": 1,
	"t te mt tonne tonnes tonnen tonn metricton metrictons т тн тонн тонна тонны 吨 噸 公吨 톤":        1000,
	"oz ounce ounces":                   poundKg / 16,
	"lb lbs lbm pound pounds poundmass": poundKg,
	"stone stones":                      14 * poundKg,
	"shortton shorttons":                2000 * poundKg,
	"lt longton longtons":               2240 * poundKg,
})

var metres = spelt(map[string]float64{
	"mm millimetre millimeter мм 毫米": 0.001,
	"cm centimetre centimeter см 厘米": 0.01,
	"dm дм 分米":                       0.1,
	"m metre meter м 米":              1,
	"in inch":                        0.0254,
	"ft foot feet":                   0.3048,
})

var cubicMetres = spelt(map[string]float64{
	"cbm 세제곱미터":                              1,
	"l ltr litre litres liter liters л 升 리터": 0.001,
	"ml cc ccm мл 毫升":                        1e-6,
})

// plainSymbol has no case, spaces, dots or carets, and plain digits for raised ones.
func plainSymbol(symbol string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r), r == '^', r == '.', r == '_':
			return -1
		case r == '−':
			return '-'
		case r == '∕':
			return '/'
		}
		return unicode.ToLower(r)
	}, norm.NFKC.String(symbol))
}

// Kilograms gives the size of a unit of mass, or zero if the symbol is none.
func Kilograms(symbol string) float64 {
	if strings.TrimSpace(symbol) == "Mg" {
		return 1000
	}
	return kilograms[plainSymbol(symbol)]
}

// CubicMetres gives the size of a unit of volume, or zero if the symbol is none.
func CubicMetres(symbol string) float64 {
	plain := plainSymbol(symbol)
	if length, isCubed := strings.CutSuffix(plain, "3"); isCubed {
		return math.Pow(metres[length], 3)
	}
	for _, cubic := range []string{"cubic", "cu", "куб", "立方"} {
		if length, isCubed := strings.CutPrefix(plain, cubic); isCubed {
			return math.Pow(metres[length], 3)
		}
	}
	return cubicMetres[plain]
}

var densityForms = []struct {
	pattern *regexp.Regexp
	// power follows the second group to make it a volume.
	power string
}{
	{regexp.MustCompile(`^(.+?)\s*(?:/|∕| per |每)\s*(.+)$`), ""},
	{regexp.MustCompile(`^([^·*. ]+)[·*. ]+([^·* ]+?)\^?[-−]3$`), "3"},
	// Some CAD exporters write a density with the wrong exponents: 1 and 3, or 3 and 2.
	{regexp.MustCompile(`^([^·\d]+)·([^·\d]+)3$`), "3"},
	{regexp.MustCompile(`^([^·\d]+)3·([^·\d]+)2$`), "3"},
}

// KilogramsPerCubicMetre gives the size of a unit of density, such as "g/cm³" or "kg·m⁻³", or zero if the symbol is none.
func KilogramsPerCubicMetre(symbol string) float64 {
	symbol = strings.TrimSpace(norm.NFKC.String(symbol))
	if strings.EqualFold(symbol, "pcf") {
		symbol = "lb/ft3"
	}
	// The factors of a product may come in either order.
	first, second, _ := strings.Cut(symbol, "·")
	for _, spelling := range []string{symbol, second + "·" + first} {
		for _, form := range densityForms {
			parts := form.pattern.FindStringSubmatch(spelling)
			if parts == nil {
				continue
			}
			mass := Kilograms(parts[1])
			volume := CubicMetres(parts[2] + form.power)
			if mass > 0 && volume > 0 {
				return mass / volume
			}
		}
	}
	return 0
}
