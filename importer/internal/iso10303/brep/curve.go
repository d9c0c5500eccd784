package brep

import (
	"fmt"
	"math"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
)

type curve struct {
	interval
	at func(t float64) vec
	// invert gives the parameter of a point on the curve. It is nil if there is no formula.
	invert func(point vec) float64
	// corners are the parameters at which the direction jumps.
	corners []float64
	// straight means that it bends at its corners alone.
	straight bool
	// radius is set for a circle.
	radius float64
	// backwards is set if trims turn the curve against its parameter.
	backwards bool
}

// find gives the parameter of a point on the curve.
func (c *curve) find(point vec) float64 {
	if c.invert != nil {
		return c.invert(point)
	}
	first, last := c.at(c.low), c.at(c.high)
	toFirst, toLast := distance(point, first), distance(point, last)
	if min(toFirst, toLast) < 1e-5*distance(first, c.at(c.interval.at(0.5))) {
		if toFirst <= toLast {
			return c.low
		}
		return c.high
	}
	return c.least(func(t float64) float64 { return distance(c.at(t), point) })
}

// closeIfItMeets makes a bounded curve periodic if it ends where it starts.
func (c *curve) closeIfItMeets() *curve {
	at, first := c.at, c.at(c.low)
	if distance(first, at(c.high)) < 1e-5*distance(first, at(c.interval.at(0.5))) {
		c.periodic = true
		c.at = func(t float64) vec { return at(c.fold(t)) }
		c.corners = append([]float64{c.low}, c.corners...)
	}
	return c
}

// curve reads a curve without its trims, since an edge's vertices give its ends.
func (r *reader) curve(e record.Entity) (*curve, error) {
	if err := r.enter(e); err != nil {
		return nil, err
	}
	defer r.leave()
	switch e.Which("line", "conic", "b_spline_curve", "polyline", "surface_curve", "trimmed_curve", "composite_curve", "pcurve",
		"offset_curve_3d", "curve_replica") {
	case "line":
		return r.line(e)
	case "conic":
		return r.conic(e)
	case "b_spline_curve":
		return r.splineCurve(e)
	case "polyline":
		return r.polyline(e)
	case "surface_curve":
		return r.curve(e.Ref("curve_3d"))
	case "trimmed_curve":
		c, err := r.curve(e.Ref("basis_curve"))
		if err == nil && isFalse(e, "sense_agreement") {
			c.backwards = !c.backwards
		}
		return c, err
	case "composite_curve":
		return r.composite(e)
	case "pcurve":
		return r.pcurve(e)
	case "offset_curve_3d":
		return r.offsetCurve(e)
	case "curve_replica":
		return r.curveReplica(e)
	}
	return nil, fmt.Errorf("the curve %s is not evaluated", e)
}

func (r *reader) line(e record.Entity) (*curve, error) {
	start, okStart := record.Point(e.Ref("pnt"), r.scale.Length)
	direction, okDirection := record.Direction(e.Ref("dir").Ref("orientation"))
	if !okStart || !okDirection {
		return nil, fmt.Errorf("%s has no usable point or direction", e)
	}
	return &curve{
		interval: endless(r.length(e.Ref("dir"), "magnitude")),
		at:       func(t float64) vec { return start.Add(direction.Scale(t)) },
		invert:   func(p vec) float64 { return p.Sub(start).Dot(direction) },
		straight: true,
	}, nil
}

func (r *reader) polyline(e record.Entity) (*curve, error) {
	points, ok := r.points(e.Get("points"))
	if !ok || len(points) < 2 {
		return nil, fmt.Errorf("%s has points that cannot be read", e)
	}
	c := chain(len(points)-1, func(i int, share float64) vec { return between(points[i], points[i+1], share) })
	c.straight = true
	return c.closeIfItMeets(), nil
}

// chain joins links end to end. The parameter rises by one along each.
func chain(links int, at func(link int, share float64) vec) *curve {
	c := &curve{interval: interval{high: float64(links), unit: 1}}
	for i := range links + 1 {
		c.knots = append(c.knots, float64(i))
	}
	c.corners, c.stations = c.knots[1:links], c.knots
	c.at = func(t float64) vec {
		link := min(max(int(t), 0), links-1)
		return at(link, t-float64(link))
	}
	return c
}

func (r *reader) conic(e record.Entity) (*curve, error) {
	place, ok := record.Placement(e.Ref("position"), r.scale.Length)
	a := r.length(e, "radius", "semi_axis_1", "semi_axis1", "semi_axis", "focal_dist")
	b := r.length(e, "radius", "semi_axis_2", "semi_axis2", "semi_imag_axis", "focal_dist")
	if !ok || a == 0 || b == 0 {
		return nil, fmt.Errorf("%s has no usable position or size", e)
	}
	c := &curve{interval: endless(1)}
	switch e.Which("hyperbola", "parabola") {
	case "hyperbola":
		c.at = func(t float64) vec { return place.Point(vec{a * math.Cosh(t), b * math.Sinh(t)}) }
		c.invert = func(p vec) float64 { return math.Asinh(local(p, &place)[1] / b) }
	case "parabola":
		c.at = func(t float64) vec { return place.Point(vec{a * t * t, 2 * a * t}) }
		c.invert = func(p vec) float64 { return local(p, &place)[1] / b / 2 }
	default:
		c.interval = fullTurn(r.scale.Angle)
		c.at = func(t float64) vec {
			sin, cos := math.Sincos(t)
			return place.Point(vec{a * cos, b * sin})
		}
		c.invert = func(point vec) float64 {
			p := local(point, &place)
			return math.Atan2(p[1]/b, p[0]/a)
		}
		if a == b {
			c.radius = math.Abs(a)
		}
	}
	return c, nil
}

// mapped is the curve with the same parameter whose points another function gives.
func (c *curve) mapped(at func(t float64) vec) *curve {
	return &curve{interval: c.interval, at: at, corners: c.corners, backwards: c.backwards}
}

// pcurve lays a curve in a surface's parameters on that surface.
func (r *reader) pcurve(e record.Entity) (*curve, error) {
	s, err := r.surface(e.Ref("basis_surface"), nil)
	if err != nil {
		return nil, err
	}
	items := e.Ref("reference_to_curve").Refs("items")
	if len(items) == 0 {
		return nil, fmt.Errorf("%s has no curve", e)
	}
	scale := r.scale
	r.scale.Length = 1
	flat, err := r.stretch(items[0])
	if err != nil {
		flat.curve, err = r.curve(items[0])
	}
	r.scale = scale
	if err != nil {
		return nil, err
	}
	c := flat.curve.mapped(func(t float64) vec {
		p := flat.curve.at(t)
		return s.at(uv{p[0] * s.along[0].unit, p[1] * s.along[1].unit})
	})
	switch {
	case flat.start != flat.end:
		c.low, c.high = min(flat.start, flat.end), max(flat.start, flat.end)
		c.periodic, c.backwards = false, flat.end < flat.start
		c.knots = append(flat.curve.between([]float64{c.low}, c.knots, c.low, c.high), c.high)
		return c.closeIfItMeets(), nil
	case flat.curve.invert == nil:
		return nil, fmt.Errorf("%s has no length", e)
	}
	c.invert = func(point vec) float64 {
		p, _ := s.find(point, nil, 0)
		return flat.curve.invert(vec{p[0] / s.along[0].unit, p[1] / s.along[1].unit})
	}
	return c, nil
}

func (r *reader) offsetCurve(e record.Entity) (*curve, error) {
	basis, err := r.curve(e.Ref("basis_curve"))
	if err != nil {
		return nil, err
	}
	reference, ok := record.Direction(e.Ref("ref_direction"))
	if !ok || r.offsets >= maxOffsets {
		return nil, fmt.Errorf("%s has no usable direction, or is one offset of too many", e)
	}
	r.offsets++
	offset := r.length(e, "distance")
	if basis.backwards {
		offset = -offset
	}
	c := basis.mapped(func(t float64) vec { return basis.at(t).Add(reference.Cross(basis.tangent(t)).Unit().Scale(offset)) })
	if !c.bounded() {
		c.invert = basis.invert
	}
	return c, nil
}

// tangent is the derivative, by differences.
func (c *curve) tangent(t float64) vec {
	step := 1e-6 * c.size()
	if !c.bounded() {
		step = 1e-6 * (1 + math.Abs(t))
	}
	before, after := c.limit(t-step), c.limit(t+step)
	return c.at(after).Sub(c.at(before)).Scale(1 / (after - before))
}

func (r *reader) curveReplica(e record.Entity) (*curve, error) {
	parent, err := r.curve(e.Ref("parent_curve"))
	if err != nil {
		return nil, err
	}
	move, ok := record.Placement(e.Ref("transformation"), r.scale.Length)
	if !ok {
		return nil, fmt.Errorf("%s has no usable transformation", e)
	}
	back := move.Inverse()
	c := parent.mapped(func(t float64) vec { return move.Point(parent.at(t)) })
	c.invert = func(p vec) float64 { return parent.find(back.Point(p)) }
	c.straight = parent.straight
	return c, nil
}
