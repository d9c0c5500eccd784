package ocx

import (
	"math"
	"slices"
	"strconv"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/brep"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/importer/internal/ocx/internal/plating"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

var curveKinds = []string{
	"Line3D", "PolyLine3D", "NURBS3D", "CircumArc3D", "Circle3D", "CircumCircle3D", "Ellipse3D", "CompositeCurve3D",
}

// joinGap is how far apart, in millimetres, the ends of two curves may be without a word.
const joinGap = 3

// curves reads all that an element holds, with composite ones taken apart.
func (r *reading) curves(holder *element) (curves []brep.Curve, err error) {
	for _, e := range holder.all(curveKinds...) {
		var more []brep.Curve
		if e.name == "CompositeCurve3D" {
			more, err = r.curves(e)
		} else {
			more = make([]brep.Curve, 1)
			more[0], err = r.curve(e)
		}
		if err != nil {
			holder.settle()
			return nil, err
		}
		curves = append(curves, more...)
	}
	if len(curves) == 0 {
		return nil, fault(holder, "has no curve of a known kind")
	}
	return curves, nil
}

func (r *reading) curve(e *element) (brep.Curve, error) {
	switch e.name {
	case "Line3D":
		ends, err := r.points(e, "StartPoint", "EndPoint")
		if err != nil {
			return brep.Curve{}, err
		}
		return brep.Polyline(ends...), nil
	case "PolyLine3D":
		points, err := r.pointList(e)
		if err != nil || len(points) < 2 {
			return brep.Curve{}, fault(e, "has too few points, or one that cannot be read")
		}
		if isTrue(e.attribute("isClosed")) {
			points = append(points, points[0])
		}
		return brep.Polyline(points...), nil
	case "NURBS3D":
		return r.spline(e)
	case "CircumArc3D":
		points, err := r.points(e, "StartPoint", "IntermediatePoint", "EndPoint")
		if err != nil {
			return brep.Curve{}, err
		}
		return arcThrough(points, false), nil
	case "CircumCircle3D":
		points, err := r.pointList(e)
		if err != nil || len(points) != 3 {
			return brep.Curve{}, fault(e, "has not three points that can be read")
		}
		return arcThrough(points, true), nil
	}
	return r.conic(e)
}

func isTrue(text string) bool { return text == "true" || text == "1" }

func (r *reading) pointList(e *element) (points []vec, err error) {
	if list := e.child("Point3DList", "Positions"); list != nil {
		e = list
	}
	for _, c := range e.all("Point3D") {
		p, err := r.point(c)
		if err != nil {
			return nil, err
		}
		points = append(points, p)
	}
	return points, nil
}

// arcThrough runs from the first of three points through the second. Points in a row give a straight line.
func arcThrough(p []vec, isWhole bool) brep.Curve {
	a, b := p[1].Sub(p[0]), p[2].Sub(p[0])
	normal := a.Cross(b)
	if normal.Len() <= 1e-7*a.Len()*b.Len() || normal.Len() < 1e-9 {
		return brep.Polyline(p...)
	}
	toCentre := b.Cross(normal).Scale(a.Dot(a)).Add(normal.Cross(a).Scale(b.Dot(b))).Scale(0.5 / normal.Dot(normal))
	place := frameAt(p[0].Add(toCentre), normal.Unit(), toCentre.Scale(-1))
	end := p[2].Sub(place.Origin)
	angle := math.Mod(math.Atan2(end.Dot(place.Y), end.Dot(place.X))+2*math.Pi, 2*math.Pi)
	if isWhole {
		angle = 2 * math.Pi
	}
	return brep.Arc(place, toCentre.Len(), toCentre.Len(), angle)
}

// frameAt has z for its z axis, and its x axis as near to a hint as can be.
func frameAt(origin, z, hint vec) model.Transform {
	place := record.Frame(z, hint)
	place.Origin = origin
	return place
}

func (r *reading) conic(e *element) (brep.Curve, error) {
	centre, err := r.points(e, "Center")
	if err != nil {
		return brep.Curve{}, err
	}
	major, minor := r.length(e, "Diameter", "MajorDiameter"), r.length(e, "Diameter", "MinorDiameter")
	along, normal := direction(e.child("MajorAxis")), direction(e.child("Normal"))
	if spanned := along.Cross(direction(e.child("MinorAxis"))).Unit(); normal == (vec{}) {
		normal = spanned
	}
	if normal == (vec{}) || major <= 0 || minor <= 0 {
		return brep.Curve{}, fault(e, "has no usable normal or diameter")
	}
	return brep.Arc(frameAt(centre[0], normal, along), major/2, minor/2, 2*math.Pi), nil
}

// knotsOf also takes a knot vector without its two outermost knots, which have no effect.
func knotsOf(properties, vector *element) brep.Knots {
	degree, _ := strconv.Atoi(properties.attribute("degree"))
	points, _ := strconv.Atoi(properties.attribute("numCtrlPts"))
	values, _ := parseNumbers(vector.attribute("value"))
	if len(values) > 0 && len(values) == points+degree-1 {
		values = slices.Concat(values[:1], values, values[len(values)-1:])
	}
	return brep.Knots{Degree: degree, Values: values}
}

// wrapped is for a closed spline whose knots count the first control points again at the end, where the file lists them once.
// The list has runs of count steps, each step being of size values.
func wrapped[T any](list []T, count, size int, knots brep.Knots) (whole []T) {
	lacking := knots.Points() - count
	if lacking < 1 || lacking > min(knots.Degree, count) || size < 1 || count > len(list) || size > len(list) || len(list)%(count*size) != 0 {
		return list
	}
	for run := range slices.Chunk(list, count*size) {
		whole = append(append(whole, run...), run[:lacking*size]...)
	}
	return whole
}

func (r *reading) controlPoints(e *element) (points []vec, weights []float64, err error) {
	for _, c := range e.child("ControlPtList").all("ControlPoint") {
		p, err := r.point(c)
		if err != nil {
			return nil, nil, err
		}
		weight := 1.0
		if text := c.attribute("weight"); text != "" {
			weight, _ = parseNumber(text)
		}
		points = append(points, p)
		weights = append(weights, weight)
	}
	return points, weights, nil
}

func (r *reading) spline(e *element) (brep.Curve, error) {
	points, weights, err := r.controlPoints(e)
	if err != nil {
		return brep.Curve{}, err
	}
	knots := knotsOf(e.child("NURBSproperties"), e.child("KnotVector"))
	c, err := brep.Spline(knots, wrapped(points, len(points), 1, knots), wrapped(weights, len(points), 1, knots))
	if err != nil {
		return c, fault(e, "%s", err)
	}
	return c, nil
}

// chains follows an element's curves, and joins those that meet.
func chains(holder *element, curves []brep.Curve, accuracy brep.Accuracy) ([][]vec, error) {
	var pieces [][]vec
	for _, c := range curves {
		points := c.Points(accuracy)
		box := plating.Bounds(points)
		if !(box.Min.Len()+box.Max.Len() < 4*largest) {
			return nil, fault(holder, "has a curve that is out of all range")
		}
		if solid.Diagonal(box) > 1e-6 {
			pieces = append(pieces, points)
		}
	}
	if len(pieces) == 0 {
		return nil, fault(holder, "has no length")
	}
	return plating.Chain(pieces, joinGap), nil
}

// rings reads a closed contour, which may be several.
func (r *reading) rings(holder *element, accuracy brep.Accuracy) ([]plating.Ring, error) {
	curves, err := r.curves(holder)
	if err != nil {
		return nil, err
	}
	return r.ringsOf(holder, curves, accuracy)
}

func (r *reading) ringsOf(holder *element, curves []brep.Curve, accuracy brep.Accuracy) (rings []plating.Ring, err error) {
	all, err := chains(holder, curves, accuracy)
	var open [][]vec
	for _, chain := range all {
		if chain[0].Sub(chain[len(chain)-1]).Len() > joinGap {
			open = append(open, chain)
		} else {
			rings = appendRing(rings, chain[:len(chain)-1])
		}
	}
	if open != nil {
		r.report(model.Warning, "ocx.contour", holder.line,
			"This %s does not close: it has %d loose ends, which were joined by straight lines. Check the shape.", holder.name, 2*len(open))
		for i, chain := range open {
			// Joining drops the first point of a piece, which here is not the last of another.
			open[i] = slices.Concat(chain[:1], chain, chain[len(chain)-1:])
		}
		for _, chain := range plating.Chain(open, math.Inf(1)) {
			rings = appendRing(rings, slices.Compact(chain))
		}
	}
	if err == nil && len(rings) == 0 {
		err = fault(holder, "encloses nothing")
	}
	return rings, err
}

// appendRing keeps only corners, so that a side is the same in however many pieces it was written.
func appendRing(rings []plating.Ring, points []vec) []plating.Ring {
	if len(points) < 3 {
		return rings
	}
	// The point that is farthest from any other is a corner, which the first need not be.
	first := 0
	for i, p := range points {
		if p.Sub(points[0]).Len() > points[first].Sub(points[0]).Len() {
			first = i
		}
	}
	ring := plating.Straighten(slices.Concat(points[first:], points[:first+1]))
	if len(ring) < 4 {
		return rings
	}
	return append(rings, ring[:len(ring)-1])
}
