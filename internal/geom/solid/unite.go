package solid

import "github.com/zonegraph/zonegraph/model"

// Unite makes one body of two, which may overlap.
func Unite(a, b *Body) *Body {
	mesh := &Mesh{}
	mesh.Append(a.Mesh, model.NoMove())
	mesh.Append(b.Mesh, model.NoMove())
	return NewBody(mesh, Combine(Union, a.solid, b.solid))
}

// Measure gives the volume and centroid of a body that is closed.
func (b *Body) Measure() (volume float64, centroid model.Vec, ok bool) {
	return Measure(b.solid, b.Mesh)
}
