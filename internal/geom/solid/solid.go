// Package solid evaluates constructive solid geometry.
//
// A solid says exactly where a line runs inside it. Every answer rests on that: membership, bounds, volume and overlap.
// Facets only say where to look. Those that guide the lines enclose the solid, so that nothing thin is lost between them;
// those that are drawn answer nothing.
package solid

import (
	"math"

	"github.com/zonegraph/zonegraph/model"
)

type vec = model.Vec

// Solid is a bounded region of space. It is safe for concurrent use.
type Solid interface {
	// spans appends, in rising order, the stretches of the line that lie inside.
	spans(line ray, into []span) []span
	// facets approximates what lies in the view by flat faces.
	facets(job *faceting, v view) faceted
	// flat reports whether the facets are exact, for drawing too.
	flat() bool
	// hold gives a box that holds the solid, and need not be tight.
	hold() model.Box
	// farthest gives a point that no point of the solid lies beyond, in a direction.
	farthest(direction vec) tip
}

// tip is the farthest point of a primitive. It belongs to a solid made of that primitive if the point just within it does.
type tip struct{ at, within vec }

// tipTowards takes a point of a primitive's surface and one deep inside, with nothing but the primitive between them.
func tipTowards(at, inside vec) tip { return tip{at, at.Add(inside.Sub(at).Scale(1e-7))} }

// measured is a solid with a closed form for its volume and centroid.
type measured interface {
	measure() (volume float64, centroid vec, ok bool)
}

// ray is the whole line through origin; the direction need not have length one.
type ray struct{ origin, direction vec }

func (r ray) at(t float64) vec { return r.origin.Add(r.direction.Scale(t)) }

// meets is false only if the line misses the box.
func (r *ray) meets(box *model.Box) bool {
	from, to := math.Inf(-1), math.Inf(1)
	for axis := range 3 {
		near := (box.Min[axis] - r.origin[axis]) / r.direction[axis]
		far := (box.Max[axis] - r.origin[axis]) / r.direction[axis]
		if near > far {
			near, far = far, near
		}
		if near > from {
			from = near
		}
		if far < to {
			to = far
		}
	}
	return from <= to
}

type span struct{ from, to float64 }

func (s span) length() float64 { return s.to - s.from }

func (s span) middle() float64 { return (s.from + s.to) / 2 }

// covers reports whether one of the spans holds all from one parameter to another.
func covers(spans []span, from, to float64) bool {
	for _, inside := range spans {
		if inside.from < from && inside.to > to {
			return true
		}
	}
	return false
}

// probes are square to each other but to no axis, so that they do not graze the faces of ordinary shapes.
var probes = func() [3]vec {
	a := vec{0.9963, 0.0617, 0.0593}.Unit()
	b := vec{0.0371, -0.0449, 1}.Cross(a).Unit()
	return [3]vec{a, b, a.Cross(b)}
}()

// askew turns a unit normal a little, so that a line along it does not run in a face or through an edge.
func askew(normal vec) vec { return normal.Add(vec{0.0171, 0.0113, 0.0137}).Unit() }

// Contains reports whether a point is inside by more than a margin, which may be zero.
func Contains(s Solid, point vec, margin float64) bool {
	buffer := make([]span, 0, 8)
	for _, direction := range probes {
		if !covers(s.spans(ray{point, direction}, buffer), -margin, margin) {
			return false
		}
	}
	return true
}

type placed struct {
	inner       Solid
	to, inverse model.Transform
}

// Place moves, turns, scales or mirrors a solid.
func Place(s Solid, to model.Transform) Solid {
	if to == model.NoMove() {
		return s
	}
	if already, ok := s.(*placed); ok {
		return Place(already.inner, to.Mul(already.to))
	}
	return &placed{s, to, to.Inverse()}
}

func (p *placed) flat() bool { return p.inner.flat() }

func (p *placed) hold() model.Box { return Moved(p.inner.hold(), p.to) }

func (p *placed) spans(line ray, into []span) []span {
	return p.inner.spans(ray{p.inverse.Point(line.origin), p.inverse.Direction(line.direction)}, into)
}

func (p *placed) facets(job *faceting, v view) faceted {
	v.place = v.place.Mul(p.to)
	return p.inner.facets(job, v)
}

func (p *placed) farthest(direction vec) tip {
	inner := p.inner.farthest(vec{p.to.X.Dot(direction), p.to.Y.Dot(direction), p.to.Z.Dot(direction)})
	return tip{p.to.Point(inner.at), p.to.Point(inner.within)}
}

func (p *placed) measure() (volume float64, centroid vec, ok bool) {
	if inner, is := p.inner.(measured); is {
		volume, centroid, ok = inner.measure()
	}
	return volume * math.Abs(p.to.Det()), p.to.Point(centroid), ok
}

func scaling(x, y, z float64) model.Transform {
	return model.Transform{X: vec{x, 0, 0}, Y: vec{0, y, 0}, Z: vec{0, 0, z}}
}

// stretch is about the most that a transform lengthens anything.
func stretch(t model.Transform) float64 { return max(t.X.Len(), t.Y.Len(), t.Z.Len()) }
