package solid

import (
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// Unite makes one body of two, which may overlap.
func Unite(a, b *Body) *Body {
	mesh := &Mesh{}
	mesh.Append(a.Mesh, model.NoMove())
	mesh.Append(b.Mesh, model.NoMove())
	whole := NewBody(mesh, Combine(Union, a.solid, b.solid))
	whole.BoundBy(a.Bounds.Union(b.Bounds), func(place model.Transform) model.Box { return a.BoundsAt(&place).Union(b.BoundsAt(&place)) })
	return whole
}

// MayOverlapItself reports whether the body is several solids, of which two have boxes that overlap.
func (b *Body) MayOverlapItself() bool {
	const mostCompared = 200
	boxes := boxesOfUnion(b.solid, nil)
	for i, box := range boxes {
		overlaps := func(other model.Box) bool { return meet(Grow(box, -1000*onPlane), other) }
		if i > mostCompared || slices.ContainsFunc(boxes[:i], overlaps) {
			return true
		}
	}
	return false
}

func boxesOfUnion(s Solid, into []model.Box) []model.Box {
	if union, ok := s.(*boolean); ok && union.op == Union {
		return boxesOfUnion(union.second, boxesOfUnion(union.first, into))
	}
	return append(into, s.hold())
}

// BoundBy gives a new body its exact box, and the means to find that box when it is placed, instead of those of its mesh.
func (b *Body) BoundBy(bounds model.Box, boxAt func(place model.Transform) model.Box) {
	b.Bounds = bounds
	b.boxAt = boxAt
}

// Measure gives the volume and centroid of a body that is closed.
func (b *Body) Measure() (volume float64, centroid model.Vec, ok bool) {
	return Measure(b.solid, b.Mesh)
}
