// Package plating makes solids of surfaces: plates from outlines, holes and a thickness, and closed shells from loose faces.
package plating

import (
	"cmp"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/model"
)

type vec = model.Vec

// Ring is a closed polygon. Its first point is not repeated.
type Ring = []model.Vec

// AreaVector is square to a ring, and as long as its area.
func AreaVector(ring Ring) (sum model.Vec) {
	for i := 2; i < len(ring); i++ {
		sum = sum.Add(ring[i-1].Sub(ring[0]).Cross(ring[i].Sub(ring[0])))
	}
	return sum.Scale(0.5)
}

// Bounds is the box of all the points.
func Bounds(rings ...Ring) (box model.Box) {
	for _, ring := range rings {
		for _, p := range ring {
			box = box.With(p)
		}
	}
	return box
}

// Meet reports whether two boxes share a point.
func Meet(a, b model.Box) bool {
	for axis := range 3 {
		if a.Max[axis] < b.Min[axis] || b.Max[axis] < a.Min[axis] {
			return false
		}
	}
	return a.Known && b.Known
}

// region is what outlines enclose and holes leave, as seen along one direction. Holes may cross the outlines and each other.
type region struct {
	// view has that direction for z. Its other axes are askew, so that no edge is likely to run along y.
	view, into model.Transform
	strips     []strip
	// bounding says for each ring, the outlines first, whether it bounds any of the region.
	bounding []bool
	// tangled is set if rings cross or touch.
	tangled bool
}

// side is an edge of a ring, in the view, with x rising.
type side struct {
	from, to vec
	ring     int
}

func (s *side) at(x float64) float64 {
	return s.from[1] + (s.to[1]-s.from[1])*(x-s.from[0])/(s.to[0]-s.from[0])
}

// strip is a trapezoid of the region, between two of its edges.
type strip struct {
	left, right  float64
	lower, upper *side
}

func (s strip) corners() [4]vec {
	return [4]vec{{s.left, s.lower.at(s.left)}, {s.right, s.lower.at(s.right)}, {s.right, s.upper.at(s.right)}, {s.left, s.upper.at(s.left)}}
}

func (s strip) middle() vec {
	x := (s.left + s.right) / 2
	return vec{x, (s.lower.at(x) + s.upper.at(x)) / 2}
}

func (s strip) area() float64 {
	x := (s.left + s.right) / 2
	return (s.right - s.left) * (s.upper.at(x) - s.lower.at(x))
}

func (r *region) area() (area float64) {
	for _, s := range r.strips {
		area += s.area()
	}
	return area
}

// inside gives a point well within the region, in the world.
func (r *region) inside() vec {
	return r.view.Point(slices.MaxFunc(r.strips, func(a, b strip) int { return cmp.Compare(a.area(), b.area()) }).middle())
}

const (
	// hair is the width below which a strip is only rounding.
	hair = 1e-6
	// sliver is the width of the steel that rounding leaves between an outline and a hole that follows it.
	sliver = 0.05
)

// newRegion gives nil if nothing is enclosed, or the rings are too intricate.
func newRegion(direction vec, outlines, holes []Ring) *region {
	r := &region{view: record.Frame(direction, vec{0.8123, 0.4931, 0.3117}), bounding: make([]bool, len(outlines)+len(holes))}
	r.view.Origin = outlines[0][0]
	r.into = r.view.Inverse()
	var sides []*side
	var stops []float64
	for number, ring := range slices.Concat(outlines, holes) {
		for i, p := range ring {
			s := &side{r.into.Point(p), r.into.Point(ring[(i+1)%len(ring)]), number}
			stops = append(stops, s.from[0])
			if s.to[0] < s.from[0] {
				s.from, s.to = s.to, s.from
			}
			sides = append(sides, s)
		}
	}
	slices.Sort(stops)
	slices.SortFunc(sides, func(a, b *side) int { return cmp.Compare(a.from[0], b.from[0]) })
	if !r.sweep(sides, slices.Compact(stops), len(outlines)) || len(r.strips) == 0 {
		return nil
	}
	// Rings that cross just at their corners show only in the area.
	apart := math.Abs(AreaVector(outlines[0]).Dot(direction))
	for i, ring := range slices.Concat(outlines[1:], holes) {
		if r.bounding[1+i] {
			apart -= math.Abs(AreaVector(ring).Dot(direction))
		}
	}
	r.tangled = r.tangled || math.Abs(apart-r.area()) > 1e-7*r.area()
	return r
}

// sweep goes from each stop to the next, and also stops where sides cross.
func (r *region) sweep(waiting []*side, stops []float64, outlines int) (finished bool) {
	work := 200_000 + 500*len(waiting)
	var active []*side
	latest := map[*side]int{}
	for left := stops[0]; len(stops) > 1; {
		right := stops[1]
		for len(waiting) > 0 && waiting[0].from[0] <= left {
			active = append(active, waiting[0])
			waiting = waiting[1:]
		}
		active = slices.DeleteFunc(active, func(s *side) bool { return s.to[0] <= left })
		for crossed := true; crossed; {
			work -= len(active) + 1
			if work < 0 {
				return false
			}
			right, crossed = orderUntilCrossing(active, left, right)
			r.tangled = r.tangled || crossed
		}
		r.fill(active, left, right, outlines, latest)
		if right == stops[1] {
			stops = stops[1:]
		}
		left = right
	}
	return true
}

// orderUntilCrossing sorts the sides from below. If two cross on the way to the right, it says where.
func orderUntilCrossing(active []*side, left, right float64) (until float64, crossed bool) {
	middle := (left + right) / 2
	slices.SortFunc(active, func(a, b *side) int { return cmp.Compare(a.at(middle), b.at(middle)) })
	until = right
	for i := 1; i < len(active); i++ {
		before := active[i].at(left) - active[i-1].at(left)
		after := active[i].at(right) - active[i-1].at(right)
		x := left + (right-left)*before/(before-after)
		if min(before, after) < -hair && x > left+hair && x < until-hair {
			until = x
		}
	}
	return until, until < right
}

// fill adds the strips between two stops. One that goes on between the same sides is lengthened: latest has it by its lower side.
func (r *region) fill(active []*side, left, right float64, outlines int, latest map[*side]int) {
	inOutline := false
	inHoles := map[int]bool{}
	var lower *side
	for _, s := range active {
		switch {
		case s.ring < outlines:
			inOutline = !inOutline
		case inHoles[s.ring]:
			delete(inHoles, s.ring)
		default:
			inHoles[s.ring] = true
		}
		isSteel := inOutline && len(inHoles) == 0
		if isSteel && lower == nil {
			lower = s
		} else if !isSteel && lower != nil {
			r.add(strip{left, right, lower, s}, latest)
			lower = nil
		}
	}
}

func (r *region) add(s strip, latest map[*side]int) {
	corners := s.corners()
	width := math.Max(corners[3][1]-corners[0][1], corners[2][1]-corners[1][1])
	if s.lower.ring != s.upper.ring && width < sliver {
		r.tangled = true
		return
	}
	r.bounding[s.lower.ring] = true
	r.bounding[s.upper.ring] = true
	if i, ok := latest[s.lower]; ok && r.strips[i].upper == s.upper && r.strips[i].right == s.left {
		r.strips[i].right = s.right
		return
	}
	latest[s.lower] = len(r.strips)
	r.strips = append(r.strips, s)
}
