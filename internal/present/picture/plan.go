package picture

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
)

// Plan is a deck plan or a profile to draw, with forward to the right.
type Plan struct {
	answer.Drawing
	ID, Label string
	Frames    model.Frames
	// Hull is the box of the whole breakdown, and Focus that of the zone on show, as six numbers each.
	Hull, Focus []float64
	// FocusKey is that zone's, or empty for the whole breakdown.
	FocusKey string
	// Dress gives a zone its link, its class and any colour of its own.
	Dress func(answer.Outline) ui.Shape
	// ColourAt, if set, colours all zones by position along x; it gives "" where there is no value.
	ColourAt func(x float64) string
}

const (
	planWidth, planMargin = 1000.0, 14.0
	tallestPlan           = 300.0
)

// view maps the ship's millimetres to a picture's units. The top of the ship is at y = 0.
type view struct {
	along, across Range
	scale         float64
}

func (v view) x(mm float64) float64 { return planWidth/2 + (mm-v.along.middle())*v.scale }
func (v view) y(mm float64) float64 { return (v.across.High - mm) * v.scale }
func (v view) height() float64      { return v.y(v.across.Low) }

type loops [][][2]float64

func (v view) loops(inShip loops) loops {
	drawn := make(loops, len(inShip))
	for i, loop := range inShip {
		for _, p := range loop {
			drawn[i] = append(drawn[i], [2]float64{v.x(p[0]), v.y(p[1])})
		}
	}
	return drawn
}

func (l loops) extent() (x, y Range) {
	for _, loop := range l {
		for _, p := range loop {
			x = x.With(p[0])
			y = y.With(p[1])
		}
	}
	return x, y
}

func (l loops) path() string {
	var text strings.Builder
	for _, loop := range l {
		command := "M"
		for _, p := range loop {
			text.WriteString(point(command, p[0], p[1]))
			command = "L"
		}
		text.WriteString("Z")
	}
	return text.String()
}

// room is a zone as it is drawn.
type room struct {
	answer.Outline
	drawn loops
	x, y  Range
	shape ui.Shape
	// divided is true if zones inside it are drawn over it.
	divided bool
}

// Draw shows the whole length, or the surroundings of a zone that would be too small to see.
func (p Plan) Draw() ui.Picture {
	v := p.view()
	rooms := p.rooms(v)
	picture := ui.Picture{ID: p.ID, Label: p.Label, Width: planWidth}
	if len(p.Silhouette) > 0 {
		const title = "The outline of all the zones. This cut meets none of them here."
		picture.Shapes = append(picture.Shapes, ui.Shape{Path: v.loops(loops{p.Silhouette}).path(), Style: "silhouette", Title: title})
	}
	for _, r := range rooms {
		picture.Shapes = append(picture.Shapes, r.shape)
	}
	// Neighbours that are drawn later would cover half of the chosen zone's edge.
	if i := slices.IndexFunc(rooms, func(r room) bool { return r.Key == p.FocusKey }); i >= 0 && p.FocusKey != "" {
		picture.Shapes = append(picture.Shapes, ui.Shape{Path: rooms[i].shape.Path, Style: "edge"})
	}
	if !slices.ContainsFunc(rooms, p.isFocus) && p.FocusKey != "" {
		picture.Shapes = append(picture.Shapes, ui.Shape{Path: v.loops(p.focusBox()).path(), Style: "off-cut"})
	}
	top, bottom := p.addLabels(&picture, rooms, v.height())
	top = addSpans(&picture, rooms, top)
	bottom = addRuler(&picture, p.Frames, v, bottom+6)
	picture.Top = math.Floor(top - 4)
	picture.Height = math.Ceil(bottom - picture.Top)
	const steps = 100
	for i := 0; p.ColourAt != nil && i <= steps; i++ {
		x := v.along.Low + v.along.size()*float64(i)/steps
		picture.Gradient = append(picture.Gradient, ui.Stop{Offset: v.x(x) / planWidth, Colour: p.ColourAt(x)})
	}
	return picture
}

func (p Plan) isFocus(r room) bool {
	return r.Key == p.FocusKey || slices.Contains(r.Within, p.FocusKey)
}

// focusBox shows where the zone is when the cut misses it.
func (p Plan) focusBox() loops {
	if p.FocusKey == "" || len(p.Focus) != 6 {
		return nil
	}
	axis := 1
	if p.Profile {
		axis = 2
	}
	aft, fore := p.Focus[0], p.Focus[3]
	low, high := p.Focus[axis], p.Focus[axis+3]
	return loops{{{aft, low}, {fore, low}, {fore, high}, {aft, high}}}
}

func (p Plan) view() view {
	all := append(p.focusBox(), p.Silhouette)
	for _, outline := range p.Outlines {
		all = append(all, outline.Loops...)
	}
	along, across := all.extent()
	if len(p.Hull) == 6 {
		along = p.window(along.With(p.Hull[0]).With(p.Hull[3]))
	}
	scale := min((planWidth-2*planMargin)/along.size(), tallestPlan/across.size())
	if math.IsInf(scale, 0) || math.IsNaN(scale) {
		scale = 1
	}
	return view{along, across, scale}
}

// window narrows the ship's length to the surroundings of a very short zone, but only as far as the plan and the profile keep one scale.
func (p Plan) window(along Range) Range {
	if len(p.Focus) != 6 || p.Focus[3]-p.Focus[0] >= along.size()/40 {
		return along
	}
	girth := max(p.Hull[4]-p.Hull[1], p.Hull[5]-p.Hull[2])
	length := min(max(along.size()/4, girth*(planWidth-2*planMargin)/tallestPlan), along.size())
	aft := min(max(along.Low, (p.Focus[0]+p.Focus[3]-length)/2), along.High-length)
	return Range{}.With(aft).With(aft + length)
}

// rooms gives the zones in view, in the order of drawing: what might hide another comes before it.
func (p Plan) rooms(v view) (rooms []room) {
	divided := map[string]bool{}
	for _, outline := range p.Outlines {
		for _, key := range outline.Within {
			divided[key] = true
		}
	}
	for _, outline := range p.Outlines {
		r := room{Outline: outline, drawn: v.loops(outline.Loops), divided: divided[outline.Key]}
		r.x, r.y = r.drawn.extent()
		if r.x.High < 0 || r.x.Low > planWidth {
			continue
		}
		r.shape = p.Dress(outline)
		r.shape.Path = r.drawn.path()
		if p.ColourAt != nil {
			r.shape.Fill = "url(#" + p.ID + ")"
		}
		if outline.StandIn != "" {
			r.shape.Style += " stand-in"
			r.shape.Title += " (drawn as a box: " + outline.StandIn + ")"
		}
		rooms = append(rooms, r)
	}
	slices.SortStableFunc(rooms, func(a, b room) int {
		return cmp.Or(len(a.Within)-len(b.Within), cmp.Compare(b.x.size()*b.y.size(), a.x.size()*a.y.size()))
	})
	return rooms
}
