package picture

import (
	"strings"

	"github.com/zonegraph/zonegraph/internal/derive/weights"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
)

// WeightCurve draws the steps of a ship, which must have some, over its frames, and marks its centre of gravity.
func WeightCurve(ship weights.Ship, frames model.Frames) ui.Picture {
	const left, top, bottom = 62.0, 22.0, 232.0
	p := ui.Picture{ID: "curve", Label: "Weight curve", Width: planWidth}
	along := Range{}.With(ship.Curve[0].Aft).With(ship.Curve[len(ship.Curve)-1].Fore)
	values := Range{}.With(0)
	for _, step := range ship.Curve {
		values = values.With(step.TonnesPerMetre())
	}
	v := view{along: along, scale: (planWidth - left - planMargin) / along.size(), shift: (left - planMargin) / 2}
	toY := addGrid(&p, values, Range{}.With(left).With(planWidth-planMargin), Range{}.With(top).With(bottom))
	p.Texts = append(p.Texts, ui.Text{X: 10, Y: (top + bottom) / 2, Text: "Mass per length [t/m]", Upright: true})

	var outline strings.Builder
	outline.WriteString(point("M", v.x(along.Low), toY(0)))
	var steps []ui.Shape
	for _, step := range ship.Curve {
		aft, fore, y := v.x(step.Aft), v.x(step.Fore), toY(step.TonnesPerMetre())
		outline.WriteString(point("L", aft, y) + point("L", fore, y))
		title := position(step.Aft, frames) + " to " + position(step.Fore, frames) + ": " + ui.Number(step.TonnesPerMetre()) + " t/m"
		steps = append(steps, ui.Shape{Path: rectangle(aft, top, fore-aft, bottom-top), Style: "step", Title: title})
	}
	p.Shapes = append(p.Shapes, ui.Shape{Path: outline.String() + point("L", v.x(along.High), toY(0)) + "Z", Style: "load"})
	p.Shapes = append(p.Shapes, steps...)

	if centre, known := ship.Centre(); known {
		x := v.x(centre[0])
		text := "LCG " + ui.Fixed(centre[0]/1000, 3) + " m"
		if len(frames) > 0 {
			text += ", " + frames.Label(centre[0])
		}
		half := idWidth(text) / 2
		p.Shapes = append(p.Shapes, ui.Shape{Path: line(x, top-5, x, bottom+4), Style: "centre"})
		p.Texts = append(p.Texts, ui.Text{X: min(max(x, half), planWidth-half), Y: top - 13, Text: text, Style: "label"})
	}
	p.Height = addRuler(&p, frames, v, bottom+4)
	p.Closer = nil
	return p
}

func position(x float64, frames model.Frames) string {
	if len(frames) > 0 {
		return frames.Label(x)
	}
	return ui.Number(x/1000) + " m"
}
