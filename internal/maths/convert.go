package maths

import (
	"fmt"
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// hop is a conversion taken one way or the other.
type hop struct {
	*model.Conversion
	inverse bool
}

func (h hop) from() string {
	if h.inverse {
		return h.To
	}
	return h.From
}

func (h hop) to() string {
	if h.inverse {
		return h.From
	}
	return h.To
}

func (s *Set) cross(h hop, at []Value) ([]Value, error) {
	if !h.inverse {
		out, err := s.call(h.Function, h.From, at)
		if err != nil {
			return nil, err
		}
		return s.inRange(h.To, out)
	}
	over, err := s.space(h.From)
	if err != nil {
		return nil, err
	}
	if err := s.admit(h.To, at); err != nil {
		return nil, err
	}
	return s.run(h.Function).invert(over, at)
}

// routes finds the shortest chain from a context to each that it converts to. One
// with no inverse in it is preferred, since not every function has an inverse.
func (s *Set) routes(from string) map[string][]hop {
	routes := map[string][]hop{from: nil}
	reached := []string{from}
	for _, mayInvert := range []bool{false, true} {
		for i := 0; i < len(reached); i++ {
			route := routes[reached[i]]
			for _, h := range s.hops[reached[i]] {
				_, known := routes[h.to()]
				if known || h.inverse && !mayInvert || len(route) >= maxDepth {
					continue
				}
				routes[h.to()] = append(slices.Clone(route), h)
				reached = append(reached, h.to())
			}
		}
	}
	return routes
}

// Convertible lists the other contexts that a chain of conversions reaches.
func (s *Set) Convertible(context string) (reached []*model.MathsContext) {
	routes := s.routes(context)
	for i := range s.Contexts {
		if len(routes[s.Contexts[i].Key]) > 0 {
			reached = append(reached, &s.Contexts[i])
		}
	}
	return reached
}

func (s *Set) convert(at []Value, from, to string) ([]Value, error) {
	if from == to {
		return at, nil
	}
	route, found := s.routes(from)[to]
	if !found {
		return nil, fmt.Errorf("no chain of conversions leads from context %q to %q", s.Context(from).ID, s.Context(to).ID)
	}
	for _, h := range route {
		next, err := s.cross(h, at)
		if err != nil {
			return nil, fmt.Errorf("conversion %s: %w", h.ID, err)
		}
		at = next
	}
	return at, nil
}
