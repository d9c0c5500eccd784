// Package solid evaluates constructive solid geometry.
//
// A solid answers two questions. Where does a line run inside it? That is exact for the primitives, and
// gives membership and the volume of curved solids. What polygons bound it? These approximate curved
// faces, and give the mesh, the bounds, sections, and the volume of solids with flat faces only.
package solid

import (
	"math"

	"github.com/zonegraph/zonegraph/model"
)

type vec = model.Vec

// Segments is how many straight pieces draw a full circle. A cylinder drawn so has 0.3% too little volume.
const Segments = 48

// Solid is a bounded region of space. It is safe for concurrent use.
type Solid interface {
	// spans appends, in rising order, the stretches of the line that lie inside.
	spans(line ray, into []span) []span
	// polygons returns convex faces, anticlockwise from outside. The caller must not change them.
	polygons(work *budget) []polygon
	// flat reports whether the polygons are exact.
	flat() bool
}

// measured is a solid with a closed form for its volume and centroid.
type measured interface {
	measure() (volume float64, centroid vec, ok bool)
}

// ray is the whole line through origin; the direction need not have length one.
type ray struct{ origin, direction vec }

func (r ray) at(t float64) vec { return r.origin.Add(r.direction.Scale(t)) }

type span struct{ from, to float64 }

// probes are square to each other but to no axis, so that they do not graze the faces of ordinary shapes.
var probes = func() [3]vec {
	a := vec{0.9963, 0.0617, 0.0593}.Unit()
	b := vec{0.0371, -0.0449, 1}.Cross(a).Unit()
	return [3]vec{a, b, a.Cross(b)}
}()

// Contains reports whether a point is inside by more than a margin, which may be zero.
func Contains(s Solid, point vec, margin float64) bool {
	buffer := make([]span, 0, 8)
	for _, direction := range probes {
		covered := false
		for _, inside := range s.spans(ray{point, direction}, buffer) {
			covered = covered || inside.from < -margin && inside.to > margin
		}
		if !covered {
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
	if already, ok := s.(*placed); ok {
		s, to = already.inner, to.Mul(already.to)
	}
	return &placed{s, to, to.Inverse()}
}

func (p *placed) flat() bool { return p.inner.flat() }

func (p *placed) spans(line ray, into []span) []span {
	return p.inner.spans(ray{p.inverse.Point(line.origin), p.inverse.Direction(line.direction)}, into)
}

func (p *placed) polygons(work *budget) (moved []polygon) {
	mirrored := p.to.Det() < 0
	for _, face := range p.inner.polygons(work) {
		points := make([]vec, len(face.points))
		for i, point := range face.points {
			if mirrored {
				i = len(points) - 1 - i
			}
			points[i] = p.to.Point(point)
		}
		moved = appendPolygon(moved, points...)
	}
	return moved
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
