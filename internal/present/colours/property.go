package colours

import (
	"cmp"
	"maps"
	"slices"

	"github.com/zonegraph/zonegraph/internal/derive/pack"
	"github.com/zonegraph/zonegraph/internal/text/natural"
)

// Property is how the values of one are sorted into classes: on a scale if most are numbers of one unit, and else by their words.
type Property struct {
	isScale bool
	scale   Scale
	unit    string
	// words has those of the values, or more of them than there are colours.
	words []string
}

func words(v pack.Value) string {
	if v.IsNumber {
		return withUnit(v.Number, v.Unit)
	}
	return v.Text
}

// NewProperty takes all the values that the model has, so that each has the same colour on every page.
func NewProperty(all []pack.Value) (p Property) {
	numbers := map[string][]float64{}
	different := map[string]bool{}
	for _, v := range all {
		if v.IsNumber {
			numbers[v.Unit] = append(numbers[v.Unit], v.Number)
		}
		if len(different) <= MostClasses {
			different[words(v)] = true
		}
	}
	delete(different, "")
	p.words = slices.SortedFunc(maps.Keys(different), natural.Compare)
	if len(numbers) == 0 {
		return p
	}
	p.unit = slices.MaxFunc(slices.Sorted(maps.Keys(numbers)), func(a, b string) int { return cmp.Compare(len(numbers[a]), len(numbers[b])) })
	p.isScale = 2*len(numbers[p.unit]) > len(all)
	sorted := slices.Compact(slices.Sorted(slices.Values(numbers[p.unit])))
	p.scale = NewScale(sorted, sorted[0], sorted[len(sorted)-1], p.unit)
	return p
}

// Value classes one, which is zero for a thing that lacks the property.
func (p Property) Value(key string, v pack.Value) Value {
	value := Value{Key: key, Class: words(v), Text: words(v)}
	switch {
	case !p.isScale || value.Text == "":
	case v.IsNumber && v.Unit == p.unit:
		value.Class = p.scale.Class(v.Number)
	default:
		value.Class = "a text, or in another unit"
	}
	return value
}

// Paint colours what Value gave.
func (p Property) Paint(title string, values []Value) Colouring {
	if p.isScale {
		return p.scale.Paint(title, values)
	}
	return ByName(title, p.words, values)
}
