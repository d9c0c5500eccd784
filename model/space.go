package model

import "math"

// Vec is a point or a direction.
type Vec [3]float64

// Add returns v + w.
func (v Vec) Add(w Vec) Vec { return Vec{v[0] + w[0], v[1] + w[1], v[2] + w[2]} }

// Sub returns v - w.
func (v Vec) Sub(w Vec) Vec { return Vec{v[0] - w[0], v[1] - w[1], v[2] - w[2]} }

// Scale returns v times s.
func (v Vec) Scale(s float64) Vec { return Vec{v[0] * s, v[1] * s, v[2] * s} }

// Dot returns the scalar product.
func (v Vec) Dot(w Vec) float64 { return v[0]*w[0] + v[1]*w[1] + v[2]*w[2] }

// Cross returns the vector product.
func (v Vec) Cross(w Vec) Vec {
	return Vec{v[1]*w[2] - v[2]*w[1], v[2]*w[0] - v[0]*w[2], v[0]*w[1] - v[1]*w[0]}
}

// Len returns the length.
func (v Vec) Len() float64 { return math.Sqrt(v.Dot(v)) }

// Unit returns v with length one; the zero vector stays as it is.
func (v Vec) Unit() Vec {
	if length := v.Len(); length > 0 {
		return v.Scale(1 / length)
	}
	return v
}

// Transform is an affine map, given by the images of the three axes and of the origin.
type Transform struct{ X, Y, Z, Origin Vec }

// NoMove returns the identity.
func NoMove() Transform { return Transform{X: Vec{1, 0, 0}, Y: Vec{0, 1, 0}, Z: Vec{0, 0, 1}} }

// Direction maps a direction, which the origin does not affect.
func (t *Transform) Direction(v Vec) Vec {
	return Vec{
		t.X[0]*v[0] + t.Y[0]*v[1] + t.Z[0]*v[2],
		t.X[1]*v[0] + t.Y[1]*v[1] + t.Z[1]*v[2],
		t.X[2]*v[0] + t.Y[2]*v[1] + t.Z[2]*v[2],
	}
}

// Point maps a point.
func (t *Transform) Point(p Vec) Vec { return t.Direction(p).Add(t.Origin) }

// Mul returns the map that applies first, then t.
func (t *Transform) Mul(first Transform) Transform {
	return Transform{t.Direction(first.X), t.Direction(first.Y), t.Direction(first.Z), t.Point(first.Origin)}
}

// Det returns the factor by which t scales volumes; it is negative for a mirror.
func (t *Transform) Det() float64 { return t.X.Dot(t.Y.Cross(t.Z)) }

// Inverse returns the map that undoes t, whose determinant must not be zero.
func (t *Transform) Inverse() Transform {
	s := 1 / t.Det()
	a, b, c := t.Y.Cross(t.Z).Scale(s), t.Z.Cross(t.X).Scale(s), t.X.Cross(t.Y).Scale(s)
	inverse := Transform{X: Vec{a[0], b[0], c[0]}, Y: Vec{a[1], b[1], c[1]}, Z: Vec{a[2], b[2], c[2]}}
	inverse.Origin = inverse.Direction(t.Origin).Scale(-1)
	return inverse
}

// Box is aligned with the axes. The zero Box holds nothing.
type Box struct {
	Min, Max Vec
	// Known is false for the box that holds nothing.
	Known bool
}

// With returns the smallest box that holds b and p.
func (b Box) With(p Vec) Box {
	if !b.Known {
		return Box{p, p, true}
	}
	for axis := range p {
		b.Min[axis], b.Max[axis] = min(b.Min[axis], p[axis]), max(b.Max[axis], p[axis])
	}
	return b
}

// Union returns the smallest box that holds both.
func (b Box) Union(other Box) Box {
	if !other.Known {
		return b
	}
	return b.With(other.Min).With(other.Max)
}

// Numbers returns the least x, y and z, then the greatest, or nil for the box that holds nothing.
func (b Box) Numbers() []float64 {
	if !b.Known {
		return nil
	}
	return []float64{b.Min[0], b.Min[1], b.Min[2], b.Max[0], b.Max[1], b.Max[2]}
}
