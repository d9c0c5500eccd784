package picture

import (
	"cmp"
	"math"
	"slices"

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
	// Shell is the hull's outline, if the model has a hull.
	Shell Area
	// Under is drawn beneath the zones and only within their silhouette, and Over on top of them.
	Under, Over []Area
	Footprints  []Footprint
	// Remember, if set, may give the labels that were placed before under the same key. Placing them is most of the work.
	Remember func(key string, place func() Labels) Labels
}

// Area is a shape whose path is still in the ship's millimetres.
type Area struct {
	ui.Shape
	Loops [][][2]float64
}

func (v view) addAreas(picture *ui.Picture, areas ...Area) {
	for _, area := range areas {
		if len(area.Loops) > 0 {
			area.Path = v.loops(area.Loops).path()
			picture.Shapes = append(picture.Shapes, area.Shape)
		}
	}
}

const (
	planWidth, planMargin = 1000.0, 14.0
	tallestPlan           = 300.0
	// mostZoom is as far as plan.js enlarges.
	mostZoom = 64
)

// view maps the ship's millimetres to a picture's units. The top of the ship is at y = 0.
type view struct {
	along, across Range
	scale         float64
	// shift is how far to the right of the picture's middle the ship's is.
	shift float64
}

func (v view) x(mm float64) float64 { return planWidth/2 + v.shift + (mm-v.along.middle())*v.scale }
func (v view) y(mm float64) float64 { return (v.across.High - mm) * v.scale }
func (v view) height() float64      { return v.y(v.across.Low) }

type loops [][][2]float64

func (v view) loops(inShip loops) loops {
	drawn := make(loops, len(inShip))
	for i, loop := range inShip {
		drawn[i] = make([][2]float64, len(loop))
		for n, p := range loop {
			drawn[i][n] = [2]float64{v.x(p[0]), v.y(p[1])}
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
	text := make([]byte, 0, 128)
	for _, loop := range l {
		command := byte('M')
		for _, p := range loop {
			text = appendCoordinate(append(text, command), p[0])
			text = appendCoordinate(append(text, ' '), p[1])
			command = 'L'
		}
		text = append(text, 'Z')
	}
	return string(text)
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
	footprints := p.footprints(v)
	v.addAreas(&picture, p.silhouette())
	v.addAreas(&picture, p.Under...)
	if len(p.Under) > 0 && len(p.Silhouette) > 0 {
		picture.Clip = v.loops(loops{p.Silhouette}).path()
	}
	for _, r := range rooms {
		picture.Shapes = append(picture.Shapes, r.shape)
	}
	v.addAreas(&picture, p.Shell)
	p.addDatum(&picture, v)
	// Neighbours that are drawn later would cover half of the chosen zone's edge.
	if i := slices.IndexFunc(rooms, func(r room) bool { return r.Key == p.FocusKey }); i >= 0 && p.FocusKey != "" {
		picture.Shapes = append(picture.Shapes, ui.Shape{Path: rooms[i].shape.Path, Style: "edge"})
	}
	if !slices.ContainsFunc(rooms, p.isFocus) {
		v.addAreas(&picture, p.focusBox())
	}
	v.addAreas(&picture, p.Over...)
	addFootprints(&picture, footprints, v)
	top, bottom := p.addRememberedLabels(&picture, rooms, footprints, v.height())
	top = addSpans(&picture, rooms, top)
	bottom = addRuler(&picture, p.Frames, v, bottom+6)
	picture.Top = math.Floor(top - 4)
	picture.Height = math.Ceil(bottom - picture.Top)
	const steps = 400
	for i := 0; p.ColourAt != nil && i <= steps; i++ {
		x := v.along.Low + v.along.size()*float64(i)/steps
		stop := ui.Stop{Offset: v.x(x) / planWidth, Colour: p.ColourAt(x)}
		// Two stops at one place make a sharp step, so that only the legend's colours show.
		if last := len(picture.Gradient) - 1; last < 0 {
			picture.Gradient = []ui.Stop{stop}
		} else if picture.Gradient[last].Colour != stop.Colour {
			picture.Gradient = append(picture.Gradient, ui.Stop{Offset: stop.Offset, Colour: picture.Gradient[last].Colour}, stop)
		}
	}
	return picture
}

func (p Plan) silhouette() Area {
	if len(p.Silhouette) == 0 {
		return Area{}
	}
	const title = "The outline of all the zones. This cut meets none of them here."
	return Area{ui.Shape{Style: "silhouette", Title: title}, loops{p.Silhouette}}
}

// addDatum draws the centre line of a plan, or the base line of a profile, if the model is built about it as a ship is.
func (p Plan) addDatum(picture *ui.Picture, v view) {
	at, name := v.across.middle(), "CL"
	if p.Profile {
		at, name = v.across.Low, "BL"
	}
	if len(p.Outlines) == 0 || math.Abs(at) > v.across.size()/20 {
		return
	}
	left := max(v.x(v.along.Low), planMargin)
	picture.Shapes = append(picture.Shapes, ui.Shape{Path: line(left, v.y(0), v.x(v.along.High)+planMargin/2, v.y(0)), Style: "datum"})
	picture.Texts = append(picture.Texts, ui.Text{X: left - 7, Y: v.y(0), Text: name, Style: "tick", Offset: [2]float64{-7, 0}})
}

func (p Plan) isFocus(r room) bool {
	return r.Key == p.FocusKey || slices.Contains(r.Within, p.FocusKey)
}

// OffCut shows where a zone with a box is, when the cut misses it.
func OffCut(box []float64, inProfile bool) Area {
	axis := 1
	if inProfile {
		axis = 2
	}
	aft, fore := box[0], box[3]
	low, high := box[axis], box[axis+3]
	return Area{ui.Shape{Style: "off-cut"}, loops{{{aft, low}, {fore, low}, {fore, high}, {aft, high}}}}
}

func (p Plan) focusBox() Area {
	if p.FocusKey == "" || len(p.Focus) != 6 {
		return Area{}
	}
	return OffCut(p.Focus, p.Profile)
}

func (p Plan) view() view {
	all := loops(append(p.focusBox().Loops, p.Silhouette))
	for _, outline := range p.Outlines {
		all = append(all, outline.Loops...)
	}
	for _, area := range append(slices.Clone(p.Over), p.Shell) {
		all = append(all, area.Loops...)
	}
	along, across := all.extent()
	// A mast belongs in the picture, but one item far away must not shrink the ship to nothing.
	near := Range{}.With(across.Low - across.size()).With(across.High + across.size())
	for _, f := range p.Footprints {
		if _, y := f.extent(); len(p.Outlines) == 0 || near.holds(y.Low) && near.holds(y.High) {
			across = across.With(y.Low).With(y.High)
		}
	}
	if len(p.Hull) == 6 {
		along = p.window(along.With(p.Hull[0]).With(p.Hull[3]))
	}
	scale := min((planWidth-2*planMargin)/along.size(), tallestPlan/across.size())
	if math.IsInf(scale, 0) || math.IsNaN(scale) {
		scale = 1
	}
	return view{along: along, across: across, scale: scale}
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
