package maths

import "slices"

// domain gives what a function itself says of its inputs.
func (r *run) domain(function Value) (s Space, known bool) {
	t := r.term(function)
	if cached, ok := r.domains[t]; ok {
		return cached, true
	}
	if r.enter(t) != nil {
		return Space{}, false
	}
	defer r.leave()
	s, known = r.readDomain(t)
	if known && *r.steps <= maxSteps {
		if r.domains == nil {
			r.domains = map[*Term]Space{}
		}
		r.domains[t] = s
	}
	return s, known
}

// within narrows a context's space to where the whole expression, a function, has values.
func (r *run) within(over Space) Space {
	if own, known := r.domain(r.Root); known {
		return over.narrowed(own)
	}
	return over
}

func (r *run) readDomain(t *Term) (s Space, known bool) {
	switch t.Type {
	case "finite_function":
		var inputs []Value
		for _, pair := range t.get("pairs").List {
			inputs = append(inputs, r.literal(first(pair.List)))
		}
		return finiteSpace(inputs), true
	case "constant_function", "selector_function", "parallel_composed_function":
		return r.spaceOrDomain(t.get("source_of_domain"))
	case "restriction_function":
		return r.spaceOrDomain(t.get("operand"))
	case "imported_curve_function", "imported_surface_function":
		return r.spaceOrDomain(t.get("parametric_domain"))
	case "repackaging_function":
		return r.repackagedDomain(t)
	case "series_composed_function":
		return r.domain(first(t.get("operands").List))
	case "abstracted_expression_function":
		return r.formulaDomain(t), true
	case "elementary_function":
		operation, _ := builtinNamed(t.get("func_id").Text)
		return spaceOf(slices.Repeat([]Axis{anything()}, operation.inputs)...), operation.inputs > 0
	}
	return r.tableDomain(t)
}

func (r *run) spaceOrDomain(source Value) (s Space, known bool) {
	s, err := r.space(source)
	if err != nil {
		return r.domain(source)
	}
	return s, true
}

// repackagedDomain holds the inputs that, once repackaged, are the operand's.
func (r *run) repackagedDomain(t *Term) (s Space, known bool) {
	s, known = r.domain(t.get("operand"))
	switch t.get("input_repack").Text {
	case "RO_WRAP_AS_TUPLE":
		s.layout = members(group(s.pattern()))
	case "RO_UNWRAP_TUPLE":
		s.layout = []Value{group(s.pattern())}
	}
	return s, known
}

// formulaDomain has a position for each variable. One whose space is unknown takes any single value.
func (r *run) formulaDomain(t *Term) Space {
	var factors []Space
	for _, variable := range rest(t.get("operands").List) {
		own, err := r.space(r.term(variable).get("values_space"))
		if err != nil {
			own = spaceOf(anything())
		}
		factors = append(factors, own)
	}
	return productOf(factors)
}
