package maths

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

const (
	maxDepth = 200
	maxSteps = 2_000_000
)

var errTooMuchWork = errors.New("it takes too much work to evaluate")

// run is one evaluation. Several may share their count of steps.
type run struct {
	*Expression
	depth int
	steps *int
}

func newRun(x *Expression) *run { return &run{Expression: x, steps: new(int)} }

func (r *run) enter(t *Term) error {
	if *r.steps++; *r.steps > maxSteps {
		return fmt.Errorf("%s: %w", t, errTooMuchWork)
	}
	if r.depth >= maxDepth {
		return fmt.Errorf("%s is made of itself, or nests more than %d deep", t, maxDepth)
	}
	r.depth++
	return nil
}

func (r *run) leave() { r.depth-- }

func outside(t *Term, in []Value, domain fmt.Stringer) error {
	return fmt.Errorf("%s is outside the domain of %s, which is %s", Format(in), t, domain)
}

func (r *run) apply(function Value, in []Value) ([]Value, error) {
	if function.Kind == Enum {
		return builtin(function.Text, in)
	}
	t := r.term(function)
	if err := r.enter(t); err != nil {
		return nil, err
	}
	defer r.leave()
	switch t.Type {
	case "elementary_function":
		return builtin(t.get("func_id").Text, in)
	case "finite_function":
		*r.steps += len(t.get("pairs").List) / 16
		for _, pair := range t.get("pairs").List {
			if len(pair.List) == 2 && equal(r.literal(pair.List[0]), in) {
				return r.literal(pair.List[1]), nil
			}
		}
		domain, _ := r.domain(function)
		return nil, outside(t, in, domain)
	case "constant_function", "selector_function", "restriction_function", "parallel_composed_function":
		if domain, known := r.domain(function); known && !domain.Holds(in) {
			return nil, outside(t, in, domain)
		}
		return r.applyWithinDomain(t, in)
	case "repackaging_function":
		out, err := r.apply(t.get("operand"), in)
		if selected := t.get("selected_output"); err == nil && selected.Number != 0 {
			return pick(t, out, selected.Number)
		}
		return out, err
	case "series_composed_function":
		for _, stage := range t.get("operands").List {
			var err error
			if in, err = r.apply(stage, in); err != nil {
				return nil, err
			}
		}
		return in, nil
	case "abstracted_expression_function":
		return r.formula(t, in)
	case "expression_denoted_function":
		denoted, err := r.evaluate(t.get("operand"), nil)
		if err != nil || len(denoted) != 1 || denoted[0].Kind != Reference {
			return nil, errors.Join(fmt.Errorf("the expression of %s does not denote a function", t), err)
		}
		return r.apply(denoted[0], in)
	case "imported_point_function":
		if coordinates := r.term(t.get("geometry")).get("coordinates"); coordinates.Kind == List {
			return coordinates.List, nil
		}
	case "listed_real_data", "listed_integer_data", "listed_string_data", "listed_logical_data", "listed_data",
		"standard_table_function", "regular_table_function", "reindexed_array_function":
		return r.lookUp(function, in)
	case "homogeneous_linear_function", "general_linear_function":
		return r.linear(function, in)
	case "b_spline_basis", "b_spline_function":
		return r.spline(function, in)
	}
	return nil, fmt.Errorf("the function %s is not evaluated", t)
}

func (r *run) applyWithinDomain(t *Term, in []Value) ([]Value, error) {
	switch t.Type {
	case "constant_function":
		return r.literal(t.get("sole_output")), nil
	case "selector_function":
		return pick(t, in, t.get("selector").Number)
	case "restriction_function":
		return in, nil
	}
	var prepared []Value
	for _, branch := range t.get("prep_functions").List {
		out, err := r.apply(branch, in)
		if err != nil {
			return nil, err
		}
		if prepared = append(prepared, out...); len(prepared) > 16*maxDimensions {
			return nil, fmt.Errorf("%s: %w", t, errTooMuchWork)
		}
	}
	return r.apply(t.get("final_function"), prepared)
}

func pick(t *Term, tuple []Value, position float64) ([]Value, error) {
	if position < 1 || position > float64(len(tuple)) {
		return nil, fmt.Errorf("%s selects position %g of %d", t, position, len(tuple))
	}
	return tuple[int(position)-1 : int(position)], nil
}

// domain gives what the function itself says of its inputs.
func (r *run) domain(function Value) (s Space, known bool) {
	t := r.term(function)
	if r.enter(t) != nil {
		return s, false
	}
	defer r.leave()
	switch t.Type {
	case "finite_function":
		var inputs [][]Value
		for _, pair := range t.get("pairs").List {
			inputs = append(inputs, r.literal(Value{Kind: List, List: pair.List[:min(1, len(pair.List))]}))
		}
		return finiteSpace(inputs), true
	case "constant_function", "selector_function", "parallel_composed_function":
		if s, err := r.space(t.get("source_of_domain")); err == nil {
			return s, true
		}
		return r.domain(t.get("source_of_domain"))
	case "restriction_function":
		s, err := r.space(t.get("operand"))
		return s, err == nil
	case "repackaging_function":
		return r.domain(t.get("operand"))
	case "series_composed_function":
		return r.domain(first(t.get("operands").List))
	case "abstracted_expression_function":
		for _, variable := range rest(t.get("operands").List) {
			own, err := r.space(r.term(variable).get("values_space"))
			if err != nil {
				own.Axes = []Axis{anything()}
			}
			s.Axes = append(s.Axes, own.Axes...)
		}
		return s, true
	case "elementary_function":
		operation, _ := builtinNamed(t.get("func_id").Text)
		return Space{Axes: slices.Repeat([]Axis{anything()}, operation.inputs)}, operation.inputs > 0
	}
	return r.tableDomain(t)
}

func first(list []Value) Value {
	if len(list) == 0 {
		return Value{}
	}
	return list[0]
}

func rest(list []Value) []Value { return list[min(1, len(list)):] }

// Signature counts a function's inputs, and its outputs by trying a point of the given domain.
// A count is zero where it cannot be told.
func (x *Expression) Signature(over Space) (inputs, outputs int) {
	r := newRun(x)
	if own, known := r.domain(x.Root); known {
		if n, fixed := own.Dimensions(); fixed {
			inputs = n
		}
		over = narrow(own, over)
	}
	for _, share := range []float64{0.5, 0.13, 0.87} {
		point := make([]Value, len(over.Axes))
		for i, axis := range over.Axes {
			point[i] = axis.example(share)
		}
		if out, err := r.apply(x.Root, point); err == nil {
			return inputs, len(out)
		}
	}
	return inputs, 0
}

// narrow gives the part of a space that another also holds, if they have the same dimensions.
func narrow(s, by Space) Space {
	if len(s.Axes) != len(by.Axes) {
		return s
	}
	s.Axes = slices.Clone(s.Axes)
	for i := range s.Axes {
		s.Axes[i] = s.Axes[i].narrowed(by.Axes[i])
	}
	return s
}

func (a Axis) example(share float64) Value {
	if len(a.members) > 0 {
		return a.members[int(share*float64(len(a.members)))]
	}
	x := min(max(10*share, a.Min+share), a.Max-share)
	if finite(a.Max - a.Min) {
		x = a.Min + share*(a.Max-a.Min)
	}
	if a.Whole {
		x = math.Round(x)
	}
	return Num(x)
}
