package picture

import (
	"cmp"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/internal/present/ui"
)

// Footprint is an item as it is seen in a plan or a profile. Its loops are about its origin, so that items alike can share them.
type Footprint struct {
	Origin [2]float64
	Loops  [][][2]float64
	// Shape has all but the path.
	Shape ui.Shape
	// Label shows once the drawing is large enough for it.
	Label string
	// IsHollow is for what would hide the rooms, such as a slab. Only its edge is drawn.
	IsHollow bool
}

func (f Footprint) extent() (x, y Range) {
	x, y = loops(f.Loops).extent()
	return Range{}.With(x.Low + f.Origin[0]).With(x.High + f.Origin[0]), Range{}.With(y.Low + f.Origin[1]).With(y.High + f.Origin[1])
}

// path is relative, which halves the size of a page that has a thousand.
func (f Footprint) path(v view) string {
	var text []byte
	add := func(hundredths float64) { text = appendCoordinate(text, hundredths/100) }
	for _, loop := range f.Loops {
		var last [2]float64
		for i, p := range loop {
			at := [2]float64{math.Round(100 * v.x(p[0]+f.Origin[0])), math.Round(100 * v.y(p[1]+f.Origin[1]))}
			text = append(text, "Ml "[min(i, 2)])
			add(at[0] - last[0])
			text = append(text, ' ')
			add(at[1] - last[1])
			last = at
		}
		text = append(text, 'z')
	}
	return string(text)
}

// placedFootprint is one with its box in the picture.
type placedFootprint struct {
	Footprint
	x, y Range
}

// footprints gives those in view, the largest first, so that none hides a smaller one.
func (p Plan) footprints(v view) (placed []placedFootprint) {
	for _, f := range p.Footprints {
		x, y := f.extent()
		each := placedFootprint{f, Range{}.With(v.x(x.Low)).With(v.x(x.High)), Range{}.With(v.y(y.Low)).With(v.y(y.High))}
		if each.x.High >= 0 && each.x.Low <= planWidth {
			placed = append(placed, each)
		}
	}
	slices.SortStableFunc(placed, func(a, b placedFootprint) int { return cmp.Compare(b.x.size()*b.y.size(), a.x.size()*a.y.size()) })
	return placed
}

func addFootprints(picture *ui.Picture, placed []placedFootprint, v view) {
	const mostLabels = 150
	var labelled []placedFootprint
	for _, f := range placed {
		shape := f.Shape
		shape.Path = f.path(v)
		if f.IsHollow {
			shape.Style += " hollow"
			shape.Stroke = shape.Fill
			shape.Fill = ""
		}
		picture.Shapes = append(picture.Shapes, shape)
		isAround := func(other placedFootprint) bool { return other.x.holds(f.x.middle()) && other.y.holds(f.y.middle()) }
		if f.IsHollow || f.Label == "" || len(labelled) == mostLabels || slices.ContainsFunc(labelled, isAround) {
			continue
		}
		text := ui.Shorten(f.Label, 24)
		from := max(2, (textWidth(text, nameSize)+labelPadding)/f.x.size(), lineHeight/f.y.size())
		if from <= mostZoom {
			labelled = append(labelled, f)
			picture.Closer = append(picture.Closer, ui.Text{X: f.x.middle(), Y: f.y.middle(), Text: text, Style: "tag", From: from})
		}
	}
}
