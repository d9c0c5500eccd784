package maths

import (
	"errors"
	"fmt"
	"slices"
)

const (
	maxDepth = 200
	maxSteps = 2_000_000
)

var (
	errTooMuchWork  = errors.New("it takes too much work to evaluate")
	errNotEvaluated = errors.New("not evaluated")
)

// run is one evaluation. Several may share their count of steps.
type run struct {
	*Expression
	depth int
	steps *int
}

func newRun(x *Expression) *run { return &run{Expression: x, steps: new(int)} }

func (r *run) enter(t *Term) error {
	*r.steps++
	if *r.steps > maxSteps {
		return fmt.Errorf("%s: %w", t, errTooMuchWork)
	}
	if r.depth >= maxDepth {
		return fmt.Errorf("%s is made of itself, or nests more than %d deep", t, maxDepth)
	}
	r.depth++
	return nil
}

func (r *run) leave() { r.depth-- }

func outside(t *Term, in []Value, domain Space) error {
	return fmt.Errorf("%s is outside the domain of %s, which is %s", Format(in), t, domain)
}

// call gives the flat tuple that the whole expression, a function, has at a point.
func (r *run) call(at []Value) ([]Value, error) {
	nested, err := r.apply(r.Root, at)
	if err != nil {
		return nil, err
	}
	out := flat(nested...)
	isUnusable := func(v Value) bool { return v.Kind == Absent || v.Kind == Reference || !finite(v.Number) }
	if len(out) == 0 || slices.ContainsFunc(out, isUnusable) {
		return nil, fmt.Errorf("%s gives no usable value at %s", r.term(r.Root), Format(at))
	}
	return out, nil
}

// apply takes and gives tuples that may be nested.
func (r *run) apply(function Value, nested []Value) ([]Value, error) {
	if function.Kind == Enum {
		return builtin(function.Text, nested)
	}
	t := r.term(function)
	if err := r.enter(t); err != nil {
		return nil, err
	}
	defer r.leave()
	in := flat(nested...)
	switch t.Type {
	case "elementary_function":
		return builtin(t.get("func_id").Text, nested)
	case "finite_function":
		return r.paired(function, in)
	case "constant_function", "selector_function", "restriction_function", "parallel_composed_function":
		return r.applyWithinDomain(function, nested)
	case "repackaging_function":
		return r.repackage(t, nested)
	case "series_composed_function":
		return r.inSeries(t, nested)
	case "abstracted_expression_function":
		return r.formula(function, in)
	case "expression_denoted_function":
		denoted, err := r.evaluate(t.get("operand"), nil)
		if err != nil || denoted.Kind != Reference {
			return nil, errors.Join(fmt.Errorf("the expression of %s does not denote a function", t), err)
		}
		return r.apply(denoted, nested)
	case "imported_point_function", "imported_curve_function", "imported_surface_function":
		return r.imported(function, in)
	case "listed_real_data", "listed_integer_data", "listed_string_data", "listed_logical_data", "listed_data",
		"standard_table_function", "regular_table_function", "reindexed_array_function":
		return r.lookUp(function, in)
	case "homogeneous_linear_function", "general_linear_function":
		return r.linear(function, in)
	case "b_spline_basis", "b_spline_function":
		return r.spline(function, in)
	}
	return nil, fmt.Errorf("the function %s is %w", t, errNotEvaluated)
}

// applyWithinDomain is for the functions that state a domain, which then says how the input is nested.
func (r *run) applyWithinDomain(function Value, in []Value) ([]Value, error) {
	t := r.term(function)
	if domain, known := r.domain(function); known {
		in = flat(in...)
		if !domain.Holds(in) {
			return nil, outside(t, in, domain)
		}
		in = domain.nest(in)
	}
	switch t.Type {
	case "constant_function":
		return members(r.literal(t.get("sole_output"))), nil
	case "selector_function":
		return pick(t.String(), in, t.get("selector").Number)
	case "parallel_composed_function":
		return r.inParallel(t, in)
	}
	return in, nil
}

func (r *run) inParallel(t *Term, in []Value) ([]Value, error) {
	var prepared []Value
	for _, branch := range t.get("prep_functions").List {
		out, err := r.apply(branch, in)
		if err != nil {
			return nil, err
		}
		prepared = append(prepared, group(out))
	}
	if err := checkSize(t, prepared); err != nil {
		return nil, err
	}
	return r.apply(t.get("final_function"), prepared)
}

func (r *run) inSeries(t *Term, in []Value) ([]Value, error) {
	for _, stage := range t.get("operands").List {
		out, err := r.apply(stage, in)
		if err != nil {
			return nil, err
		}
		in = out
	}
	return in, nil
}

func repackaged(tuple []Value, option Value) []Value {
	switch option.Text {
	case "RO_WRAP_AS_TUPLE":
		return []Value{group(tuple)}
	case "RO_UNWRAP_TUPLE":
		return members(group(tuple))
	}
	return tuple
}

func (r *run) repackage(t *Term, in []Value) ([]Value, error) {
	out, err := r.apply(t.get("operand"), repackaged(in, t.get("input_repack")))
	if err != nil {
		return nil, err
	}
	out = repackaged(out, t.get("output_repack"))
	if selected := t.get("selected_output").Number; selected != 0 {
		return pick(t.String(), out, selected)
	}
	return out, nil
}
