package solid

import "github.com/zonegraph/zonegraph/model"

// Solid is the space that the body fills.
func (b *Body) Solid() Solid { return b.solid }

// Placed gives the body moved.
func (b *Body) Placed(place model.Transform) *Body {
	mesh := &Mesh{}
	mesh.Append(b.Mesh, place)
	moved := NewBody(mesh, placeCurved(b.solid, place))
	moved.BoundBy(b.BoundsAt(&place), func(turn model.Transform) model.Box { return b.BoundsAt(new(turn.Mul(place))) })
	return moved
}

// placeCurved is Place, but the curved solids of a union stay evaluated, and so go on answering for themselves.
func placeCurved(s Solid, place model.Transform) Solid {
	if union, ok := s.(*boolean); ok && union.op == Union {
		return Combine(Union, placeCurved(union.first, place), placeCurved(union.second, place))
	}
	if e, ok := s.(*Evaluated); ok && !e.flat() {
		if moved, err := Evaluate(Place(e.Solid, place), e.tolerance); err == nil {
			moved.HasVolume = moved.HasVolume && e.HasVolume
			return moved
		}
	}
	return Place(s, place)
}
