// Package colours sorts items and zones into classes, and gives each class a colour. Plans and the 3D view share it.
package colours

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/internal/text/natural"
)

// The colours that no class has.
const (
	NoValue = "#d9d9d9"
	// Other is for what has a value, but none of those that have a colour of their own.
	Other = "#555566"
)

// distinct begins with Okabe and Ito's palette. The rest were chosen to lie farthest from those under each kind of colour blindness.
var distinct = []string{
	"#56b4e9", "#e69f00", "#009e73", "#f0e442", "#cc79a7", "#0072b2", "#d55e00", "#aaee99", "#884422", "#aaaa55", "#8899ff", "#eebbaa",
}

// MostClasses is how many colours can be told apart.
const MostClasses = 12

// Paint is a thing's colour, and its value in words.
type Paint struct{ Colour, Value string }

// Colouring is the colours of some things. The zero value colours nothing.
type Colouring struct {
	// Paints lacks the keys of a kind that the colouring says nothing of, as zones have no system. Those keep their usual look.
	Paints map[string]Paint
	Legend *ui.Legend
}

// Value is what is known of one thing. One with no Class has no value.
type Value struct {
	Key, Class string
	// Text is more exact than the class, or empty.
	Text string
}

// class is a line of a legend.
type class struct{ name, colour string }

const noValueText = "no value"

// paint gives each value the colour of its class, or Other if that is not listed. The legend has the classes that occur, in order.
func paint(title string, classes []class, values []Value) Colouring {
	entries := make([]ui.LegendEntry, 0, len(classes)+2)
	position := map[string]int{}
	for i, each := range classes {
		position[each.name] = i
		entries = append(entries, ui.LegendEntry{Colour: each.colour, Text: each.name})
	}
	other := len(entries)
	position[""] = other + 1
	entries = append(entries, ui.LegendEntry{Colour: Other}, ui.LegendEntry{Colour: NoValue, Text: noValueText})
	paints := make(map[string]Paint, len(values))
	unlisted := map[string]bool{}
	for _, value := range values {
		i, isListed := position[value.Class]
		if !isListed {
			i = other
			unlisted[value.Class] = true
		}
		entries[i].Count++
		paints[value.Key] = Paint{entries[i].Colour, cmp.Or(value.Text, value.Class, noValueText)}
	}
	entries[other].Text = fmt.Sprint(ui.Count(len(unlisted)), " others")
	if len(unlisted) == 1 {
		entries[other].Text = slices.Collect(maps.Keys(unlisted))[0]
	}
	entries = slices.DeleteFunc(entries, func(e ui.LegendEntry) bool { return e.Count == 0 && e.Colour != NoValue })
	return Colouring{Paints: paints, Legend: &ui.Legend{Title: title, Entries: entries}}
}

// ByName colours classes that have no order. If all that the model has are few enough, each has the same colour on every page.
// Otherwise the commonest among the values get the colours.
func ByName(title string, all []string, values []Value) Colouring {
	if len(all) > MostClasses {
		all = commonest(values)
	}
	classes := make([]class, len(all))
	for i, name := range all {
		classes[i] = class{name, distinct[i]}
	}
	return paint(title, classes, values)
}

func commonest(values []Value) []string {
	counts := map[string]int{}
	for _, value := range values {
		counts[value.Class]++
	}
	delete(counts, "")
	delete(counts, Several)
	names := slices.SortedFunc(maps.Keys(counts), func(a, b string) int { return cmp.Or(counts[b]-counts[a], natural.Compare(a, b)) })
	names = names[:min(len(names), MostClasses)]
	slices.SortFunc(names, natural.Compare)
	return names
}
