package unit

import (
	"math"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

// The inch and the pound are those of the agreement of 1959.
func TestNamed(t *testing.T) {
	for name, want := range map[string]Unit{
		"mm":      {"mm", Length, 1},
		"Metres":  {"m", Length, 1000},
		"INCH":    {"in", Length, 25.4},
		"feet":    {"ft", Length, 12 * 25.4},
		"grams":   {"g", Mass, 1e-3},
		"tonnes":  {"t", Mass, 1000},
		"lbs":     {"lb", Mass, 0.45359237},
		"°":       {"°", Angle, 2 * math.Pi / 360},
		"radians": {"rad", Angle, 1},
		"pcs":     {"", Count, 1},
	} {
		testkit.Equal(t, Named(name), want)
		testkit.Equal(t, Named(" "+name+" "), want)
	}
}

func TestAnUnknownNameIsKeptAndNotConverted(t *testing.T) {
	// A millisecond is no plural of the metre.
	for _, name := range []string{"ms", "dB(A)", "Widgets", ""} {
		testkit.Equal(t, Named(name), Unit{Symbol: name, Quantity: Other, Factor: 1})
	}
}
