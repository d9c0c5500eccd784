package picture

import (
	"math"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
)

// ruler is the scale under a plan. It leaves out a label that would touch an earlier one.
type ruler struct {
	view
	y     float64
	path  strings.Builder
	texts []ui.Text
	taken []Range
}

// addRuler marks frames where the model has them, and otherwise length. It gives how far down the picture then goes.
func addRuler(picture *ui.Picture, frames model.Frames, v view, y float64) float64 {
	r := &ruler{view: v, y: y}
	r.path.WriteString(line(v.x(v.along.Low), y, v.x(v.along.High), y))
	frames = slices.DeleteFunc(slices.Clone(frames), func(f model.Frame) bool { return f.X < v.along.Low-1 || f.X > v.along.High+1 })
	labels := max(1, int(v.along.size()*v.scale/50))
	if len(frames) >= 2 {
		r.markFrames(frames, labels)
	} else {
		r.markLength(max(1, labels*2/3))
	}
	picture.Shapes = append(picture.Shapes, ui.Shape{Path: r.path.String(), Style: "axis"})
	picture.Texts = append(picture.Texts, r.texts...)
	return y + 23
}

func (r *ruler) tick(mm, length float64) { r.path.WriteString(line(r.x(mm), r.y, r.x(mm), r.y+length)) }

func (r *ruler) label(mm float64, text string) {
	half := textWidth(text, nameSize)/2 + 1.5
	x := min(max(r.x(mm), half), planWidth-half)
	if slices.ContainsFunc(r.taken, func(t Range) bool { return t.Low < x+half && x-half < t.High }) {
		return
	}
	r.taken = append(r.taken, Range{}.With(x-half).With(x+half))
	r.tick(mm, 7)
	r.texts = append(r.texts, ui.Text{X: x, Y: r.y + 15, Text: text, Style: "tick"})
}

// markFrames labels round numbers, and then as many of the frames that have names as there is room for.
func (r *ruler) markFrames(frames model.Frames, labels int) {
	const mostTicks = 400
	stride := max(1, Range{}.With(frames[0].Number).With(frames[len(frames)-1].Number).stride(labels))
	for _, frame := range frames {
		if len(frames) < mostTicks {
			r.tick(frame.X, 3)
		}
		if frame.Name == "" && math.Mod(frame.Number, stride) == 0 {
			r.label(frame.X, "FR"+frame.ID())
		}
	}
	for _, frame := range frames {
		if frame.Name != "" {
			r.label(frame.X, ui.Shorten(frame.Name, 12))
		}
	}
}

func (r *ruler) markLength(labels int) {
	unit := " mm"
	size := 1.0
	if r.along.size() > 5000 {
		unit = " m"
		size = 1000
	}
	for _, tick := range r.along.ticks(labels) {
		r.label(tick, ui.Number(tick/size)+unit)
	}
}
