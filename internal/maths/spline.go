package maths

import (
	"fmt"
	"slices"
	"sort"
)

const maxDegree = 31

type splineBasis struct {
	degree int
	knots  []float64
}

func numbersOf(list Value) []float64 {
	numbers := make([]float64, len(list.List))
	for i, v := range list.List {
		numbers[i] = v.Number
	}
	return numbers
}

func newBasis(degree float64, knots []float64) (b splineBasis, sound bool) {
	if degree < 0 || degree > maxDegree {
		return b, false
	}
	b = splineBasis{degree: int(degree), knots: knots}
	return b, len(knots) >= 2*b.degree+2 && slices.IsSorted(knots) && knots[b.degree] < knots[b.count()]
}

// count is the number of its basis functions.
func (b splineBasis) count() int { return len(b.knots) - b.degree - 1 }

func (b splineBasis) axis() Axis {
	return Axis{Min: b.knots[b.degree], Max: b.knots[b.count()], kind: Number, stops: b.knots}
}

// at gives the basis functions that are not zero at x, which must be on the axis, and the number of the first.
func (b splineBasis) at(x float64) (first int, weights []float64) {
	span := b.degree + sort.Search(b.count()-b.degree-1, func(i int) bool { return b.knots[b.degree+i+1] > x })
	for b.knots[span] == b.knots[span+1] {
		span--
	}
	weights = []float64{1}
	for degree := 1; degree <= b.degree; degree++ {
		raised := make([]float64, degree+1)
		for i, weight := range weights {
			low, high := b.knots[span+i+1-degree], b.knots[span+i+1]
			raised[i] += weight * (high - x) / (high - low)
			raised[i+1] += weight * (x - low) / (high - low)
		}
		weights = raised
	}
	return span - b.degree, weights
}

// bases gives nil if any basis is unsound.
func (r *run) bases(t *Term) (bases []splineBasis) {
	terms := []*Term{t}
	if t.Type == "b_spline_function" {
		terms = nil
		for _, basis := range t.get("basis").List {
			terms = append(terms, r.term(basis))
		}
	}
	for _, t := range terms {
		b, sound := newBasis(t.get("degree").Number, numbersOf(t.get("repeated_knots")))
		if !sound {
			return nil
		}
		*r.steps += len(b.knots) / 64
		bases = append(bases, b)
	}
	return bases
}

// blend sums coefficients with the weights of the bases at a point. Their subscripts count from zero, one for each basis.
func blend(bases []splineBasis, at []Value, coefficient func(subscripts []int) (float64, error)) (float64, error) {
	subscripts := make([]int, len(bases))
	var along func(axis int) (float64, error)
	along = func(axis int) (total float64, err error) {
		if axis == len(bases) {
			return coefficient(subscripts)
		}
		first, weights := bases[axis].at(at[axis].Number)
		for i, weight := range weights {
			subscripts[axis] = first + i
			part, err := along(axis + 1)
			if err != nil {
				return 0, err
			}
			total += weight * part
		}
		return total, nil
	}
	return along(0)
}

// spline takes the coefficients' subscripts in the order of the bases; one more subscript numbers the outputs.
func (r *run) spline(function Value, in []Value) (out []Value, err error) {
	t := r.term(function)
	if _, err := r.admit(function, in); err != nil {
		return nil, err
	}
	bases := r.bases(t)
	if t.Type == "b_spline_basis" {
		return bases[0].values(in[0].Number), nil
	}
	table, _ := r.domain(t.get("operand"))
	outputs := countOutputs(table, bases)
	if outputs < 1 {
		return nil, fmt.Errorf("the coefficients of %s do not fit its knots", t)
	}
	for output := range outputs {
		total, err := blend(bases, in, func(subscripts []int) (float64, error) {
			offsets := append(slices.Clip(subscripts), output)
			cell := make([]Value, len(table.Axes))
			for i, axis := range table.Axes {
				cell[i] = Num(axis.Min + float64(offsets[i]))
			}
			return r.number(t.get("operand"), cell)
		})
		if err != nil {
			return nil, err
		}
		out = append(out, Num(total))
	}
	return out, nil
}

// values gives all the basis functions at x.
func (b splineBasis) values(x float64) []Value {
	out := slices.Repeat([]Value{Num(0)}, b.count())
	first, weights := b.at(x)
	for i, weight := range weights {
		out[first+i].Number = weight
	}
	return out
}

// countOutputs gives zero if a table of coefficients does not fit the bases.
func countOutputs(table Space, bases []splineBasis) int {
	if len(table.Axes) != len(bases) && len(table.Axes) != len(bases)+1 {
		return 0
	}
	length := func(axis int) float64 { return table.Axes[axis].Max - table.Axes[axis].Min + 1 }
	for i, b := range bases {
		if length(i) != float64(b.count()) {
			return 0
		}
	}
	switch {
	case len(table.Axes) == len(bases):
		return 1
	case length(len(bases)) <= maxDimensions:
		return int(length(len(bases)))
	}
	return 0
}
