package maths

import (
	"errors"
	"fmt"
	"slices"

	"github.com/zonegraph/zonegraph/internal/text/suggest"
	"github.com/zonegraph/zonegraph/model"
)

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

// subject is what a question is about.
type subject struct {
	// input is the context of the point that it takes.
	input    string
	evaluate func(at []Value) (Answer, error)
	// converts is true if it gives a number on another scale, rather than a quantity.
	converts bool
}

// Evaluate answers a question, or says why there is no answer.
func (s *Set) Evaluate(q Question) (Answer, error) {
	s.steps = 0
	asked, err := s.subject(q)
	if err != nil {
		return Answer{}, err
	}
	from, errFrom := s.namedContext(q.From, asked.input)
	to, errTo := s.namedContext(q.To, "")
	if err := errors.Join(errFrom, errTo); err != nil {
		return Answer{}, err
	}
	at, err := s.convert(s.asWritten(from, q.At), from, asked.input)
	if err != nil {
		return Answer{}, err
	}
	answer, err := asked.evaluate(at)
	if err == nil && to != "" {
		answer.Value, err = s.convert(answer.Value, answer.context, to)
		answer.context = to
	}
	switch {
	case err != nil:
		return Answer{}, fmt.Errorf("%s: %w", q.Of, err)
	case asked.converts || to != "":
		return s.labelled(answer), nil
	}
	return s.physical(answer)
}

// asWritten takes a typed number as text where the context's members are texts, such as sensor "27".
func (s *Set) asWritten(context string, at []Value) []Value {
	space, _ := s.space(context)
	at = slices.Clone(at)
	for i := range min(len(at), len(space.Axes)) {
		text := Value{Kind: Text, Text: at[i].String()}
		if !space.Axes[i].holds(at[i]) && space.Axes[i].holds(text) {
			at[i] = text
		}
	}
	return at
}

// find gives the thing with a key, or else those with an id.
func find[T any](list []T, identity func(*T) model.Identity, name string) (found []*T) {
	for i := range list {
		switch id := identity(&list[i]); name {
		case id.Key:
			return []*T{&list[i]}
		case id.ID:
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

// namedConversions falls back on those that describe a relationship of that name.
func (s *Set) namedConversions(name string) []*model.Conversion {
	found := find(s.Conversions, func(c *model.Conversion) model.Identity { return c.Identity }, name)
	if len(found) > 0 {
		return found
	}
	for _, relationship := range find(s.Relationships, func(r *model.ContextRelationship) model.Identity { return r.Identity }, name) {
		for i := range s.Conversions {
			if s.Conversions[i].Relationship == relationship.Key {
				found = append(found, &s.Conversions[i])
			}
		}
	}
	return found
}

func (s *Set) subject(q Question) (subject, error) {
	distributions := find(s.Distributions, func(d *model.Distribution) model.Identity { return d.Identity }, q.Of)
	conversions := s.namedConversions(q.Of)
	contexts := s.namedContexts(q.Of)
	functions := len(distributions) + len(conversions)
	switch {
	case functions+len(contexts) == 0:
		return subject{}, s.unknown(q.Of)
	case functions > 1 || functions == 0 && len(contexts) > 1:
		return subject{}, fmt.Errorf("several things have the id %q; name one by its key", q.Of)
	case len(conversions) == 1:
		h := hop{conversions[0], q.Inverse}
		cross := func(at []Value) (Answer, error) {
			out, err := s.cross(h, at)
			return Answer{Value: out, context: h.to()}, err
		}
		return subject{input: h.from(), evaluate: cross, converts: true}, nil
	case q.Inverse:
		return subject{}, fmt.Errorf("%q is not a conversion, so it has no inverse", q.Of)
	case len(distributions) == 1:
		d := distributions[0]
		return subject{input: d.Domain, evaluate: func(at []Value) (Answer, error) { return s.distribute(d, at, 0) }}, nil
	}
	key := contexts[0].Key
	admit := func(at []Value) (Answer, error) { return Answer{Value: at, context: key}, s.admit(key, at) }
	return subject{input: key, evaluate: admit}, nil
}

func (s *Set) unknown(name string) error {
	var ids suggest.List
	for i := range s.Distributions {
		ids.Names = append(ids.Names, s.Distributions[i].ID)
	}
	for i := range s.Conversions {
		ids.Names = append(ids.Names, s.Conversions[i].ID)
	}
	for i := range s.Contexts {
		ids.Names = append(ids.Names, s.Contexts[i].ID)
	}
	return fmt.Errorf("the model has no distribution, conversion or context with the id %q%s", name, ids.Clause(name))
}
