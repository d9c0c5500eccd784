package maths

import (
	"fmt"
	"slices"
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
		summed, _, ok := r.matrix(t)
		if ok {
			inputs := int(summed.Max-summed.Min) + 1
			if t.Type == "general_linear_function" {
				inputs--
			}
			s.Axes = slices.Repeat([]Axis{reals()}, inputs)
		}
	case "b_spline_basis", "b_spline_function":
		for _, b := range r.bases(t) {
			s.Axes = append(s.Axes, b.axis())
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
	position := t.get("first").Number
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
		stride := 1.0
		for i := range in {
			if t.get("order").Text == "BY_ROWS" {
				i = len(in) - 1 - i
			}
			position += offset(i) * stride
			stride *= t.get("shape").List[i].Number
		}
	default:
		return members(r.literal(t.get("values").List[int(offset(0))])), nil
	}
	return r.apply(t.get("operand"), []Value{Num(position)})
}

// matrix gives the subscript that a linear function sums over, and the one that numbers its outputs.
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

// paired gives the output that a finite function lists for an input.
func (r *run) paired(function Value, in []Value) ([]Value, error) {
	t := r.term(function)
	if r.outputs == nil {
		r.outputs = map[*Term]map[string]Value{}
	}
	if r.outputs[t] == nil {
		outputs, err := r.indexPairs(t)
		if err != nil {
			return nil, err
		}
		r.outputs[t] = outputs
	}
	out, listed := r.outputs[t][keyOf(in)]
	if !listed {
		domain, _ := r.domain(function)
		return nil, outside(t, in, domain)
	}
	return members(out), nil
}

func (r *run) indexPairs(t *Term) (map[string]Value, error) {
	outputs := map[string]Value{}
	for _, pair := range t.get("pairs").List {
		if len(pair.List) != 2 {
			return nil, fmt.Errorf("%s lists %s, which is no pair", t, pair)
		}
		in, out := flat(r.literal(pair.List[0])), r.literal(pair.List[1])
		if other, seen := outputs[keyOf(in)]; seen && !equal(flat(other), flat(out)) {
			return nil, fmt.Errorf("%s lists two values for %s, so it is no function", t, Format(in))
		}
		outputs[keyOf(in)] = out
	}
	return outputs, nil
}
