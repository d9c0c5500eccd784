package maths

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// Axis is one position of a space's tuples.
type Axis struct {
	Min, Max         float64
	openMin, openMax bool
	Whole            bool
	// kind is Absent if the axis takes values of any kind.
	kind Kind
	// members is set for a finite space.
	members []Value
	// stops are where a function may bend, so that a plot does not cut its corners.
	stops []float64
}

func reals() Axis { return Axis{Min: math.Inf(-1), Max: math.Inf(1), kind: Number} }

func anything() Axis { return Axis{Min: math.Inf(-1), Max: math.Inf(1)} }

func integers(from, to float64) Axis { return Axis{Min: from, Max: to, Whole: true, kind: Number} }

func (a Axis) holds(v Value) bool {
	switch {
	case a.members != nil:
		return slices.ContainsFunc(a.members, func(m Value) bool { return equal([]Value{m}, []Value{v}) })
	case a.kind != Absent && v.Kind != a.kind:
		return false
	case v.Kind != Number:
		return true
	}
	x := v.Number
	return (x > a.Min || x == a.Min && !a.openMin) && (x < a.Max || x == a.Max && !a.openMax) && (!a.Whole || x == math.Trunc(x))
}

func (a Axis) String() string {
	const shown = 8
	noun := "numbers"
	switch {
	case len(a.members) > shown:
		return fmt.Sprintf("%s and %d more", Format(a.members[:shown]), len(a.members)-shown)
	case a.members != nil:
		return Format(a.members)
	case a.kind == Text:
		return "texts"
	case a.kind == Enum:
		return "truth values"
	case a.kind == Absent:
		return "any values"
	case a.Whole:
		noun = "whole numbers"
	}
	if finite(a.Min) {
		noun += map[bool]string{false: " from ", true: " above "}[a.openMin] + Num(a.Min).String()
	}
	if finite(a.Max) {
		noun += map[bool]string{false: " up to ", true: " below "}[a.openMax] + Num(a.Max).String()
	}
	return noun
}

// narrowed gives the part of a that b also holds.
func (a Axis) narrowed(b Axis) Axis {
	if a.members == nil && b.members != nil {
		a, b = b, a
	}
	if a.members != nil {
		return finiteAxis(slices.DeleteFunc(slices.Clone(a.members), func(v Value) bool { return !b.holds(v) }))
	}
	if b.Min > a.Min {
		a.Min, a.openMin = b.Min, b.openMin
	}
	if b.Max < a.Max {
		a.Max, a.openMax = b.Max, b.openMax
	}
	a.Whole, a.kind, a.stops = a.Whole || b.Whole, max(a.kind, b.kind), slices.Concat(a.stops, b.stops)
	return a
}

func finiteAxis(members []Value) Axis {
	members = append([]Value{}, members...)
	slices.SortFunc(members, func(a, b Value) int {
		if a.Number != b.Number {
			return int(math.Copysign(1, a.Number-b.Number))
		}
		return strings.Compare(a.Text, b.Text)
	})
	a := anything()
	a.members = slices.CompactFunc(members, func(a, b Value) bool { return equal([]Value{a}, []Value{b}) })
	if n := len(a.members); n > 0 && a.members[0].Kind == Number && a.members[n-1].Kind == Number {
		a.Min, a.Max = a.members[0].Number, a.members[n-1].Number
	}
	return a
}

// Space is a set of tuples.
type Space struct {
	Axes []Axis
	// Positions counts the factors at the top, some of which may be tuples themselves.
	Positions int
	// extender takes any further positions.
	extender *Axis
	// tuples is set for a finite space.
	tuples [][]Value
}

// Finite reports whether the space has a finite number of members.
func (s Space) Finite() bool {
	return s.extender == nil && !slices.ContainsFunc(s.Axes, func(a Axis) bool { return !a.discrete() })
}

func (a Axis) discrete() bool {
	return a.members != nil || a.kind == Enum || a.Whole && finite(a.Min) && finite(a.Max)
}

// Dimensions is the length of its tuples, or false if that varies.
func (s Space) Dimensions() (n int, fixed bool) { return len(s.Axes), s.extender == nil }

// Holds reports whether a tuple is a member.
func (s Space) Holds(tuple []Value) bool {
	if s.tuples != nil {
		return slices.ContainsFunc(s.tuples, func(member []Value) bool { return equal(member, tuple) })
	}
	for i, v := range tuple {
		if i < len(s.Axes) && !s.Axes[i].holds(v) || i >= len(s.Axes) && (s.extender == nil || !s.extender.holds(v)) {
			return false
		}
	}
	return len(tuple) >= len(s.Axes)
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

func finiteSpace(tuples [][]Value) Space {
	s := Space{tuples: append([][]Value{}, tuples...), Positions: 1}
	for i := 0; i == 0 || len(tuples) > 0 && i < len(tuples[0]); i++ {
		var members []Value
		for _, tuple := range tuples {
			members = append(members, tuple[min(i, len(tuple)):min(i+1, len(tuple))]...)
		}
		s.Axes, s.Positions = append(s.Axes, finiteAxis(members)), i+1
	}
	return s
}

// Space evaluates an expression that is a space.
func (x *Expression) Space() (Space, error) { return newRun(x).space(x.Root) }

const maxDimensions = 64

func (r *run) space(v Value) (s Space, err error) {
	t := r.term(v)
	if err := r.enter(t); err != nil {
		return s, err
	}
	defer r.leave()
	axis := anything()
	switch t.Type {
	case "elementary_space":
		switch t.get("space_id").Text {
		case "ES_REALS", "ES_NUMBERS":
			axis = reals()
		case "ES_INTEGERS":
			axis = integers(axis.Min, axis.Max)
		case "ES_STRINGS":
			axis.kind = Text
		case "ES_BOOLEANS", "ES_LOGICALS":
			axis.kind = Enum
		}
	case "finite_real_interval", "real_interval_from_min", "real_interval_to_max",
		"finite_integer_interval", "integer_interval_from_min", "integer_interval_to_max":
		axis = reals()
		axis.Whole = strings.Contains(t.Type, "integer")
		if limit := t.get("min"); limit.Kind == Number {
			axis.Min, axis.openMin = limit.Number, t.get("min_closure").Text == "OPEN"
		}
		if limit := t.get("max"); limit.Kind == Number {
			axis.Max, axis.openMax = limit.Number, t.get("max_closure").Text == "OPEN"
		}
	case "function_space":
		axis.kind = Reference
	case "finite_space":
		var tuples [][]Value
		for _, member := range t.get("members").List {
			tuples = append(tuples, r.literal(member))
		}
		return finiteSpace(tuples), nil
	case "uniform_product_space":
		return r.product(t, slices.Repeat([]Value{t.get("base")}, int(min(max(t.get("exponent").Number, 0), maxDimensions+1))))
	case "listed_product_space":
		return r.product(t, t.get("factors").List)
	case "extended_tuple_space":
		more, err := r.space(t.get("extender"))
		if err != nil || len(more.Axes) != 1 {
			return s, fmt.Errorf("the space %s is not evaluated", t)
		}
		s, err = r.space(t.get("base"))
		s.extender = &more.Axes[0]
		return s, err
	default:
		return s, fmt.Errorf("the space %s is not evaluated", t)
	}
	return Space{Axes: []Axis{axis}, Positions: 1}, nil
}

func (r *run) product(t *Term, factors []Value) (s Space, err error) {
	s.Positions = len(factors)
	for _, factor := range factors {
		inner, err := r.space(factor)
		if err != nil {
			return s, err
		}
		if s.Axes = append(s.Axes, inner.Axes...); len(s.Axes) > maxDimensions {
			return s, fmt.Errorf("the space %s has more than %d dimensions", t, maxDimensions)
		}
		if len(factors) == 1 {
			s.tuples = inner.tuples
		}
	}
	return s, nil
}
