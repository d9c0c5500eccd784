package shape

import (
	"errors"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

var errOpenOperand = errors.New("has an operand that is not closed")

// cutAll takes the cutters away from each piece.
func (r *reader) cutAll(pieces, cutters []piece) (left []piece, err error) {
	for _, p := range pieces {
		rest, err := r.cut(p, cutters)
		if err != nil {
			return nil, err
		}
		left = append(left, rest...)
	}
	return left, nil
}

// cut gives what is left of a piece, which may be nothing.
func (r *reader) cut(p piece, cutters []piece) ([]piece, error) {
	box := p.roughBox()
	var near []piece
	r.work += len(cutters)
	if r.work > mostWork {
		return nil, solid.ErrIntricate
	}
	for _, cutter := range cutters {
		if cutter.inside == nil {
			return nil, errOpenOperand
		}
		if solid.Overlap(box, cutter.roughBox()) {
			near = append(near, cutter.swollen())
		}
	}
	if len(near) == 0 {
		return []piece{p}, nil
	}
	left, err := r.combine(solid.Difference, []piece{p}, near)
	if errors.Is(err, solid.ErrEmpty) {
		return nil, nil
	}
	return left, err
}

// swollen makes a cutter a hair larger. Exporters round their numbers, so one that is meant to be flush would else leave a foil.
func (p piece) swollen() piece {
	const hair = 0.005
	box := solid.RoughBounds(p.inside)
	var factors vec
	for axis, along := range [3]vec{p.place.X, p.place.Y, p.place.Z} {
		factors[axis] = 1 + min(2*hair/((box.Max[axis]-box.Min[axis])*along.Len()+tiny), 1e-3)
	}
	grow := model.Transform{X: vec{factors[0]}, Y: vec{0, factors[1]}, Z: vec{0, 0, factors[2]}}
	middle := box.Min.Add(box.Max).Scale(0.5)
	grow.Origin = middle.Sub(grow.Direction(middle))
	p.place = p.place.Mul(grow)
	return p
}

// combine works about the middle of the first piece, so that no digits are lost far from the origin.
func (r *reader) combine(operator solid.Operator, first, second []piece) ([]piece, error) {
	if len(second) == 0 {
		return nil, solid.ErrEmpty
	}
	if r.work > mostWork {
		return nil, solid.ErrIntricate
	}
	const costOfCut, costOfTriangle = 1000, 10
	r.work += costOfCut + costOfTriangle*len(first[0].mesh.Triangles)
	box := first[0].roughBox()
	middle := box.Min.Add(box.Max).Scale(0.5)
	var operands [2][]solid.Solid
	for i, pieces := range [2][]piece{first, second} {
		for _, p := range pieces {
			if p.inside == nil {
				return nil, errOpenOperand
			}
			p.place.Origin = p.place.Origin.Sub(middle)
			operands[i] = append(operands[i], p.solid())
		}
	}
	whole := solid.Combine(operator, solid.UnionOf(operands[0]...), solid.UnionOf(operands[1]...))
	mesh, err := solid.Carve(whole, !r.CheckOnly)
	if errors.Is(err, solid.ErrIntricate) {
		r.work += mostWork
	}
	if err != nil {
		return nil, err
	}
	result := filled(mesh, first[0].fullness)
	return []piece{{result, shift(middle), first[0].colour}}, nil
}
