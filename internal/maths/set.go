package maths

import (
	"errors"
	"fmt"
	"strings"

	"github.com/zonegraph/zonegraph/model"
)

// Set evaluates the conversions and distributions of one model. It is not safe for concurrent use.
type Set struct {
	*model.Maths
	contexts map[string]*model.MathsContext
	// hops lists the ways out of each context, the inverse ones last.
	hops    map[string][]hop
	decoded map[string]*Expression
	spaces  map[string]Space
	steps   int
}

// NewSet prepares a set.
func NewSet(maths *model.Maths) *Set {
	s := &Set{
		Maths:    maths,
		contexts: map[string]*model.MathsContext{},
		hops:     map[string][]hop{},
		decoded:  map[string]*Expression{},
		spaces:   map[string]Space{},
	}
	for i := range maths.Contexts {
		s.contexts[maths.Contexts[i].Key] = &maths.Contexts[i]
	}
	for _, inverse := range []bool{false, true} {
		for i := range maths.Conversions {
			h := hop{&maths.Conversions[i], inverse}
			s.hops[h.from()] = append(s.hops[h.from()], h)
		}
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
	if space, known := s.spaces[context]; known {
		return space, nil
	}
	r := s.run(s.Context(context).Space)
	space, err := r.space(r.Root)
	if err == nil {
		s.spaces[context] = space
	}
	return space, err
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

// admit leaves the test to the function's own domain where the context's space is not evaluated.
func (s *Set) admit(context string, at []Value) error {
	space, err := s.space(context)
	if errors.Is(err, errTooMuchWork) {
		return err
	}
	if err == nil && !space.Holds(at) {
		return fmt.Errorf("%s is outside the domain: context %s holds %s", Format(at), s.Context(context).ID, space)
	}
	return nil
}

// inRange refuses a result that stands for nothing on its scale.
func (s *Set) inRange(context string, out []Value) ([]Value, error) {
	space, err := s.space(context)
	if errors.Is(err, errTooMuchWork) {
		return nil, err
	}
	fitted, fits := space.fit(out)
	if err == nil && !fits {
		return nil, fmt.Errorf("there is no value here: the function's result is outside the range, since context %s holds %s",
			s.Context(context).ID, space)
	}
	return fitted, nil
}

func (s *Set) call(function, context string, at []Value) ([]Value, error) {
	if err := s.admit(context, at); err != nil {
		return nil, err
	}
	return s.run(function).call(at)
}

func (s *Set) distribute(d *model.Distribution, at []Value, depth int) (Answer, error) {
	const deepest = 16
	out, err := s.call(d.Function, d.Domain, at)
	if err != nil {
		return Answer{}, err
	}
	if d.Basis == "" {
		out, err = s.inRange(d.Range, out)
		return Answer{Value: out, context: d.Range}, err
	}
	reference := s.referenceOf(d)
	if reference == nil {
		return Answer{Value: out, Times: d.BasisName}, nil
	}
	if depth > deepest {
		return Answer{}, fmt.Errorf("distribution %s is normalized by itself", d.ID)
	}
	at, err = s.convert(at, d.Domain, reference.Domain)
	if err != nil {
		return Answer{}, err
	}
	answer, err := s.distribute(reference, at, depth+1)
	if err != nil {
		return Answer{}, err
	}
	answer.Value, err = multiply(out, answer.Value)
	if err == nil {
		answer.Value, err = s.inRange(answer.context, answer.Value)
	}
	return answer, err
}

// referenceOf finds the distribution that a normalized one multiplies. Of several, one over the same domain is best.
func (s *Set) referenceOf(d *model.Distribution) (reference *model.Distribution) {
	for i := range s.Distributions {
		other := &s.Distributions[i]
		if other.Subject != d.Basis || other.Key == d.Key {
			continue
		}
		if other.Domain == d.Domain {
			return other
		}
		if reference == nil {
			reference = other
		}
	}
	return reference
}

// multiply takes one factor for all of a tuple, or one for each position.
func multiply(factors, tuple []Value) (products []Value, err error) {
	if len(factors) != 1 && len(factors) != len(tuple) {
		return nil, fmt.Errorf("%s cannot multiply %s", Format(factors), Format(tuple))
	}
	for i, v := range tuple {
		out, err := builtin("MULTIPLY", []Value{factors[i%len(factors)], v})
		if err != nil {
			return nil, err
		}
		products = append(products, out...)
	}
	return products, nil
}

// labelled leaves an answer as the number on its scale, and gives it the scale's unit.
func (s *Set) labelled(a Answer) Answer {
	context := s.Context(a.context)
	a.Unit = s.Unit(a.context)
	if context.Basis != "" && context.BasisValue == nil {
		a.Times = context.BasisName
	}
	return a
}

// physical gives the quantity that an answer stands for: on a normalized scale, the number times the basis.
func (s *Set) physical(a Answer) (_ Answer, err error) {
	a = s.labelled(a)
	if context := s.Context(a.context); context.BasisValue != nil {
		a.Unit = context.BasisUnit
		a.Value, err = multiply([]Value{Num(*context.BasisValue)}, a.Value)
	}
	return a, err
}
