package solid

import "slices"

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
}

// Combine applies an operator.
func Combine(op Operator, first, second Solid) Solid { return &boolean{op, first, second} }

func (b *boolean) flat() bool { return b.first.flat() && b.second.flat() }

// sliver is the length of line below which a span or a gap is rounding error; dropping it regularizes.
const sliver = 1e-8

func (b *boolean) spans(line ray, into []span) []span {
	start := len(into)
	into = b.first.spans(line, into)
	between := len(into)
	if between == start && b.op != Union {
		return into
	}
	into = b.second.spans(line, into)
	end := len(into)
	// i and j count the ends of spans passed, so an odd count means inside.
	edge := func(n int) float64 {
		if n%2 == 0 {
			return into[n/2].from
		}
		return into[n/2].to
	}
	inside, from := false, 0.0
	for i, j := 2*start, 2*between; i < 2*between || j < 2*end; {
		var t float64
		if j == 2*end || i < 2*between && edge(i) <= edge(j) {
			t, i = edge(i), i+1
		} else {
			t, j = edge(j), j+1
		}
		if b.op.holds(i%2 == 1, j%2 == 1) == inside {
			continue
		}
		switch inside = !inside; {
		case inside:
			from = t
		case len(into) > end && from-into[len(into)-1].to < sliver:
			into[len(into)-1].to = t
		case t-from > sliver:
			into = append(into, span{from, t})
		}
	}
	return slices.Delete(into, start, end)
}

// polygons keeps of each operand the faces that bound the result. Where faces coincide the
// first operand's stand, so the second's need the same state on both their sides.
func (b *boolean) polygons(work *budget) []polygon {
	first, second := b.first.polygons(work), b.second.polygons(work)
	region := commonRegion(first, second)
	inFirst, inSecond := partition(first, region, work), partition(second, region, work)
	switch b.op {
	case Union:
		return append(inSecond.keep(first, false, frontSide), inFirst.keep(second, false, frontSide, backSide)...)
	case Intersection:
		return append(inSecond.keep(first, true, backSide), inFirst.keep(second, true, frontSide, backSide)...)
	}
	kept := inSecond.keep(first, false, backSide)
	for _, face := range inFirst.keep(second, true, frontSide, backSide) {
		kept = append(kept, face.flipped())
	}
	return kept
}
