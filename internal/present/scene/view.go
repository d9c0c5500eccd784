package scene

import (
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/colours"
	"github.com/zonegraph/zonegraph/internal/present/ui"
)

// View is a scene, and what its paints mean.
type View struct {
	answer.Scene
	Legend *ui.Legend `json:"legend,omitempty"`
}

// Keys lists the placed parts and the zones.
func (v *View) Keys() (items, zones []string) {
	for _, part := range v.Parts {
		items = append(items, part.Keys...)
	}
	for _, zone := range v.Zones {
		zones = append(zones, zone.Key)
	}
	return items, zones
}

// Paint lays a colouring over the colours of the files.
func (v *View) Paint(c colours.Colouring) {
	v.Legend = c.Legend
	for i, part := range v.Parts {
		paint(&v.Parts[i], part.Keys, c.Paints)
	}
	for i, zone := range v.Zones {
		paint(&v.Zones[i], []string{zone.Key}, c.Paints)
	}
}

func paint(shape *answer.SceneShape, keys []string, paints map[string]colours.Paint) {
	for i, key := range keys {
		found, has := paints[key]
		if !has {
			continue
		}
		if shape.Paints == nil {
			shape.Paints = make([]string, len(keys))
			shape.Values = make([]string, len(keys))
		}
		shape.Paints[i] = found.Colour
		shape.Values[i] = found.Value
	}
}

// Mark is a line of a legend, and the keys of what has its colour.
type Mark struct {
	Colour, Text string
	Keys         []string
	// Undrawn counts those that Keys leaves out.
	Undrawn int
}

// Haze is the colour in a legend of what is only there to be seen through.
const Haze = "#c5ccd3"

// Highlight paints what the marks name, and makes a haze of all else. The first mark that names something counts.
func (v *View) Highlight(title string, marks []Mark, rest string) {
	c := colours.Colouring{Paints: map[string]colours.Paint{}, Legend: &ui.Legend{Title: title}}
	for _, mark := range marks {
		before := len(c.Paints)
		for _, key := range mark.Keys {
			if _, has := c.Paints[key]; !has {
				c.Paints[key] = colours.Paint{Colour: mark.Colour, Value: mark.Text}
			}
		}
		count := len(c.Paints) - before + mark.Undrawn
		c.Legend.Entries = append(c.Legend.Entries, ui.LegendEntry{Colour: mark.Colour, Text: mark.Text, Count: count})
	}
	c.Legend.Entries = append(c.Legend.Entries, ui.LegendEntry{Colour: Haze, Text: rest})
	v.Paint(c)
	for _, shapes := range [][]answer.SceneShape{v.Parts, v.Zones} {
		for i := range shapes {
			shapes[i].Faint = shapes[i].Paints == nil
		}
	}
}
