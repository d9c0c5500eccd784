package picture

import "github.com/zonegraph/zonegraph/internal/present/ui"

// Spoke is one thing that a part is joined to. Outward is true if that one is the related end.
type Spoke struct {
	Name, URL, Joint, How string
	Outward               bool
}

// Joints draws a part on the left and its mates on the right, with an arrow to the related end of each joint.
func Joints(part string, spokes []Spoke) ui.Picture {
	const (
		row                 = 46.0
		boxWidth, boxHeight = 190.0, 30.0
		fork, mates         = 225.0, 608.0 // where the lines fan out, and where they end
	)
	p := ui.Picture{Label: "What " + ui.Shorten(part, 60) + " is joined to", Width: 800, Height: row*float64(len(spokes)) + 8}
	box := func(x, y float64, name, url, style string) {
		p.Shapes = append(p.Shapes, ui.Shape{Path: rectangle(x, y-boxHeight/2, boxWidth, boxHeight), Style: style, URL: url, Title: name})
		p.Texts = append(p.Texts, ui.Text{X: x + boxWidth/2, Y: y, Text: ui.Shorten(name, 30)})
	}
	box(2, p.Height/2, part, "", "zone selected")
	for i, spoke := range spokes {
		y := 4 + row*(float64(i)+0.5)
		tip, tail := fork+6, fork+16
		if spoke.Outward {
			tip, tail = mates, mates-10
		}
		p.Shapes = append(p.Shapes,
			ui.Shape{Path: line(2+boxWidth, p.Height/2, fork, y) + point("L", mates, y), Style: "axis"},
			ui.Shape{Path: line(tip, y, tail, y-4) + point("L", tail, y+4) + "Z", Style: "bar"})
		p.Texts = append(p.Texts,
			ui.Text{X: (fork + mates) / 2, Y: y - 9, Text: ui.Shorten(spoke.Joint, 55)},
			ui.Text{X: (fork + mates) / 2, Y: y + 9, Text: ui.Shorten(spoke.How, 65), Style: "tick"})
		box(mates, y, spoke.Name, spoke.URL, "zone")
	}
	return p
}
