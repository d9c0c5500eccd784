package colours

import (
	"math"
	"slices"
	"sort"
	"strings"

	"github.com/zonegraph/zonegraph/internal/present/ui"
)

// rising is viridis, which grows darker all the way, so that its order shows without its hues.
var rising = []string{"#fde725", "#a0da39", "#4ac16d", "#1fa187", "#277f8e", "#365c8d", "#46327e"}

// Scale sorts numbers into classes.
type Scale struct {
	// starts has where each class but the first begins.
	starts []float64
	names  []string
}

// ItemMasses is the same for every model, in kilograms.
func ItemMasses() Scale {
	return Scale{
		starts: []float64{1, 10, 100, 1e3, 1e4, 1e5},
		names:  []string{"under 1 kg", "1 to 10 kg", "10 to 100 kg", "100 kg to 1 t", "1 to 10 t", "10 to 100 t", "100 t or more"},
	}
}

func withUnit(x float64, unit string) string { return strings.TrimSpace(ui.Number(x) + " " + unit) }

// NewScale gives each of a few numbers its own class. For more it takes round steps, or powers of ten if they span over two of those.
// Some holds the different numbers, or more of them than there are colours.
func NewScale(some []float64, low, high float64, unit string) (s Scale) {
	if len(some) > 0 && len(some) <= len(rising) {
		some = slices.Sorted(slices.Values(some))
		for _, x := range some {
			s.names = append(s.names, withUnit(x, unit))
		}
		s.starts = some[1:]
		if len(slices.Compact(slices.Clone(s.names))) == len(some) {
			return s
		}
	}
	return between(steps(low, high), unit)
}

func between(starts []float64, unit string) Scale {
	s := Scale{starts: starts, names: []string{"under " + withUnit(starts[0], unit)}}
	for i, end := range starts[1:] {
		s.names = append(s.names, ui.Number(starts[i])+" to "+withUnit(end, unit))
	}
	s.names = append(s.names, withUnit(starts[len(starts)-1], unit)+" or more")
	return s
}

// steps gives at least one number, and fewer than there are colours.
func steps(low, high float64) (starts []float64) {
	most := len(rising) - 1
	if low > 0 && high > 100*low {
		top := int(math.Floor(math.Log10(high)))
		for power := top - most + 1; power <= top; power++ {
			if math.Pow10(power) > low {
				starts = append(starts, math.Pow10(power))
			}
		}
		return starts
	}
	// Steps that are finer than a legend's digits would all read alike.
	rough := max((high-low)/float64(most), math.Abs(high)/1000)
	if !(rough > 0) || math.IsInf(rough, 0) {
		return []float64{high}
	}
	stride := ui.RoundStep(rough)
	for i := math.Floor(low/stride) + 1; len(starts) < most && (i*stride <= high || len(starts) == 0); i++ {
		starts = append(starts, i*stride)
	}
	return starts
}

// Class names that of a number. One on a boundary belongs to the class above, however the boundary was rounded.
func (s Scale) Class(x float64) string {
	return s.names[sort.Search(len(s.starts), func(i int) bool { return x < s.starts[i]-math.Abs(s.starts[i])*1e-12 })]
}

func (s Scale) classes() []class {
	classes := make([]class, len(s.names))
	for i, name := range s.names {
		classes[i] = class{name, rising[i*(len(rising)-1)/max(1, len(s.names)-1)]}
	}
	return classes
}

// Paint colours values whose classes are the scale's.
func (s Scale) Paint(title string, values []Value) Colouring {
	return paint(title, s.classes(), values)
}

// Colour gives that of a class, or NoValue.
func (s Scale) Colour(name string) string {
	if i := slices.Index(s.names, name); i >= 0 {
		return s.classes()[i].colour
	}
	return NoValue
}

// Entries is a legend of every class, for a colouring that is not of single things.
func (s Scale) Entries() (entries []ui.LegendEntry) {
	for _, each := range s.classes() {
		entries = append(entries, ui.LegendEntry{Colour: each.colour, Text: each.name})
	}
	return append(entries, ui.LegendEntry{Colour: NoValue, Text: noValueText})
}
