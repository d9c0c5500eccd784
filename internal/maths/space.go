package maths

import (
	"fmt"
	"slices"
	"strings"
)

// Space is a set of tuples.
type Space struct {
	// Axes has those of nested tuples too, in order.
	Axes []Axis
	// layout is nested as its tuples are. It is nil if they are flat.
	layout []Value
	// extender takes any further positions.
	extender *Axis
	// factors is set for a product, and tuples, by their keys, for a finite space of several dimensions.
	factors []Space
	tuples  map[string]bool
}

func spaceOf(axes ...Axis) Space { return Space{Axes: axes} }

func (s Space) pattern() []Value {
	if s.layout == nil {
		return make([]Value, len(s.Axes))
	}
	return s.layout
}

// Positions counts the members of its tuples, some of which may be tuples themselves.
func (s Space) Positions() int { return len(s.pattern()) }

// Finite reports whether the space has a finite number of members.
func (s Space) Finite() bool {
	return s.extender == nil && !slices.ContainsFunc(s.Axes, func(a Axis) bool { return !a.discrete() })
}

// Dimensions is the length of its flat tuples, or zero if that varies.
func (s Space) Dimensions() int {
	if s.extender != nil {
		return 0
	}
	return len(s.Axes)
}

// Holds reports whether a flat tuple is a member.
func (s Space) Holds(tuple []Value) bool {
	if s.tuples != nil {
		return s.tuples[keyOf(tuple)]
	}
	if len(tuple) < len(s.Axes) {
		return false
	}
	for i, axis := range s.Axes {
		if !axis.holds(tuple[i]) {
			return false
		}
	}
	for _, further := range tuple[len(s.Axes):] {
		if s.extender == nil || !s.extender.holds(further) {
			return false
		}
	}
	for _, factor := range s.factors {
		if !factor.Holds(tuple[:len(factor.Axes)]) {
			return false
		}
		tuple = tuple[len(factor.Axes):]
	}
	return true
}

// nest puts the values of a flat tuple that the space holds into its positions.
func (s Space) nest(tuple []Value) []Value {
	var fill func(pattern []Value) []Value
	fill = func(pattern []Value) []Value {
		filled := make([]Value, len(pattern))
		for i, position := range pattern {
			if position.Kind == List {
				filled[i] = Value{Kind: List, List: fill(position.List)}
			} else {
				filled[i] = first(tuple)
				tuple = rest(tuple)
			}
		}
		return filled
	}
	nested := fill(s.pattern())
	return append(nested, tuple...)
}

// fit takes the rounding out of a computed tuple, and reports whether the space holds it.
func (s Space) fit(tuple []Value) (fitted []Value, ok bool) {
	fitted = slices.Clone(tuple)
	for i := range min(len(fitted), len(s.Axes)) {
		fitted[i] = s.Axes[i].snap(fitted[i])
	}
	return fitted, s.Holds(fitted)
}

// narrowed gives the part of a space that another also holds, if they have the same dimensions.
func (s Space) narrowed(by Space) Space {
	if len(s.Axes) != len(by.Axes) {
		return s
	}
	s.Axes = slices.Clone(s.Axes)
	for i := range s.Axes {
		s.Axes[i] = s.Axes[i].narrowed(by.Axes[i])
	}
	return s
}

func (s Space) String() string {
	texts := make([]string, len(s.Axes))
	for i, axis := range s.Axes {
		texts[i] = axis.String()
	}
	if s.extender != nil {
		texts = append(texts, "any number of "+s.extender.String())
	}
	return strings.Join(texts, " × ")
}

// finiteSpace takes its layout from the first member.
func finiteSpace(values []Value) Space {
	s := Space{layout: members(first(values)), tuples: map[string]bool{}}
	columns := make([][]Value, len(flat(s.layout...)))
	for _, value := range values {
		tuple := flat(value)
		s.tuples[keyOf(tuple)] = true
		for i := range min(len(tuple), len(columns)) {
			columns[i] = append(columns[i], tuple[i])
		}
	}
	for _, column := range columns {
		s.Axes = append(s.Axes, finiteAxis(column))
	}
	return s
}

// productOf has one position for each factor.
func productOf(factors []Space) Space {
	s := Space{factors: factors}
	for _, factor := range factors {
		s.Axes = append(s.Axes, factor.Axes...)
		s.layout = append(s.layout, group(factor.pattern()))
	}
	return s
}

// Space evaluates an expression that is a space.
func (x *Expression) Space() (Space, error) { return newRun(x).space(x.Root) }

func (r *run) space(v Value) (Space, error) {
	t := r.term(v)
	if err := r.enter(t); err != nil {
		return Space{}, err
	}
	defer r.leave()
	switch t.Type {
	case "elementary_space":
		return spaceOf(elementaryAxis(t.get("space_id").Text)), nil
	case "finite_real_interval", "real_interval_from_min", "real_interval_to_max",
		"finite_integer_interval", "integer_interval_from_min", "integer_interval_to_max":
		return spaceOf(intervalAxis(t)), nil
	case "function_space":
		axis := anything()
		axis.kind = Reference
		return spaceOf(axis), nil
	case "finite_space":
		var values []Value
		for _, member := range t.get("members").List {
			values = append(values, r.literal(member))
		}
		return finiteSpace(values), nil
	case "uniform_product_space":
		exponent := min(max(t.get("exponent").Number, 0), maxDimensions+1)
		return r.product(t, slices.Repeat([]Value{t.get("base")}, int(exponent)))
	case "listed_product_space":
		return r.product(t, t.get("factors").List)
	case "extended_tuple_space":
		return r.extended(t)
	}
	return Space{}, unevaluatedSpace(t)
}

func unevaluatedSpace(t *Term) error { return fmt.Errorf("the space %s is %w", t, errNotEvaluated) }

func elementaryAxis(id string) Axis {
	axis := anything()
	switch id {
	case "ES_REALS", "ES_NUMBERS":
		axis.kind = Number
	case "ES_INTEGERS":
		axis = integers(axis.Min, axis.Max)
	case "ES_STRINGS":
		axis.kind = Text
	case "ES_BOOLEANS", "ES_LOGICALS":
		axis.kind = Enum
	}
	return axis
}

func intervalAxis(t *Term) Axis {
	axis := reals()
	axis.Whole = strings.Contains(t.Type, "integer")
	if limit := t.get("min"); limit.Kind == Number {
		axis.Min = limit.Number
		axis.openMin = t.get("min_closure").Text == "OPEN"
	}
	if limit := t.get("max"); limit.Kind == Number {
		axis.Max = limit.Number
		axis.openMax = t.get("max_closure").Text == "OPEN"
	}
	return axis
}

func (r *run) product(t *Term, listed []Value) (Space, error) {
	var factors []Space
	dimensions := 0
	for _, v := range listed {
		factor, err := r.space(v)
		if err != nil {
			return Space{}, err
		}
		if factor.extender != nil && len(listed) == 1 {
			return factor, nil
		}
		if factor.extender != nil {
			return Space{}, unevaluatedSpace(t) // a flat tuple does not say where such a factor ends
		}
		dimensions += len(factor.Axes)
		if dimensions > maxDimensions {
			return Space{}, fmt.Errorf("the space %s has more than %d dimensions", t, maxDimensions)
		}
		factors = append(factors, factor)
	}
	return productOf(factors), nil
}

func (r *run) extended(t *Term) (Space, error) {
	more, err := r.space(t.get("extender"))
	if err != nil || len(more.Axes) != 1 {
		return Space{}, unevaluatedSpace(t)
	}
	s, err := r.space(t.get("base"))
	s.extender = &more.Axes[0]
	return s, err
}
