package step

import (
	"github.com/zonegraph/zonegraph/importer/internal/step/record"
	"github.com/zonegraph/zonegraph/internal/maths"
	"github.com/zonegraph/zonegraph/model"
)

// space gives nil, and says so once, for a context whose space is not evaluated.
func (r *mathsReader) space(context record.Entity) *maths.Space {
	space, known := r.spaces[context]
	if !known && context.Is("maths_space_context") {
		if evaluated, err := readExpression(context.Get("abstract_space")).Space(); err != nil {
			r.report(model.Warning, "51.not-evaluated", context,
				"The rules on context %s were not checked: %s.", r.describeMaths(context), err)
		} else {
			space = &evaluated
		}
		r.spaces[context] = space
	}
	return space
}

func (r *mathsReader) describeMaths(e record.Entity) string { return r.things[e].ID }

// dimensions gives zero where their number is unknown or varies.
func (r *mathsReader) dimensions(context record.Entity) int {
	if space := r.space(context); space != nil {
		if n, fixed := space.Dimensions(); fixed {
			return n
		}
	}
	return 0
}

func (r *mathsReader) checkContext(e record.Entity) {
	id := r.describeMaths(e)
	space := r.space(e)
	kinds := 0
	for _, kind := range contextKinds[:3] {
		if e.Is(kind[1]) {
			kinds++
		}
	}
	if kinds > 1 {
		r.report(model.Warning, "51.oneof", e, "Context %s is more than one of compound, defined and explicitly enumerated.", id)
	}
	if components := e.Refs("components"); e.Is("compound_maths_space_context") {
		total, known := 0, true
		for _, component := range components {
			total += r.dimensions(component)
			known = known && r.dimensions(component) > 0
		}
		if len(components) < 2 || space != nil && known && space.Positions != len(components) && space.Positions != total {
			r.report(model.Warning, "51.compound", e,
				"Compound context %s needs two or more components, and a space with a position for each or for each of their dimensions.",
				id)
		}
	}
	enumerated := e.Is("explicitly_enumerated_maths_space_context")
	if enumerated && (len(e.Refs("members")) == 0 || space != nil && !space.Finite()) {
		r.report(model.Warning, "51.enumerated", e, "Enumerated context %s needs a finite space and at least one member.", id)
	}
	values := map[string]bool{}
	things := map[record.Entity]string{}
	for _, member := range r.members[e] {
		tuple := readExpression(member.Get("abstract_value")).Tuple()
		text := maths.Format(tuple)
		if enumerated && values[text] {
			r.report(model.Warning, "51.enumerated", member, "Enumerated context %s has the value %s twice.", id, text)
		}
		if space != nil && !space.Holds(tuple) {
			r.report(model.Warning, "51.membership", member,
				"The value %s is not in the space of context %s, which is %s.", text, id, space)
		}
		if other, has := things[physical(member)]; has && other != text {
			r.report(model.Warning, "51.membership", member,
				"In context %s, %s has two values: %s and %s.", id, r.describe(physical(member)), other, text)
		}
		values[text] = true
		things[physical(member)] = text
	}
}

func (r *mathsReader) checkConversion(e, from, to record.Entity) {
	if physical(from) != physical(to) {
		r.report(model.Warning, "51.same-space", e,
			"Conversion %s is between contexts %s and %s, which describe different things.",
			r.describeMaths(e), r.describeMaths(from), r.describeMaths(to))
	}
}

func (r *mathsReader) checkFit(e record.Entity, function *maths.Expression, domain, scale record.Entity) {
	if r.space(domain) == nil {
		return
	}
	inputs, outputs := function.Signature(*r.space(domain))
	if wanted := r.dimensions(domain); inputs*wanted > 0 && inputs != wanted {
		r.report(model.Error, "51.function-fit", e,
			"The function of %s takes %d inputs, but its domain has %d dimensions.", r.describeMaths(e), inputs, wanted)
	}
	if wanted := r.dimensions(scale); outputs*wanted > 0 && outputs != wanted {
		r.report(model.Error, "51.function-fit", e,
			"The function of %s gives %d outputs, but its range has %d dimensions.", r.describeMaths(e), outputs, wanted)
	}
}
