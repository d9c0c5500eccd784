package brep

import (
	"math"

	"github.com/zonegraph/zonegraph/internal/geom/earclip"
	"github.com/zonegraph/zonegraph/model"
)

type vec = model.Vec

// uv is a place in a surface's parameters, or in a plane.
type uv [2]float64

func (p uv) plus(q uv) uv { return uv{p[0] + q[0], p[1] + q[1]} }

func (p uv) minus(q uv) uv { return uv{p[0] - q[0], p[1] - q[1]} }

func (p uv) towards(q uv, share float64) uv {
	return uv{p[0] + share*(q[0]-p[0]), p[1] + share*(q[1]-p[1])}
}

func (p uv) squared() float64 { return p[0]*p[0] + p[1]*p[1] }

// turning is twice the area of a triangle, and is positive if it runs anticlockwise.
func turning(a, b, c uv) float64 { return earclip.Turning(a, b, c) }

// extent is a rectangle of parameters.
type extent struct{ low, high uv }

func noExtent() extent { return extent{uv{math.Inf(1), math.Inf(1)}, uv{math.Inf(-1), math.Inf(-1)}} }

func (e *extent) add(p uv) {
	for axis, value := range p {
		if value < e.low[axis] {
			e.low[axis] = value
		}
		if value > e.high[axis] {
			e.high[axis] = value
		}
	}
}

func (e *extent) size() uv { return e.high.minus(e.low) }

func (e *extent) centre() uv { return e.low.towards(e.high, 0.5) }

// The helpers below spell out their components, which the compiler makes much faster than chains of Vec's methods.

func distance(a, b vec) float64 {
	x, y, z := a[0]-b[0], a[1]-b[1], a[2]-b[2]
	return math.Sqrt(x*x + y*y + z*z)
}

func between(a, b vec, share float64) vec {
	return vec{a[0] + share*(b[0]-a[0]), a[1] + share*(b[1]-a[1]), a[2] + share*(b[2]-a[2])}
}

// across is the part of an offset that is square to a unit direction.
func across(offset, direction vec) vec {
	along := offset[0]*direction[0] + offset[1]*direction[1] + offset[2]*direction[2]
	return vec{offset[0] - along*direction[0], offset[1] - along*direction[1], offset[2] - along*direction[2]}
}

func diagonal(box model.Box) float64 { return distance(box.Min, box.Max) }

func boxOf(points []vec) model.Box {
	if len(points) == 0 {
		return model.Box{}
	}
	box := model.Box{Min: points[0], Max: points[0], Known: true}
	for i := range points {
		stretchBox(&box, &points[i])
	}
	return box
}

func stretchBox(box *model.Box, point *vec) {
	for axis := range 3 {
		if point[axis] < box.Min[axis] {
			box.Min[axis] = point[axis]
		} else if point[axis] > box.Max[axis] {
			box.Max[axis] = point[axis]
		}
	}
}

// rotate turns a point about the z axis of a placement.
func rotate(point vec, axis *model.Transform, angle float64) vec {
	p := local(point, axis)
	sin, cos := math.Sincos(angle)
	return axis.Point(vec{p[0]*cos - p[1]*sin, p[0]*sin + p[1]*cos, p[2]})
}

// local gives a point's coordinates in a placement that does not scale.
func local(point vec, place *model.Transform) vec {
	x, y, z := point[0]-place.Origin[0], point[1]-place.Origin[1], point[2]-place.Origin[2]
	return vec{
		x*place.X[0] + y*place.X[1] + z*place.X[2],
		x*place.Y[0] + y*place.Y[1] + z*place.Y[2],
		x*place.Z[0] + y*place.Z[1] + z*place.Z[2],
	}
}

// radial gives a point's distance from the z axis of a placement, and its height along it.
func radial(point vec, axis *model.Transform) (radius, height float64) {
	p := local(point, axis)
	return math.Sqrt(p[0]*p[0] + p[1]*p[1]), p[2]
}
