package solid

import (
	"math"

	"github.com/zonegraph/zonegraph/model"
)

// frustum stands on the z axis from 0 to height.
type frustum struct{ base, top, height float64 }

// Frustum is a cylinder or cone on the z axis, with one radius at z = 0 and another at z = height.
func Frustum(base, top, height float64) Solid { return frustum{base, top, height} }

func (frustum) flat() bool { return false }

func (f frustum) hold() model.Box { return aroundAxis(max(f.base, f.top), 0, f.height) }

func (f frustum) measure() (volume float64, centroid vec, ok bool) {
	a, b := f.base, f.top
	squares := a*a + a*b + b*b
	return math.Pi * f.height * squares / 3, vec{0, 0, f.height * (a*a + 2*a*b + 3*b*b) / (4 * squares)}, true
}

func (f frustum) farthest(direction vec) tip {
	out := outward(direction)
	rims := []vec{out.Scale(f.base), out.Scale(f.top).Add(vec{0, 0, f.height})}
	return tipTowards(farthestOf(rims, direction), vec{0, 0, f.height / 2})
}

func (f frustum) facets(job *faceting, v view) faceted {
	l := newLathe(job, v)
	radius := min(max(f.base, f.top), l.radii.to)
	around := l.steps(l.sector, radius, 1, flatness/4)
	l.strays(radius * around.sag)
	swollen := 1.0
	if v.swell > 0 {
		swollen = 1 / (1 - around.sag)
	}
	return l.turn([]station{{0, 0}, {f.base * swollen, 0}, {f.top * swollen, f.height}, {0, f.height}}, around)
}

func (f frustum) spans(line ray, into []span) []span {
	within, line, shift := nearSphere(line, math.Hypot(max(f.base, f.top), f.height)*1.01)
	o, d := line.origin, line.direction
	if d[2] != 0 {
		a, b := -o[2]/d[2], (f.height-o[2])/d[2]
		within = span{max(within.from, min(a, b)), min(within.to, max(a, b))}
	} else if o[2] < 0 || o[2] > f.height {
		return into
	}
	across := d[0]*d[0] + d[1]*d[1]
	if across > 0 && within.from < within.to {
		// Restarting beside the axis keeps the digits that a long, thin rod needs.
		nearest := min(max(-(o[0]*d[0]+o[1]*d[1])/across, within.from), within.to)
		o = line.at(nearest)
		within = span{within.from - nearest, within.to - nearest}
		shift += nearest
	}
	slope := (f.top - f.base) / f.height
	radius := f.base + slope*o[2]
	widening := slope * d[2]
	return negativeSpans(into, within, shift,
		o[0]*o[0]+o[1]*o[1]-radius*radius, 2*(o[0]*d[0]+o[1]*d[1]-radius*widening), across-widening*widening)
}

type sphere struct{}

// Ellipsoid is centred on the origin, with the given semi-axes.
func Ellipsoid(x, y, z float64) Solid { return Place(sphere{}, scaling(x, y, z)) }

func (sphere) flat() bool { return false }

func (sphere) hold() model.Box { return aroundAxis(1, -1, 1) }

func (sphere) measure() (volume float64, centroid vec, ok bool) { return 4 * math.Pi / 3, vec{}, true }

func (sphere) farthest(direction vec) tip { return tipTowards(direction.Unit(), vec{}) }

func (sphere) facets(job *faceting, v view) faceted {
	l := newLathe(job, v)
	meridian := l.steps(l.sectorOfProfile(0), 1, 2, flatness)
	radius := min(1, l.radii.to+meridian.step)
	around := l.steps(l.sector, radius, 2, flatness/4)
	sag := meridian.sag + radius*around.sag
	l.strays(sag)
	swollen := 1.0
	if v.swell > 0 {
		swollen = 1 / (1 - sag)
	}
	profile := []station{{0, -swollen}}
	for _, angle := range meridian.angles {
		if sin, cos := math.Sincos(angle); cos > 1e-9 {
			profile = append(profile, station{swollen * cos, swollen * sin})
		}
	}
	sortByHeight(profile)
	return l.turn(append(profile, station{0, swollen}), around)
}

func (sphere) spans(line ray, into []span) []span {
	if inside, _, shift := nearSphere(line, 1); inside.from < inside.to {
		into = append(into, span{inside.from + shift, inside.to + shift})
	}
	return into
}

type torus struct{ major, minor float64 }

// Torus lies around the z axis. The major radius must be the greater.
func Torus(major, minor float64) Solid { return torus{major, minor} }

func (torus) flat() bool { return false }

func (t torus) hold() model.Box { return aroundAxis(t.major+t.minor, -t.minor, t.minor) }

func (t torus) measure() (volume float64, centroid vec, ok bool) { //nolint:unparam // the interface asks for a centroid
	return 2 * math.Pi * math.Pi * t.major * t.minor * t.minor, vec{}, true
}

func (t torus) farthest(direction vec) tip {
	core := outward(direction).Scale(t.major)
	return tipTowards(core.Add(direction.Unit().Scale(t.minor)), core)
}

func (t torus) facets(job *faceting, v view) faceted {
	l := newLathe(job, v)
	// A slender ring is nearly a rod: it needs, and can afford, more steps along it than round it.
	slenderness := min(math.Sqrt(t.major/t.minor), 8)
	around := l.steps(l.sector, t.major+t.minor, 3/slenderness, flatness/4)
	tube := l.steps(l.sectorOfProfile(t.major), t.minor, 2*slenderness, flatness)
	sag := (t.major+t.minor)*around.sag + t.minor*tube.sag
	l.strays(sag)
	minor := max(t.minor+1.05*v.swell*sag, 0)
	var profile []station
	for _, angle := range tube.angles {
		sin, cos := math.Sincos(angle)
		profile = append(profile, station{max(t.major+minor*cos, 0), minor * sin})
	}
	return l.turn(append(profile, profile[0]), around)
}

func (t torus) spans(line ray, into []span) []span {
	within, line, shift := nearSphere(line, (t.major+t.minor)*1.01)
	o, d := line.origin, line.direction
	// (|p|² + R² - r²)² = 4R²(x² + y²), and o is square to d.
	a := d.Dot(d)
	c := o.Dot(o) + t.major*t.major - t.minor*t.minor
	k := 4 * t.major * t.major
	return negativeSpans(into, within, shift,
		c*c-k*(o[0]*o[0]+o[1]*o[1]), -2*k*(o[0]*d[0]+o[1]*d[1]), 2*a*c-k*(d[0]*d[0]+d[1]*d[1]), 0, a*a)
}

// nearSphere restarts a line at its point nearest the origin, which keeps polynomials well
// conditioned, and gives its stretch inside a sphere. Adding shift gives the old parameter.
func nearSphere(line ray, radius float64) (inside span, restarted ray, shift float64) {
	speed := line.direction.Dot(line.direction)
	shift = -line.origin.Dot(line.direction) / speed
	line.origin = line.at(shift)
	half := math.Sqrt(max(0, radius*radius-line.origin.Dot(line.origin)) / speed)
	return span{-half, half}, line, shift
}

func aroundAxis(radius, bottom, top float64) model.Box {
	return model.Box{Min: vec{-radius, -radius, bottom}, Max: vec{radius, radius, top}, Known: true}
}

// outward is the unit vector square to the z axis that is nearest to a direction.
func outward(direction vec) vec {
	if direction[0] == 0 && direction[1] == 0 {
		return vec{1, 0, 0}
	}
	return vec{direction[0], direction[1], 0}.Unit()
}
