package solid

import (
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// Operator is a regularized set operation.
type Operator uint8

// The operators. Difference is the first operand less the second.
const (
	Union Operator = iota
	Intersection
	Difference
)

func (op Operator) holds(inFirst, inSecond bool) bool {
	switch op {
	case Union:
		return inFirst || inSecond
	case Intersection:
		return inFirst && inSecond
	}
	return inFirst && !inSecond
}

type boolean struct {
	op            Operator
	first, second Solid
	box           model.Box
}

// Combine applies an operator.
func Combine(op Operator, first, second Solid) Solid {
	box := first.hold()
	switch op {
	case Union:
		box = box.Union(second.hold())
	case Intersection:
		box = common(box, second.hold())
	case Difference:
	}
	return &boolean{op, first, second, box}
}

// UnionOf gives the union of one or more solids.
func UnionOf(solids ...Solid) Solid {
	if len(solids) == 1 {
		return solids[0]
	}
	half := len(solids) / 2
	return Combine(Union, UnionOf(solids[:half]...), UnionOf(solids[half:]...))
}

// balanced rewrites chains, so that a plate from which a thousand holes are taken in turn is cut once, by all of them.
func balanced(s Solid) Solid {
	if p, ok := s.(*placed); ok {
		return Place(balanced(p.inner), p.to)
	}
	top, ok := s.(*boolean)
	if !ok {
		return s
	}
	if top.op == Intersection {
		return Combine(Intersection, balanced(top.first), balanced(top.second))
	}
	var others []Solid
	for link := top; link != nil && link.op == top.op; link, _ = s.(*boolean) {
		others = append(others, balanced(link.second))
		s = link.first
	}
	return Combine(top.op, balanced(s), UnionOf(others...))
}

func (b *boolean) flat() bool { return b.first.flat() && b.second.flat() }

func (b *boolean) hold() model.Box { return b.box }

func (b *boolean) farthest(direction vec) tip {
	first := b.first.farthest(direction)
	if b.op == Difference {
		return first
	}
	second := b.second.farthest(direction)
	secondIsFarther := second.at.Dot(direction) > first.at.Dot(direction)
	if secondIsFarther == (b.op == Union) {
		return second
	}
	return first
}

// sliver is the length of line below which a span or a gap is rounding error; dropping it regularizes.
const sliver = 1e-7

func (b *boolean) spans(line ray, into []span) []span {
	if !b.box.Known || !line.meets(&b.box) {
		return into
	}
	start := len(into)
	into = b.first.spans(line, into)
	seam := len(into)
	if seam == start && b.op != Union {
		return into
	}
	into = b.second.spans(line, into)
	end := len(into)
	into = b.op.merge(into[start:seam], into[seam:end], into)
	return slices.Delete(into, start, end)
}

// merge appends the result of the operator on two lists of spans.
func (op Operator) merge(first, second, into []span) []span {
	edge := func(spans []span, n int) float64 {
		if n%2 == 0 {
			return spans[n/2].from
		}
		return spans[n/2].to
	}
	start := len(into)
	inside := false
	from := 0.0
	// i and j count the ends of spans passed, so an odd count means inside.
	for i, j := 0, 0; i < 2*len(first) || j < 2*len(second); {
		var t float64
		if j == 2*len(second) || i < 2*len(first) && edge(first, i) <= edge(second, j) {
			t = edge(first, i)
			i++
		} else {
			t = edge(second, j)
			j++
		}
		if op.holds(i%2 == 1, j%2 == 1) == inside {
			continue
		}
		inside = !inside
		switch {
		case inside:
			from = t
		case len(into) > start && from-into[len(into)-1].to < sliver:
			into[len(into)-1].to = t
		case t-from > sliver:
			into = append(into, span{from, t})
		}
	}
	return into
}

// facets keeps of each operand the faces that bound the result. Where faces coincide the
// first operand's stand, so the second's need the same state on both their sides.
func (b *boolean) facets(job *faceting, v view) faceted {
	v = v.within(b.box)
	if !v.window.Known || !job.spend(1) {
		return faceted{solid: nothing}
	}
	first := b.first.facets(job, v)
	if b.op == Difference {
		v.swell = -v.swell
	}
	second := b.second.facets(job, v)
	result := faceted{solid: Combine(b.op, first.solid, second.solid), operands: first.operands + second.operands}
	shared := common(Grow(first.solid.hold(), 100*onPlane), Grow(second.solid.hold(), 100*onPlane))
	byFirst, bySecond := newCutter(first, shared, job), newCutter(second, shared, job)
	switch b.op {
	case Union:
		result.faces = bySecond.keep(first.faces, func(s sides) bool { return !s.front })
		result.faces = append(result.faces, byFirst.keep(second.faces, sides.neither)...)
	case Intersection:
		result.faces = bySecond.keep(first.faces, func(s sides) bool { return s.back })
		result.faces = append(result.faces, byFirst.keep(second.faces, sides.both)...)
	case Difference:
		result.faces = bySecond.keep(first.faces, func(s sides) bool { return !s.back })
		for _, face := range byFirst.keep(second.faces, sides.both) {
			result.faces = append(result.faces, face.flipped())
		}
	}
	return result
}
