package maths

import (
	"fmt"
	"slices"
	"sort"
)

// tableDomain gives the domain of the functions that rest on arrays.
func (r *run) tableDomain(t *Term) (s Space, known bool) {
	base := t.get("index_base").Number
	switch t.Type {
	case "listed_real_data", "listed_integer_data", "listed_string_data", "listed_logical_data", "listed_data":
		s.Axes = []Axis{integers(base, base+float64(len(t.get("values").List))-1)}
	case "standard_table_function", "regular_table_function":
		for _, size := range t.get("shape").List {
			s.Axes = append(s.Axes, integers(base, base+size.Number-1))
		}
	case "reindexed_array_function":
		inner, _ := r.domain(t.get("operand"))
		for i, start := range t.get("starting_indices").List {
			if i < len(inner.Axes) {
				s.Axes = append(s.Axes, integers(start.Number, start.Number+inner.Axes[i].Max-inner.Axes[i].Min))
			}
		}
	case "homogeneous_linear_function", "general_linear_function":
		if summed, _, ok := r.matrix(t); ok {
			inputs := int(summed.Max-summed.Min) + 1
			if t.Type == "general_linear_function" {
				inputs--
			}
			s.Axes = slices.Repeat([]Axis{reals()}, inputs)
		}
	case "b_spline_basis", "b_spline_function":
		for _, b := range r.bases(t) {
			axis := reals()
			axis.Min, axis.Max, axis.stops = b.knots[b.degree], b.knots[len(b.knots)-b.degree-1], b.knots
			s.Axes = append(s.Axes, axis)
		}
	}
	return s, len(s.Axes) > 0
}

// admit checks a point against a function's own domain.
func (r *run) admit(function Value, in []Value) (Space, error) {
	domain, known := r.domain(function)
	if !known {
		return domain, fmt.Errorf("the sizes or knots of %s do not fit together", r.term(function))
	}
	if !domain.Holds(in) {
		return domain, outside(r.term(function), in, domain)
	}
	return domain, nil
}

func (r *run) lookUp(function Value, in []Value) ([]Value, error) {
	t := r.term(function)
	domain, err := r.admit(function, in)
	if err != nil {
		return nil, err
	}
	offset := func(i int) float64 { return in[i].Number - domain.Axes[i].Min }
	position, stride := t.get("first").Number, 1.0
	switch t.Type {
	case "reindexed_array_function":
		inner, _ := r.domain(t.get("operand"))
		shifted := make([]Value, len(in))
		for i := range in {
			shifted[i] = Num(inner.Axes[i].Min + offset(i))
		}
		return r.apply(t.get("operand"), shifted)
	case "regular_table_function":
		increments := t.get("increments").List
		if len(increments) != len(in) {
			return nil, fmt.Errorf("%s has %d increments for %d subscripts", t, len(increments), len(in))
		}
		for i := range in {
			position += offset(i) * increments[i].Number
		}
	case "standard_table_function":
		for i := range in {
			if t.get("order").Text == "BY_ROWS" {
				i = len(in) - 1 - i
			}
			position, stride = position+offset(i)*stride, stride*t.get("shape").List[i].Number
		}
	default:
		return r.literal(t.get("values").List[int(offset(0))]), nil
	}
	return r.apply(t.get("operand"), []Value{Num(position)})
}

func (r *run) matrix(t *Term) (summed, free Axis, ok bool) {
	s, _ := r.domain(t.get("operand"))
	usable := func(a Axis) bool { return a.Max >= a.Min && a.Max-a.Min <= maxDimensions }
	if len(s.Axes) != 2 || !usable(s.Axes[0]) || !usable(s.Axes[1]) {
		return summed, free, false
	}
	if t.get("sum_index").Number == 1 {
		return s.Axes[0], s.Axes[1], true
	}
	return s.Axes[1], s.Axes[0], true
}

func (r *run) linear(function Value, in []Value) (out []Value, err error) {
	t := r.term(function)
	if _, err := r.admit(function, in); err != nil {
		return nil, err
	}
	if t.Type == "general_linear_function" {
		in = append(slices.Clone(in), Num(1))
	}
	summed, free, _ := r.matrix(t)
	for row := range int(free.Max-free.Min) + 1 {
		sum := 0.0
		for i, x := range in {
			cell := []Value{Num(free.Min + float64(row)), Num(summed.Min + float64(i))}
			if t.get("sum_index").Number == 1 {
				slices.Reverse(cell)
			}
			factor, err := r.number(t.get("operand"), cell)
			if err != nil {
				return nil, err
			}
			sum += factor * x.Number
		}
		out = append(out, Num(sum))
	}
	return out, nil
}

func (r *run) number(function Value, in []Value) (float64, error) {
	out, err := r.apply(function, in)
	if err != nil {
		return 0, err
	}
	if len(out) != 1 || out[0].Kind != Number {
		return 0, fmt.Errorf("%s gives %s where a number is needed", r.term(function), Format(out))
	}
	return out[0].Number, nil
}

type splineBasis struct {
	degree int
	knots  []float64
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
		b := splineBasis{degree: int(min(t.get("degree").Number, 1000))}
		for _, knot := range t.get("repeated_knots").List {
			b.knots = append(b.knots, knot.Number)
		}
		*r.steps += len(b.knots) / 64
		if b.degree < 0 || b.degree > 31 || len(b.knots) < 2*b.degree+2 || !slices.IsSorted(b.knots) || b.knots[b.degree] == b.knots[len(b.knots)-b.degree-1] {
			return nil
		}
		bases = append(bases, b)
	}
	return bases
}

// at gives the basis functions that are not zero at x, and the number of the first.
func (b splineBasis) at(x float64) (first int, weights []float64) {
	span := b.degree + sort.Search(len(b.knots)-2*b.degree-2, func(i int) bool { return b.knots[b.degree+i+1] > x })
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

// spline takes the coefficients' subscripts in the order of the bases; one more subscript numbers the outputs.
func (r *run) spline(function Value, in []Value) (out []Value, err error) {
	t := r.term(function)
	if _, err := r.admit(function, in); err != nil {
		return nil, err
	}
	bases := r.bases(t)
	if t.Type == "b_spline_basis" {
		out = slices.Repeat([]Value{Num(0)}, len(bases[0].knots)-bases[0].degree-1)
		first, weights := bases[0].at(in[0].Number)
		for i, weight := range weights {
			out[first+i].Number = weight
		}
		return out, nil
	}
	table, _ := r.domain(t.get("operand"))
	extra := len(table.Axes) - len(bases)
	fits := extra == 0 || extra == 1 && table.Axes[len(bases)].Max-table.Axes[len(bases)].Min < maxDimensions
	for i := 0; fits && i < len(bases); i++ {
		fits = table.Axes[i].Max-table.Axes[i].Min+1 == float64(len(bases[i].knots)-bases[i].degree-1)
	}
	if !fits {
		return nil, fmt.Errorf("the coefficients of %s do not fit its knots", t)
	}
	cell := make([]Value, len(table.Axes))
	var sum func(axis int) (float64, error)
	sum = func(axis int) (total float64, err error) {
		if axis == len(bases) {
			return r.number(t.get("operand"), cell)
		}
		first, weights := bases[axis].at(in[axis].Number)
		for i := 0; i < len(weights) && err == nil; i++ {
			var part float64
			cell[axis] = Num(table.Axes[axis].Min + float64(first+i))
			part, err = sum(axis + 1)
			total += weights[i] * part
		}
		return total, err
	}
	for n := 0.0; n == 0 || extra == 1 && n <= table.Axes[len(bases)].Max-table.Axes[len(bases)].Min; n++ {
		if extra == 1 {
			cell[len(bases)] = Num(table.Axes[len(bases)].Min + n)
		}
		total, err := sum(0)
		if err != nil {
			return nil, err
		}
		out = append(out, Num(total))
	}
	return out, nil
}
