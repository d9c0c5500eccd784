package shape

import (
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// span is a straight piece of a curve, or an arc of a circle or an ellipse.
type span struct {
	// A straight span runs from a to b. The points of an arc are centre + a cos t + b sin t, for t from start to end.
	a, b, centre vec
	start, end   float64
	// extent is how much the curve's parameter rises along it.
	extent float64
}

func straight(from, to vec, extent float64) span { return span{a: from, b: to, extent: extent} }

func (s *span) isArc() bool { return s.start != s.end }

func (s *span) at(share float64) vec {
	if !s.isArc() {
		return s.a.Add(s.b.Sub(s.a).Scale(share))
	}
	sin, cos := math.Sincos(s.start + share*(s.end-s.start))
	return s.centre.Add(s.a.Scale(cos).Add(s.b.Scale(sin)))
}

// pace is the derivative of at.
func (s *span) pace(share float64) vec {
	if !s.isArc() {
		return s.b.Sub(s.a)
	}
	sin, cos := math.Sincos(s.start + share*(s.end-s.start))
	return s.b.Scale(cos).Sub(s.a.Scale(sin)).Scale(s.end - s.start)
}

func (s *span) length() (length float64) {
	if !s.isArc() || math.Abs(s.a.Len()-s.b.Len()) < tiny {
		return s.pace(0).Len()
	}
	const steps = 256
	for i := range steps {
		length += s.pace((float64(i)+0.5)/steps).Len() / steps
	}
	return length
}

// part runs backwards if the second share is the smaller.
func (s *span) part(from, to float64) span {
	extent := s.extent * math.Abs(to-from)
	if !s.isArc() {
		return straight(s.at(from), s.at(to), extent)
	}
	turn := s.end - s.start
	return span{s.a, s.b, s.centre, s.start + from*turn, s.start + to*turn, extent}
}

// curve is spans end to end. Its parameter starts at zero.
type curve []span

// polyline has a parameter that rises by one from each point to the next.
func polyline(points []vec) curve {
	c := make(curve, 0, len(points))
	for i := 1; i < len(points); i++ {
		c = append(c, straight(points[i-1], points[i], 1))
	}
	return c
}

// through is the arc through three points, or straight if they are in line.
func through(from, via, to vec) curve {
	u, v := via.Sub(from), to.Sub(from)
	normal := u.Cross(v)
	if normal.Len() <= 1e-7*u.Len()*v.Len() {
		return curve{straight(from, via, 0.5), straight(via, to, 0.5)}
	}
	a := v.Scale(u.Dot(u)).Sub(u.Scale(v.Dot(v))).Cross(normal).Scale(-0.5 / normal.Dot(normal))
	b := normal.Unit().Cross(a)
	last := v.Add(a)
	turn := math.Mod(math.Atan2(last.Dot(b), last.Dot(a))+2*math.Pi, 2*math.Pi)
	return curve{{a: a, b: b, centre: from.Sub(a), end: turn, extent: 1}}
}

// rounded is a polyline with a radius at each corner. Where two roundings would overlap, both are made smaller.
// The ends of one that is not closed have no radius.
func rounded(points []vec, radii []float64, isClosed bool) (c curve) {
	count := len(points)
	leg := func(i int) vec { return points[(i+1)%count].Sub(points[i%count]) }
	turns, reaches := make([]float64, count), make([]float64, count)
	for i := range points {
		turns[i] = math.Acos(max(-1, min(leg(i+count-1).Unit().Dot(leg(i).Unit()), 1)))
		if radii[i] > 0 && turns[i] > 1e-6 && turns[i] < math.Pi-1e-6 && (isClosed || i > 0 && i < count-1) {
			reaches[i] = radii[i] * math.Tan(turns[i]/2)
		}
	}
	room := func(i int) float64 { return leg(i).Len() / (reaches[i%count] + reaches[(i+1)%count] + 1e-300) }
	var last vec
	for i, corner := range points {
		reach := reaches[i] * min(1, room(i+count-1), room(i))
		in, out := leg(i+count-1).Unit(), leg(i).Unit()
		first := corner.Sub(in.Scale(reach))
		if i > 0 {
			c = append(c, straight(last, first, 1))
		}
		last = corner.Add(out.Scale(reach))
		if reach > tiny {
			radius := reach / math.Tan(turns[i]/2)
			inward := in.Cross(out).Cross(in).Unit().Scale(radius)
			c = append(c, span{a: inward.Scale(-1), b: in.Scale(radius), centre: first.Add(inward), end: turns[i]})
		}
	}
	if isClosed {
		c = append(c, straight(last, c[0].at(0), 1))
	}
	return c
}

func (c curve) reversed() curve {
	back := make(curve, len(c))
	for i := range c {
		back[len(c)-1-i] = c[i].part(1, 0)
	}
	return back
}

func (c curve) moved(to model.Transform) curve {
	moved := slices.Clone(c)
	for i, s := range c {
		if s.isArc() {
			moved[i].a, moved[i].b = to.Direction(s.a), to.Direction(s.b)
			moved[i].centre = to.Point(s.centre)
		} else {
			moved[i].a, moved[i].b = to.Point(s.a), to.Point(s.b)
		}
	}
	return moved
}

func (c curve) extent() (extent float64) {
	for i := range c {
		extent += c[i].extent
	}
	return extent
}

// byLength gives the curve its length for a parameter.
func (c curve) byLength() curve {
	measured := slices.Clone(c)
	for i := range c {
		measured[i].extent = c[i].length()
	}
	return measured
}

// at gives the point at a parameter, and the unit tangent.
func (c curve) at(t float64) (point, tangent vec) {
	for i := range c {
		s := &c[i]
		if t <= s.extent && s.extent > 0 || i == len(c)-1 {
			share := t / (s.extent + 1e-300)
			return s.at(share), s.pace(share).Unit()
		}
		t -= s.extent
	}
	return point, tangent
}

// part is what lies between two parameters. It runs backwards if the second is the smaller.
func (c curve) part(from, to float64) (part curve) {
	if to < from {
		return c.part(to, from).reversed()
	}
	for i := range c {
		s := &c[i]
		if low, high := max(from/s.extent, 0), min(to/s.extent, 1); high-low > 1e-9 {
			part = append(part, s.part(low, high))
		}
		from -= s.extent
		to -= s.extent
	}
	return part
}
