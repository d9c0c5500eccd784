package brep

import (
	"fmt"
	"math"

	"github.com/zonegraph/zonegraph/importer/internal/step/record"
)

// interval is the range of a parameter.
type interval struct {
	low, high float64
	periodic  bool
	// pieces is how many straight pieces follow the shape roughly; 1 for what is straight.
	pieces int
}

var (
	endless  = interval{math.Inf(-1), math.Inf(1), false, 1}
	fullTurn = interval{0, 2 * math.Pi, true, 16}
)

func (in interval) size() float64 { return in.high - in.low }

func (in interval) bounded() bool { return !math.IsInf(in.size(), 0) }

// fold brings a parameter into the range.
func (in interval) fold(t float64) float64 {
	if in.periodic {
		return t - math.Floor((t-in.low)/in.size())*in.size()
	}
	return min(max(t, in.low), in.high)
}

// nearest gives the value for t that is closest to another.
func (in interval) nearest(t, to float64) float64 {
	if in.periodic {
		return t - math.Round((t-to)/in.size())*in.size()
	}
	return t
}

type curve struct {
	interval
	at func(t float64) vec
	// find gives the parameter of a point on the curve.
	find func(point vec) float64
	// circular means that the parameter is an angle; corners, that the curve bends only at whole numbers.
	circular, corners bool
}

const maxWrapping = 16

func (m *Mesher) curve(e record.Entity) (curve, error) {
	// Trims are not needed, since an edge's vertices give its ends.
	for range maxWrapping {
		if inner := e.Ref("curve_3d", "basis_curve"); inner.Exists() && !e.Is("offset_curve_3d") {
			e = inner
		}
	}
	switch e.Which("line", "conic", "b_spline_curve", "polyline") {
	case "line":
		start, okStart := record.Point(e.Ref("pnt"), m.scale.Length)
		direction, okDirection := record.Direction(e.Ref("dir").Ref("orientation"))
		if okStart && okDirection {
			return curve{
				interval: endless,
				at:       func(t float64) vec { return start.Add(direction.Scale(t)) },
				find:     func(p vec) float64 { return p.Sub(start).Dot(direction) },
			}, nil
		}
	case "conic":
		return m.conic(e)
	case "b_spline_curve":
		return m.splineCurve(e)
	case "polyline":
		if points, ok := m.points(e.Get("points")); ok && len(points) > 1 {
			c := numericCurve(interval{high: float64(len(points) - 1), pieces: len(points) - 1}, func(t float64) vec {
				i := min(max(int(t), 0), len(points)-2)
				return points[i].Add(points[i+1].Sub(points[i]).Scale(t - float64(i)))
			})
			c.corners = true
			return c, nil
		}
	}
	return curve{}, fmt.Errorf("the curve %s is not evaluated", e)
}

func (m *Mesher) points(list record.Value) (points []vec, ok bool) {
	for item := range list.Items() {
		point, ok := record.Point(item.Entity(), m.scale.Length)
		if !ok {
			return nil, false
		}
		points = append(points, point)
	}
	return points, true
}

func (m *Mesher) conic(e record.Entity) (curve, error) {
	place, ok := record.Placement(e.Ref("position"), m.scale.Length)
	a, b := m.length(e, "radius", "semi_axis_1", "semi_axis", "focal_dist"), m.length(e, "radius", "semi_axis_2", "semi_imag_axis", "focal_dist")
	if !ok || a == 0 || b == 0 {
		return curve{}, fmt.Errorf("%s has no usable position or size", e)
	}
	local := func(p vec) (x, y float64) {
		return p.Sub(place.Origin).Dot(place.X) / a, p.Sub(place.Origin).Dot(place.Y) / b
	}
	c := curve{interval: endless}
	c.pieces = 4
	switch e.Which("hyperbola", "parabola") {
	case "hyperbola":
		c.at = func(t float64) vec { return place.Point(vec{a * math.Cosh(t), b * math.Sinh(t)}) }
		c.find = func(p vec) float64 { _, y := local(p); return math.Asinh(y) }
	case "parabola":
		c.at = func(t float64) vec { return place.Point(vec{a * t * t, 2 * a * t}) }
		c.find = func(p vec) float64 { _, y := local(p); return y / 2 }
	default:
		c.interval, c.circular = fullTurn, true
		c.at = func(t float64) vec { sin, cos := math.Sincos(t); return place.Point(vec{a * cos, b * sin}) }
		c.find = func(p vec) float64 { x, y := local(p); return math.Atan2(y, x) }
	}
	return c, nil
}

// numericCurve finds parameters by search.
func numericCurve(in interval, at func(float64) vec) curve {
	first, last := at(in.low), at(in.high)
	tolerance := 1e-5 * (at(in.low+in.size()/2).Sub(first).Len() + last.Sub(first).Len())
	in.periodic = last.Sub(first).Len() < tolerance
	folded := func(t float64) vec { return at(in.fold(t)) }
	return curve{interval: in, at: folded, find: func(point vec) float64 {
		switch {
		case point.Sub(first).Len() < tolerance:
			return in.low
		case point.Sub(last).Len() < tolerance:
			return in.high
		}
		samples := min(4*in.pieces+8, 1000)
		best, least := in.low, math.Inf(1)
		try := func(t float64) {
			if distance := folded(t).Sub(point).Len(); distance < least {
				best, least = t, distance
			}
		}
		stride := in.size() / float64(samples)
		for i := range samples + 1 {
			try(in.low + stride*float64(i))
		}
		for range 18 {
			stride /= 2
			from := best
			try(from - stride)
			try(from + stride)
		}
		return in.fold(best)
	}}
}

// sample follows the curve from one vertex to another, forward or against its parameter.
func (c curve) sample(from, to vec, forward bool, segments int) []vec {
	if c.pieces == 1 {
		return []vec{from, to}
	}
	start, end := c.find(from), c.find(to)
	if c.periodic {
		ahead := c.fold(c.low+end-start) - c.low
		if !forward {
			ahead = c.size() - ahead
		}
		if slack := c.size() * 1e-7; from == to || ahead < slack {
			ahead = c.size()
		}
		if end = start + ahead; !forward {
			end = start - ahead
		}
	}
	points := []vec{from}
	switch {
	case c.corners:
		for way, t := math.Copysign(1, end-start), start; ; {
			if t = way * (math.Floor(way*t) + 1); (end-t)*way <= 0 {
				break
			}
			points = append(points, c.at(t))
		}
	case c.circular:
		pieces := math.Ceil(math.Abs(end-start)/(2*math.Pi)*float64(segments) - 1e-6)
		for i := 1.0; i < pieces; i++ {
			points = append(points, c.at(start+(end-start)*i/pieces))
		}
	default:
		pieces := float64(min(max(c.pieces/3, 3), segments))
		for i := range int(pieces) {
			a, b := start+(end-start)*float64(i)/pieces, start+(end-start)*float64(i+1)/pieces
			points = c.refine(points, a, b, c.at(b), 2*math.Pi/float64(segments)/6, 5)
		}
		points = points[:len(points)-1]
	}
	return append(points, to)
}

// refine halves a stretch until its sag is a small part of its chord.
func (c curve) refine(points []vec, a, b float64, end vec, sag float64, depth int) []vec {
	start, mid := points[len(points)-1], c.at((a+b)/2)
	chord := end.Sub(start)
	if depth == 0 || mid.Sub(start).Cross(chord).Len() <= sag*chord.Dot(chord) {
		return append(points, end)
	}
	return c.refine(c.refine(points, a, (a+b)/2, mid, sag, depth-1), (a+b)/2, b, end, sag, depth-1)
}
