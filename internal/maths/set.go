package maths

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/model"
)

// Set evaluates the conversions and distributions of one model. It is not safe for concurrent use.
type Set struct {
	*model.Maths
	contexts map[string]*model.MathsContext
	decoded  map[string]*Expression
	steps    int
}

// NewSet prepares a set.
func NewSet(maths *model.Maths) *Set {
	s := &Set{Maths: maths, contexts: map[string]*model.MathsContext{}, decoded: map[string]*Expression{}}
	for i := range maths.Contexts {
		s.contexts[maths.Contexts[i].Key] = &maths.Contexts[i]
	}
	return s
}

// Context finds a context by key; one that is missing comes back blank.
func (s *Set) Context(key string) *model.MathsContext {
	if context := s.contexts[key]; context != nil {
		return context
	}
	return &model.MathsContext{}
}

func (s *Set) run(stored string) *run {
	if s.decoded[stored] == nil {
		s.decoded[stored] = Decode(stored)
	}
	return &run{Expression: s.decoded[stored], steps: &s.steps}
}

func (s *Set) space(context string) (Space, error) {
	r := s.run(s.Context(context).Space)
	return r.space(r.Root)
}

// Describe says in words what a context's space holds.
func (s *Set) Describe(context string) string {
	space, err := s.space(context)
	if err != nil {
		return err.Error()
	}
	return space.String()
}

// Unit is a context's own unit, or those of its components.
func (s *Set) Unit(context string) string {
	c := s.Context(context)
	var units []string
	for _, component := range c.Components {
		units = append(units, s.Context(component).Unit)
	}
	if strings.Join(units, "") == "" {
		return c.Unit
	}
	return strings.Join(units, ", ")
}

// Question asks for a value. Each name is an id or a key.
type Question struct {
	// Of names a distribution, a conversion or its relationship, or a context.
	Of string
	At []Value
	// From names the context of At, and To that of the answer, where they are not those of Of.
	From, To string
	// Inverse runs a conversion backwards.
	Inverse bool
}

// find picks the one thing with a key or an id.
func find[T any](list []T, identity func(*T) model.Identity, name string) (found []*T) {
	for i := range list {
		if id := identity(&list[i]); id.Key == name {
			return []*T{&list[i]}
		} else if id.ID == name {
			found = append(found, &list[i])
		}
	}
	return found
}

func (s *Set) namedContexts(name string) []*model.MathsContext {
	return find(s.Contexts, func(c *model.MathsContext) model.Identity { return c.Identity }, name)
}

func (s *Set) namedContext(name, fallback string) (string, error) {
	if name == "" {
		return fallback, nil
	}
	if found := s.namedContexts(name); len(found) == 1 {
		return found[0].Key, nil
	}
	return "", fmt.Errorf("%q is not the id of exactly one context", name)
}

// Evaluate answers a question, or says why there is no answer.
func (s *Set) Evaluate(q Question) (Answer, error) {
	s.steps = 0
	input, evaluate, err := s.subject(q)
	if err != nil {
		return Answer{}, err
	}
	from, errFrom := s.namedContext(q.From, input)
	to, errTo := s.namedContext(q.To, "")
	if err := errors.Join(errFrom, errTo); err != nil {
		return Answer{}, err
	}
	at, err := s.convert(s.asWritten(from, q.At), from, input)
	if err != nil {
		return Answer{}, err
	}
	answer, err := evaluate(at)
	if err == nil && to != "" {
		answer.Value, err = s.convert(answer.Value, answer.context, to)
		answer.context = to
	}
	if err != nil {
		return Answer{}, fmt.Errorf("%s: %w", q.Of, err)
	}
	return s.onScale(answer)
}

// asWritten takes a typed number as text where the context's members are texts, such as sensor "27".
func (s *Set) asWritten(context string, at []Value) []Value {
	space, _ := s.space(context)
	at = slices.Clone(at)
	for i := range min(len(at), len(space.Axes)) {
		if text := (Value{Kind: Text, Text: at[i].String()}); !space.Axes[i].holds(at[i]) && space.Axes[i].holds(text) {
			at[i] = text
		}
	}
	return at
}

func (s *Set) subject(q Question) (input string, evaluate func([]Value) (Answer, error), err error) {
	distributions := find(s.Distributions, func(d *model.Distribution) model.Identity { return d.Identity }, q.Of)
	conversions := find(s.Conversions, func(c *model.Conversion) model.Identity { return c.Identity }, q.Of)
	if len(conversions) == 0 {
		for _, related := range find(s.Relationships, func(r *model.ContextRelationship) model.Identity { return r.Identity }, q.Of) {
			conversions = append(conversions, find(s.Conversions, func(c *model.Conversion) model.Identity { return model.Identity{Key: c.Relationship} }, related.Key)...)
		}
	}
	contexts := s.namedContexts(q.Of)
	switch n := len(distributions) + len(conversions); {
	case n > 1 || n == 0 && len(contexts) > 1:
		return "", nil, fmt.Errorf("several things have the id %q; name one by its key", q.Of)
	case len(conversions) == 1:
		h := hop{conversions[0], q.Inverse}
		return h.from(), func(at []Value) (Answer, error) {
			out, err := s.cross(h, at)
			return Answer{Value: out, context: h.to()}, err
		}, nil
	case q.Inverse && n+len(contexts) > 0:
		return "", nil, fmt.Errorf("%q is not a conversion, so it has no inverse", q.Of)
	case n == 1:
		return distributions[0].Domain, func(at []Value) (Answer, error) { return s.distribute(distributions[0], at, 0) }, nil
	case len(contexts) == 1:
		key := contexts[0].Key
		return key, func(at []Value) (Answer, error) { return Answer{Value: at, context: key}, s.admit(key, at) }, nil
	}
	return "", nil, fmt.Errorf("the model has no distribution, conversion or context with the id %q", q.Of)
}

func (s *Set) admit(context string, at []Value) error {
	space, err := s.space(context)
	if errors.Is(err, errTooMuchWork) {
		return err
	}
	// A space that is not evaluated leaves the test to the function's own domain.
	if err == nil && !space.Holds(at) {
		return fmt.Errorf("%s is outside the domain: context %s holds %s", Format(at), s.Context(context).ID, space)
	}
	return nil
}

func (s *Set) call(function, context string, at []Value) ([]Value, error) {
	if err := s.admit(context, at); err != nil {
		return nil, err
	}
	r := s.run(function)
	out, err := r.apply(r.Root, at)
	if err == nil && (len(out) == 0 || slices.ContainsFunc(out, func(v Value) bool { return v.Kind == Absent || v.Kind == Reference || !finite(v.Number) })) {
		return nil, fmt.Errorf("%s gives no usable value at %s", r.term(r.Root), Format(at))
	}
	return out, err
}

func (s *Set) distribute(d *model.Distribution, at []Value, depth int) (Answer, error) {
	out, err := s.call(d.Function, d.Domain, at)
	if err != nil || d.Basis == "" {
		return Answer{Value: out, context: d.Range}, err
	}
	i := slices.IndexFunc(s.Distributions, func(other model.Distribution) bool { return other.Subject == d.Basis && other.Key != d.Key })
	if i < 0 {
		return Answer{Value: out, Times: d.BasisName}, nil
	}
	if depth > 16 {
		return Answer{}, fmt.Errorf("distribution %s is normalized by itself", d.ID)
	}
	if at, err = s.convert(at, d.Domain, s.Distributions[i].Domain); err != nil {
		return Answer{}, err
	}
	basis, err := s.distribute(&s.Distributions[i], at, depth+1)
	if err != nil {
		return Answer{}, err
	}
	basis.Value, err = multiply(out, basis.Value)
	return basis, err
}

// multiply takes one factor for all of a tuple, or one for each position.
func multiply(factors, tuple []Value) (product []Value, err error) {
	if len(factors) != 1 && len(factors) != len(tuple) {
		return nil, fmt.Errorf("%s cannot multiply %s", Format(factors), Format(tuple))
	}
	for i, v := range tuple {
		out, err := builtin("MULTIPLY", []Value{factors[i%len(factors)], v})
		if err != nil {
			return nil, err
		}
		product = append(product, out...)
	}
	return product, nil
}

// onScale gives the unit, and multiplies out a normalized context.
func (s *Set) onScale(a Answer) (_ Answer, err error) {
	context := s.Context(a.context)
	a.Unit = s.Unit(a.context)
	switch {
	case context.BasisValue != nil:
		a.Unit = context.BasisUnit
		a.Value, err = multiply([]Value{Num(*context.BasisValue)}, a.Value)
	case context.Basis != "":
		a.Times = context.BasisName
	}
	return a, err
}
