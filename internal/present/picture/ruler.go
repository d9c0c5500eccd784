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
	y      float64
	path   strings.Builder
	texts  []ui.Text
	closer []ui.Text
	taken  []Range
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
	picture.Shapes = append(picture.Shapes, ui.Shape{Path: r.path.String(), Style: "axis ruler"})
	picture.Texts = append(picture.Texts, r.texts...)
	picture.Closer = append(picture.Closer, r.closer...)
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
	r.texts = append(r.texts, r.text(x, text, 0))
}

func (r *ruler) text(x float64, text string, from float64) ui.Text {
	return ui.Text{X: x, Y: r.y + 15, Text: text, Style: "tick ruler", Offset: [2]float64{0, 15}, From: from}
}

// labelCloser is for a mark that has room for its label once the picture is enlarged. The marks like it are so far apart.
func (r *ruler) labelCloser(mm, apartMM float64, text string) {
	const room = 50
	if from := room / (apartMM * r.scale); from <= mostZoom {
		r.closer = append(r.closer, r.text(r.x(mm), text, max(from, 1.2)))
	}
}

// markFrames labels round numbers, and then as many of the frames that have names as there is room for.
func (r *ruler) markFrames(frames model.Frames, labels int) {
	const mostTicks = 400
	stride := max(1, Range{}.With(frames[0].Number).With(frames[len(frames)-1].Number).stride(labels))
	for i, frame := range frames {
		if len(frames) < mostTicks {
			r.tick(frame.X, 3)
		}
		spacing := frames[max(i, 1)].X - frames[max(i, 1)-1].X
		switch {
		case frame.Name != "":
		case math.Mod(frame.Number, stride) == 0:
			r.label(frame.X, "FR"+frame.ID())
		case len(frames) >= mostTicks:
		case math.Mod(frame.Number, 5) == 0 && math.Mod(stride, 5) == 0:
			r.labelCloser(frame.X, 5*spacing, "FR"+frame.ID())
		default:
			r.labelCloser(frame.X, spacing, "FR"+frame.ID())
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
	// One label alone would give no scale.
	for len(r.along.ticks(labels)) < 2 && labels < 5 {
		labels++
	}
	for _, tick := range r.along.ticks(labels) {
		r.label(tick, ui.Number(tick/size)+unit)
	}
	coarse := r.along.stride(labels)
	fine := coarse / 5
	for i := math.Ceil(r.along.Low / fine); i*fine <= r.along.High && len(r.closer) < 10*labels; i++ {
		if math.Mod(i, 5) != 0 {
			r.tick(i*fine, 3)
			r.labelCloser(i*fine, fine*2/3, ui.Number(i*fine/size)+unit)
		}
	}
}
