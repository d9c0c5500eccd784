package brep

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// This file serves formats that have no records, and give their curves and surfaces as plain numbers in millimetres.

// Curve has two ends, which may meet. It is safe for concurrent use.
type Curve struct{ stretch stretch }

// Polyline runs through two or more points.
func Polyline(points ...model.Vec) Curve {
	c := chain(len(points)-1, func(i int, share float64) vec { return between(points[i], points[i+1], share) })
	c.straight = true
	return Curve{stretch{c, c.low, c.high}}
}

// Arc starts on the x axis of a placement, and turns towards y by an angle. It is of an ellipse if the two radii differ.
func Arc(place model.Transform, alongX, alongY, angle float64) Curve {
	c := &curve{interval: fullTurn(1)}
	c.at = func(t float64) vec {
		sin, cos := math.Sincos(t)
		return place.Point(vec{alongX * cos, alongY * sin})
	}
	if alongX == alongY {
		c.radius = alongX
	}
	return Curve{stretch{c, 0, angle}}
}

// Knots is a B-spline's basis in one parameter. Each knot is listed as often as it counts.
type Knots struct {
	Degree int
	Values []float64
}

// Points is how many control points the basis is for.
func (k Knots) Points() int { return len(k.Values) - k.Degree - 1 }

func (k Knots) basis() (basis, bool) {
	fits := k.Degree >= 1 && k.Degree <= maxDegree && k.Degree < k.Points()
	return basis{k.Degree, k.Values}, fits && slices.IsSorted(k.Values) && usableRange(k.Values[k.Degree], k.Values[k.Points()])
}

var errSpline = errors.New("has a degree, knots, control points or weights that do not fit each other")

func withWeights(points []model.Vec, weights []float64) (controls []controlPoint, ok bool) {
	for i, p := range points {
		w := weights[i]
		if !(w >= 1e-12 && w <= 1e12) {
			return nil, false
		}
		controls = append(controls, controlPoint{p[0] * w, p[1] * w, p[2] * w, w})
	}
	return controls, true
}

// Spline is a NURBS curve, with a weight for each point. An error goes on from its name.
func Spline(knots Knots, points []model.Vec, weights []float64) (Curve, error) {
	b, fits := knots.basis()
	controls, ok := withWeights(points, weights)
	if !fits || !ok || knots.Points() != len(points) {
		return Curve{}, errSpline
	}
	c := b.curve(controls)
	return Curve{stretch{c, c.low, c.high}}, nil
}

// Points follows the curve from end to end.
func (c Curve) Points(accuracy Accuracy) []model.Vec {
	t := &topology{vertices: []vec{c.stretch.at(0), c.stretch.at(1)}, edges: []edge{{from: 0, to: 1, stretch: c.stretch}}}
	m := t.approximateWithin(surveyBudget/10, accuracy, false)
	points := []vec{t.vertices[0]}
	for _, chord := range m.chords[0] {
		points = append(points, m.mesh.Vertices[chord.to])
	}
	return points
}

// On lays a curve whose x and y are parameters on a surface.
func (c Curve) On(s Surface) Curve {
	flat := c.stretch.curve
	c.stretch.curve = flat.mapped(func(t float64) vec {
		p := flat.at(t)
		return s.surface.at(uv{p[0], p[1]})
	})
	return c
}

// Surface is safe for concurrent use.
type Surface struct {
	surface *surface
	// own is the part of it that its definition bounds, though a face may reach beyond.
	own extent
}

func whole(s *surface) Surface {
	return Surface{s, extent{uv{s.along[0].low, s.along[1].low}, uv{s.along[0].high, s.along[1].high}}}
}

// Plane is the xy plane of a placement.
func Plane(place model.Transform) Surface { return whole(planeAt(place, 1)) }

// SplineSurface is a NURBS surface. In its points and their weights, v varies fastest. An error goes on from its name.
func SplineSurface(u, v Knots, points []model.Vec, weights []float64) (Surface, error) {
	inU, fitsU := u.basis()
	inV, fitsV := v.basis()
	controls, ok := withWeights(points, weights)
	if !fitsU || !fitsV || !ok || u.Points()*v.Points() != len(points) {
		return Surface{}, errSpline
	}
	return whole((&net{u: inU, v: inV, points: controls, columns: v.Points()}).surface()), nil
}

// Extrusion is a curve moved by a vector.
func Extrusion(c Curve, by model.Vec) Surface {
	s := extrusion(c.stretch.curve, by.Unit(), 1)
	return Surface{s, extent{uv{c.stretch.start, 0}, uv{c.stretch.end, by.Len()}}}
}

// Cone lies about the z axis of a placement, with one radius at z = 0 and another at a height. With both alike it is a cylinder.
func Cone(place model.Transform, base, top, height float64) Surface {
	s := newReader(record.Scale{Length: 1, Angle: 1}).cone(place, base, (top-base)/height, nil)
	return Surface{s, extent{high: uv{2 * math.Pi, height}}}
}

// Sphere lies about the origin of a placement.
func Sphere(place model.Transform, radius float64) Surface {
	return whole(newReader(record.Scale{Length: 1, Angle: 1}).ring(place, 0, radius))
}

// Mesh covers the face that closed polygons bound, or without any the whole surface. The polygons may run either way.
// Its triangles run anticlockwise about the surface's normal, and its lines are its border. An error goes on from the face's name.
func (s Surface) Mesh(polygons [][]model.Vec, accuracy Accuracy) (*solid.Mesh, error) {
	mesh, err := s.mesh(polygons, accuracy, false)
	if !s.surface.closed() || len(polygons) == 0 {
		return mesh, err
	}
	// A loop on a closed surface bounds both its sides, of which the smaller is meant.
	other, otherErr := s.mesh(polygons, accuracy, true)
	if otherErr != nil || err == nil && areaOfMesh(mesh) <= areaOfMesh(other) {
		return mesh, err
	}
	return other, nil
}

func (s Surface) mesh(polygons [][]model.Vec, accuracy Accuracy, reversed bool) (*solid.Mesh, error) {
	r := newReader(record.Scale{})
	f := face{surface: new(*s.surface)} // a copy, since searches leave their seeds in it
	for _, corners := range polygons {
		var l loop
		for i, corner := range corners {
			l = r.appendSide(l, r.vertex(corner), r.vertex(corners[(i+1)%len(corners)]))
		}
		if len(l) < 3 {
			return nil, errNoRegion
		}
		if reversed {
			l.reverse()
		}
		f.loops = append(f.loops, l)
	}
	if len(polygons) == 0 {
		if size := s.own.size(); math.IsInf(size[0]+size[1], 0) {
			return nil, errNoRegion
		}
		f.rectangle = &s.own
	}
	f.hasSeam = hasSeam(f.loops)
	r.faces = []face{f}
	m := r.approximate(accuracy, false)
	if m.failure != nil {
		return nil, cmp.Or(errors.Unwrap(m.failure), m.failure)
	}
	return m.mesh, nil
}

func areaOfMesh(mesh *solid.Mesh) (area float64) {
	for _, t := range mesh.Triangles {
		first := mesh.Vertices[t[0]]
		area += mesh.Vertices[t[1]].Sub(first).Cross(mesh.Vertices[t[2]].Sub(first)).Len() / 2
	}
	return area
}
