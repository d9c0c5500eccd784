package phrase

import (
	"math"
	"strings"

	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/internal/unit"
	"github.com/zonegraph/zonegraph/model"
)

// rung is a unit that suits sizes from a least one upwards, which is given in the unit that names its ladder.
type rung struct {
	symbol string
	least  float64
}

// ladders has, for masses, areas and volumes, the units to choose from.
var ladders = map[string][]rung{
	"kg": {{"t", 1e5}, {"kg", 0.1}, {"g", 1e-4}, {"mg", 0}},
	"m²": {{"m²", 0.01}, {"mm²", 0}},
	"m³": {{"m³", 0.01}, {"cm³", 1e-6}, {"mm³", 0}},
}

// rescaled gives a mass, an area or a volume in the unit that suits its size, and anything else as it is.
func rescaled(x float64, symbol string) (float64, string) {
	for base, ladder := range ladders {
		toBase := unit.Converter(symbol, base)
		if toBase == nil || x == 0 {
			continue
		}
		for _, each := range ladder {
			if math.Abs(toBase(x)) >= each.least {
				return unit.Converter(symbol, each.symbol)(x), each.symbol
			}
		}
	}
	return x, symbol
}

// Measure gives a value in a unit that suits its size. It is empty for an unknown value.
func Measure(x *float64, symbol string) string {
	if x == nil {
		return ""
	}
	number := *x
	if ladders[symbol] != nil {
		number, symbol = rescaled(number, symbol)
	}
	return ui.Number(number) + " " + symbol
}

// isUnwieldy is true of a number as a program writes it, with an exponent or more decimals than anyone measures.
func isUnwieldy(text string) bool {
	_, decimals, _ := strings.Cut(text, ".")
	return text == "" || strings.ContainsAny(text, "eE") || len(decimals) > 6
}

// Stated gives a number as the input wrote it, unless that is unwieldy.
func Stated(text string, number float64) string {
	if isUnwieldy(text) {
		return ui.Number(number)
	}
	return text
}

// Property is Stated, and gives an unwieldy value a unit that suits it too.
func Property(p model.Property) (text, symbol string) {
	if p.Number == nil || !isUnwieldy(strings.TrimSpace(strings.TrimSuffix(p.Text, p.Unit))) {
		return p.Text, p.Unit
	}
	number, symbol := rescaled(*p.Number, p.Unit)
	return ui.Number(number), symbol
}

// Length gives millimetres, to a thousandth at most, which leaves out the noise of geometry.
func Length(mm float64) string { return ui.Number(math.Round(mm*1000) / 1000) }

// Triple gives a point or a size in millimetres.
func Triple(v []float64) string {
	if len(v) < 3 {
		return ""
	}
	return Length(v[0]) + "; " + Length(v[1]) + "; " + Length(v[2])
}
