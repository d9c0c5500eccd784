package brep

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
)

// closedForm is what is known of a solid, in its own coordinates.
type closedForm struct {
	volume   float64
	centroid vec
	reach    func(direction vec) float64
}

// A family writes a solid of about a size. Thin is its wall over its size, and bend the angle that its curved faces span.
type family func(w *writer, size, thin, bend float64) closedForm

func discReach(d vec, radius, z float64) float64 { return radius*math.Hypot(d[0], d[1]) + z*d[2] }

// arcReach is for an arc about the z axis that spans an angle, evenly about +x.
func arcReach(d vec, radius, angle float64) float64 {
	off := max(math.Abs(math.Atan2(d[1], d[0]))-angle/2, 0)
	return radius * math.Hypot(d[0], d[1]) * math.Cos(off)
}

func tube(w *writer, size, thin, bend float64) closedForm {
	outer, length := size*bend/6, size
	inner := outer * (1 - thin)
	a, b, c, d := w.rim(outer, 0), w.rim(outer, length), w.rim(inner, 0), w.rim(inner, length)
	w.solid(w.floor(w.bound("-"+a), w.bound(c)), w.lid(length, w.bound(b), w.bound("-"+d)),
		w.face(w.cylinder(outer), "T", w.bound(a), w.bound("-"+b)), w.face(w.cylinder(inner), "F", w.bound("-"+c), w.bound(d)))
	return closedForm{pi * (outer*outer - inner*inner) * length, vec{0, 0, length / 2}, func(d vec) float64 {
		return max(discReach(d, outer, 0), discReach(d, outer, length))
	}}
}

// sector writes the edges of a piece of a ring, anticlockwise from its first inner corner, and gives the corners too.
func sector(w *writer, inner, outer, angle, z float64) (edges [4]string, corners [4]vec) {
	sin, cos := math.Sincos(angle / 2)
	corners = [4]vec{
		{inner * cos, -inner * sin, z}, {outer * cos, -outer * sin, z},
		{outer * cos, outer * sin, z}, {inner * cos, inner * sin, z},
	}
	return [4]string{
		w.straight(corners[0], corners[1]), w.edge(corners[1], corners[2], w.circle(vec{0, 0, z}, zAxis, outer)),
		w.straight(corners[2], corners[3]), w.edge(corners[3], corners[0], w.circle(vec{0, 0, z}, vec{0, 0, -1}, inner)),
	}, corners
}

func sectorForm(inner, outer, angle, length float64) closedForm {
	area := angle / 2 * (outer - inner) * (outer + inner)
	x := 2 * math.Sin(angle/2) / 3 * (outer - inner) * (outer*outer + outer*inner + inner*inner) / area
	return closedForm{area * length, vec{x, 0, length / 2}, func(d vec) float64 {
		return max(arcReach(d, inner, angle), arcReach(d, outer, angle)) + max(length*d[2], 0)
	}}
}

func camberedPlate(w *writer, size, thin, bend float64) closedForm {
	inner := size / bend
	outer, length := inner+thin*size, size/2
	low, from := sector(w, inner, outer, bend, 0)
	high, to := sector(w, inner, outer, bend, length)
	var up [4]string
	for i := range up {
		up[i] = w.straight(from[i], to[i])
	}
	wall := func(i int) string { return w.bound(low[i], up[(i+1)%4], "-"+high[i], "-"+up[i]) }
	end := func(i int) string { return w.face(w.plane(from[i], from[i+1].Sub(from[i]).Cross(zAxis)), "T", wall(i)) }
	w.solid(w.floor(w.bound("-"+low[3], "-"+low[2], "-"+low[1], "-"+low[0])), w.lid(length, w.bound(high[:]...)),
		end(0), w.face(w.cylinder(outer), "T", wall(1)), end(2), w.face(w.cylinder(inner), "F", wall(3)))
	return sectorForm(inner, outer, bend, length)
}

func extrudedCamber(w *writer, size, thin, bend float64) closedForm {
	inner := size / bend
	edges, _ := sector(w, inner, inner+thin*size, bend, 0)
	w.add("EXTRUDED_FACE_SOLID('',%v,%v,%v)", w.lid(0, w.bound(edges[:]...)), w.direction(zAxis), size/2)
	return sectorForm(inner, inner+thin*size, bend, size/2)
}

func revolvedCamber(w *writer, size, thin, bend float64) closedForm {
	inner := size / bend
	outer := inner + thin*size
	start := vec{math.Cos(bend / 2), -math.Sin(bend / 2), 0}
	top := vec{0, 0, size / 2}
	outline := w.polygon(start.Scale(inner), start.Scale(outer), start.Scale(outer).Add(top), start.Scale(inner).Add(top))
	w.add("REVOLVED_FACE_SOLID('',%v,%v,%v)", w.face(w.plane(vec{}, start.Cross(zAxis)), "T", outline), w.upright(), bend)
	return sectorForm(inner, outer, bend, size/2)
}

// dish lies between two caps of spheres on one rim.
func dish(w *writer, size, thin, bend float64) closedForm {
	radius := size / 2
	low := radius * math.Tan(bend/4)
	high := low + thin*size
	rim := w.rim(radius, 0)
	ball := func(height float64) float64 { return (radius*radius + height*height) / (2 * height) }
	volume := func(height float64) float64 { return pi * height * (3*radius*radius + height*height) / 6 }
	moment := func(height float64) float64 { return pi * height * height * (2*radius*radius + height*height) / 12 }
	w.solid(w.face(w.sphere(high-ball(high), ball(high)), "T", w.bound(rim)),
		w.face(w.sphere(low-ball(low), ball(low)), "F", w.bound("-"+rim)))
	own := volume(high) - volume(low)
	return closedForm{own, vec{0, 0, (moment(high) - moment(low)) / own}, func(d vec) float64 {
		if high-ball(high)+ball(high)*d[2] > 0 {
			return ball(high) + (high-ball(high))*d[2]
		}
		return discReach(d, radius, 0)
	}}
}

func hollowRing(w *writer, size, thin, _ float64) closedForm {
	major, outer := size/3, size/8
	inner := outer * (1 - thin)
	w.hollow(w.face(w.torus(major, outer), "T", w.dot(vec{major + outer})), w.face(w.torus(major, inner), "T", w.dot(vec{major + inner})))
	return closedForm{2 * pi * pi * major * (outer*outer - inner*inner), vec{}, func(d vec) float64 { return discReach(d, major, 0) + outer }}
}

func cone(w *writer, size, _, bend float64) closedForm {
	radius := size / 2
	height := radius * math.Tan(bend/2)
	rim := w.rim(radius, height)
	surface := w.add("CONICAL_SURFACE('',%v,0.,%v)", w.level(0), pi/2-bend/2)
	w.solid(w.face(surface, "T", w.bound("-"+rim)), w.lid(height, w.bound(rim)))
	return closedForm{pi * radius * radius * height / 3, vec{0, 0, 0.75 * height}, func(d vec) float64 {
		return max(discReach(d, radius, height), 0)
	}}
}

// arch is a spline plate between two parabolas that are one above the other, and that meet at their ends.
func arch(w *writer, size, thin, bend float64) closedForm {
	low := size * bend / 8
	high := low + thin*size
	corners := [4]vec{{0, 0, 0}, {size, 0, 0}, {size, size, 0}, {0, size, 0}}
	controls := func(y, rise float64) []vec { return []vec{{0, y, 0}, {size / 2, y, 2 * rise}, {size, y, 0}} }
	parabola := func(y, rise float64) string {
		points := controls(y, rise)
		return w.edge(points[0], points[2], w.add("BEZIER_CURVE('',2,%v,.UNSPECIFIED.,.F.,.F.)", w.points(points...)))
	}
	a, b, c, d := parabola(0, low), parabola(0, high), parabola(size, low), parabola(size, high)
	left, right := w.straight(corners[0], corners[3]), w.straight(corners[1], corners[2])
	w.solid(w.face(w.net(controls(0, high), controls(size, high)), "F", w.bound(b, right, "-"+d, "-"+left)),
		w.face(w.net(controls(0, low), controls(size, low)), "T", w.bound(left, c, "-"+right, "-"+a)),
		w.face(w.plane(corners[0], yAxis), "F", w.bound(a, "-"+b)), w.face(w.plane(corners[3], yAxis), "T", w.bound(d, "-"+c)))
	return closedForm{2 * size * size * (high - low) / 3, vec{size / 2, size / 2, 0.4 * (high + low)}, func(d vec) float64 {
		best := max(size*d[0], 0)
		if t := 0.5 + size*d[0]/(8*high*d[2]); d[2] > 0 && t > 0 && t < 1 {
			best = size*t*d[0] + 4*high*t*(1-t)*d[2]
		}
		return best + max(size*d[1], 0)
	}}
}

func TestThinObliqueAndGentlyCurvedSolidsMatchClosedForms(t *testing.T) {
	for name, write := range map[string]family{
		"tube": tube, "cambered plate": camberedPlate, "extruded camber": extrudedCamber, "revolved camber": revolvedCamber,
		"dish": dish, "hollow ring": hollowRing, "cone": cone, "arch": arch,
	} {
		random := rand.New(rand.NewPCG(13, uint64(len(name))))
		between := func(low, high float64) float64 { return low * math.Pow(high/low, random.Float64()) }
		anyWay := func() vec { return vec{random.NormFloat64(), random.NormFloat64(), random.NormFloat64()}.Unit() }
		const cases = 16
		for i := range cases {
			size := math.Pow(300_000, float64(i)/(cases-1))
			thin, bend := between(2e-4, 0.1), between(0.005, 3)
			w := newWriter()
			w.place = record.Frame(anyWay(), anyWay())
			w.place.Origin = anyWay().Scale(between(1, 100_000))
			t.Run(fmt.Sprintf("%s of %.3g mm, thin %.2g, bend %.2g", name, size, thin, bend), func(t *testing.T) {
				want := write(w, size, thin, bend)
				s := w.read(t)
				checkSolid(t, s, want.volume)
				checkNear(t, "the centroid's distance", distance(s.Centroid, w.place.Point(want.centroid)), 0, size/1000)
				checkBox(t, s.Bounds, boxAt(want.reach, &w.place).Numbers(), min(size*1e-4, 0.25))
			})
		}
	}
}
