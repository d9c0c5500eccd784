package solid

import (
	"math"
	"slices"
)

// frustum stands on the z axis from 0 to height.
type frustum struct{ base, top, height float64 }

// Frustum is a cylinder or cone on the z axis, with one radius at z = 0 and another at z = height.
func Frustum(base, top, height float64) Solid { return frustum{base, top, height} }

func (frustum) flat() bool { return false }

func (f frustum) measure() (volume float64, centroid vec, ok bool) {
	a, b := f.base, f.top
	squares := a*a + a*b + b*b
	return math.Pi * f.height * squares / 3, vec{0, 0, f.height * (a*a + 2*a*b + 3*b*b) / (4 * squares)}, true
}

func (f frustum) polygons(*budget) []polygon {
	return lathe([][2]float64{{0, 0}, {f.base, 0}, {f.top, f.height}, {0, f.height}})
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
	slope := (f.top - f.base) / f.height
	radius, widening := f.base+slope*o[2], slope*d[2]
	return negativeSpans(into, within, shift, o[0]*o[0]+o[1]*o[1]-radius*radius,
		2*(o[0]*d[0]+o[1]*d[1]-radius*widening), d[0]*d[0]+d[1]*d[1]-widening*widening)
}

type sphere struct{}

// Ellipsoid is centred on the origin, with the given semi-axes.
func Ellipsoid(x, y, z float64) Solid { return Place(sphere{}, scaling(x, y, z)) }

func (sphere) flat() bool { return false }

func (sphere) measure() (volume float64, centroid vec, ok bool) { return 4 * math.Pi / 3, vec{}, true }

func (sphere) polygons(*budget) []polygon {
	profile := arc(0, 1, -math.Pi/2, math.Pi)
	profile[0][0], profile[len(profile)-1][0] = 0, 0
	return lathe(profile)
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

func (t torus) measure() (volume float64, centroid vec, ok bool) { //nolint:unparam // the interface asks for a centroid
	return 2 * math.Pi * math.Pi * t.major * t.minor * t.minor, vec{}, true
}

func (t torus) polygons(*budget) []polygon { return lathe(arc(t.major, t.minor, 0, 2*math.Pi)) }

func (t torus) spans(line ray, into []span) []span {
	within, line, shift := nearSphere(line, (t.major+t.minor)*1.01)
	o, d := line.origin, line.direction
	// (|p|² + R² - r²)² = 4R²(x² + y²), and o is square to d.
	a, c, k := d.Dot(d), o.Dot(o)+t.major*t.major-t.minor*t.minor, 4*t.major*t.major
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

// negativeSpans appends where a polynomial, constant term first, is below zero.
func negativeSpans(into []span, within span, shift float64, coefficients ...float64) []span {
	if !(within.from < within.to) {
		return into
	}
	var buffer [6]float64
	from := within.from
	for _, to := range append(roots(buffer[:0], within, coefficients), within.to) {
		if to > from && evaluate(coefficients, (from+to)/2) < 0 {
			into = append(into, span{from + shift, to + shift})
		}
		from = to
	}
	return into
}

func evaluate(coefficients []float64, t float64) (value float64) {
	for i := len(coefficients) - 1; i >= 0; i-- {
		value = value*t + coefficients[i]
	}
	return value
}

// roots appends them in rising order. Above degree two, the derivative's roots bracket them.
func roots(into []float64, within span, coefficients []float64) []float64 {
	if len(coefficients) == 3 {
		c, b, a := coefficients[0], coefficients[1], coefficients[2]
		q := -(b + math.Copysign(math.Sqrt(b*b-4*a*c), b)) / 2
		for _, root := range [2]float64{min(q/a, c/q), max(q/a, c/q)} {
			if root > within.from && root < within.to {
				into = append(into, root)
			}
		}
		return into
	}
	derivative := make([]float64, len(coefficients)-1)
	for i := range derivative {
		derivative[i] = float64(i+1) * coefficients[i+1]
	}
	from := within.from
	for _, to := range append(roots(nil, within, derivative), within.to) {
		low, high := from, to
		from = to
		negative := evaluate(coefficients, low) < 0
		if negative == (evaluate(coefficients, high) < 0) {
			continue
		}
		for range 44 {
			if mid := (low + high) / 2; (evaluate(coefficients, mid) < 0) == negative {
				low = mid
			} else {
				high = mid
			}
		}
		into = append(into, (low+high)/2)
	}
	return into
}

// arc is a profile for lathe. It has half the usual segments, since the faces multiply.
func arc(centre, radius, start, sweep float64) (profile [][2]float64) {
	steps := int(math.Round(Segments / 2 * sweep / (2 * math.Pi)))
	for i := range steps + 1 {
		sin, cos := math.Sincos(start + sweep*float64(i)/float64(steps))
		profile = append(profile, [2]float64{centre + radius*cos, radius * sin})
	}
	return profile
}

// lathe turns a profile of (radius, z) about the z axis.
func lathe(profile [][2]float64) (faces []polygon) {
	ring := func(p [2]float64) []vec {
		points := make([]vec, Segments)
		for i := range points {
			sin, cos := math.Sincos(2 * math.Pi * float64(i) / Segments)
			points[i] = vec{p[0] * cos, p[0] * sin, p[1]}
		}
		return points
	}
	for i := 1; i < len(profile); i++ {
		from, to := profile[i-1], profile[i]
		low, high := ring(from), ring(to)
		switch {
		case from[1] == to[1] && from[0] == 0:
			slices.Reverse(high)
			faces = appendPolygon(faces, high...)
		case from[1] == to[1] && to[0] == 0:
			faces = appendPolygon(faces, low...)
		default:
			for j := range Segments {
				next := (j + 1) % Segments
				faces = appendPolygon(faces, slices.Compact([]vec{low[j], low[next], high[next], high[j]})...)
			}
		}
	}
	return faces
}
