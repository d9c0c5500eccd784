package step

import (
	"cmp"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/maths"
	"github.com/zonegraph/zonegraph/model"
)

// space gives nil, and says so once, for a context whose space is not evaluated.
func (r *mathsReader) space(context record.Entity) *maths.Space {
	space, known := r.spaces[context]
	if known || !context.Is("maths_space_context") {
		return space
	}
	evaluated, err := r.expression(context.Get("abstract_space")).Space()
	if err != nil {
		r.report(model.Warning, "51.not-evaluated", context,
			"Values on context %s are not checked against its space, since %s.", r.describeMaths(context), err)
	} else {
		space = &evaluated
	}
	r.spaces[context] = space
	return space
}

func (r *mathsReader) describeMaths(e record.Entity) string {
	return cmp.Or(r.things[e].ID, r.identity(e).Name, r.describe(e))
}

// dimensions gives zero where their number is unknown or varies.
func (r *mathsReader) dimensions(context record.Entity) int {
	if space := r.space(context); space != nil {
		return space.Dimensions()
	}
	return 0
}

func (r *mathsReader) checkContext(e record.Entity) {
	kinds := 0
	for _, kind := range []string{"compound", "defined", "explicitly_enumerated"} {
		if e.Is(kind + "_maths_space_context") {
			kinds++
		}
	}
	if kinds > 1 {
		r.report(model.Warning, "51.oneof", e,
			"Context %s is more than one of compound, defined and explicitly enumerated.", r.describeMaths(e))
	}
	space := r.space(e)
	if e.Is("compound_maths_space_context") && !r.isSoundCompound(e) {
		r.report(model.Warning, "51.compound", e,
			"Compound context %s needs two or more other contexts as components, "+
				"and a space with a position for each or for each of their dimensions.", r.describeMaths(e))
	}
	if isEnumerated(e) && (len(e.Refs("members")) == 0 || space != nil && !space.Finite()) {
		r.report(model.Warning, "51.enumerated", e,
			"Enumerated context %s needs a finite space and at least one member.", r.describeMaths(e))
	}
	r.checkMembers(e)
}

func isEnumerated(context record.Entity) bool {
	return context.Is("explicitly_enumerated_maths_space_context")
}

func (r *mathsReader) isSoundCompound(e record.Entity) bool {
	components := e.Refs("components")
	if len(components) < 2 || slices.Contains(components, e) {
		return false
	}
	space := r.space(e)
	total := 0
	for _, component := range components {
		if r.dimensions(component) == 0 {
			return true
		}
		total += r.dimensions(component)
	}
	return space == nil || space.Positions() == len(components) || space.Positions() == total
}

// givesLabels tells a parameterization, which numbers things, from a scale, on which two things may well read the same.
func givesLabels(context record.Entity) bool {
	isScale := context.Has("unit_basis") || context.Has("representation_basis") || context.Has("normalization_basis")
	return !isScale && !physical(context).Is("general_property")
}

// label51 is a value among things of one kind.
type label51 struct {
	text, entity string
	role         model.Role
}

func (r *mathsReader) labelOf(thing record.Entity, text string) label51 {
	entity := thing.Which("product_definition", "shape_aspect", "representation_item", "action", "action_method", "general_property")
	label := label51{text: text, entity: entity}
	if d := r.definitions[thing]; d != nil {
		label.role = d.Role
	}
	return label
}

func (r *mathsReader) checkMembers(context record.Entity) {
	id := r.describeMaths(context)
	space := r.space(context)
	seen := map[string]bool{}
	valueOf := map[record.Entity]string{}
	bearerOf := map[label51]record.Entity{}
	for _, member := range r.members[context] {
		tuple := r.expression(member.Get("abstract_value")).Tuple()
		text := maths.Format(tuple)
		thing := physical(member)
		label := r.labelOf(thing, text)
		switch bearer := bearerOf[label]; {
		case isEnumerated(context) && seen[text]:
			r.report(model.Warning, "51.enumerated", member, "Enumerated context %s has the value %s twice.", id, text)
		case bearer.Exists() && bearer != thing && givesLabels(context):
			r.report(model.Warning, "51.membership", member,
				"In context %s, both %s and %s are %s, so a value at %s cannot be told to be either's. Give one of them another label.",
				id, r.describeMaths(bearer), r.describeMaths(thing), text, text)
		}
		if space != nil && !space.Holds(tuple) {
			r.report(model.Warning, "51.membership", member, "The value %s is not in the space of context %s, which is %s.", text, id, space)
		}
		if other, has := valueOf[thing]; has && other != text && thing.Exists() {
			r.report(model.Warning, "51.membership", member,
				"In context %s, %s has two values: %s and %s.", id, r.describeMaths(thing), other, text)
		}
		seen[text] = true
		valueOf[thing] = text
		bearerOf[label] = thing
	}
}

// described is a conversion that has been read.
type described struct {
	record   record.Entity
	function *maths.Expression
}

func (r *mathsReader) checkConversion(c described, from, to record.Entity) {
	if physical(from) != physical(to) {
		r.report(model.Warning, "51.same-space", c.record,
			"Conversion %s is between contexts %s and %s, which describe different things.",
			r.describeMaths(c.record), r.describeMaths(from), r.describeMaths(to))
	}
	ends := [2]record.Entity{from, to}
	first, isRepeated := r.conversions[ends]
	if !isRepeated {
		r.conversions[ends] = c
	} else if domain := r.space(from); domain != nil {
		if at, differ := first.function.Disagreement(c.function, *domain); differ {
			r.report(model.Warning, "51.conversions-differ", c.record,
				"Conversions %s and %s are between the same contexts, but differ at %s. A chain uses only one of them, so remove the wrong one.",
				r.describeMaths(first.record), r.describeMaths(c.record), maths.Format(at))
		}
	}
}

// checkFunction tries a conversion's or a distribution's function, so that nobody finds out only on asking for a value.
func (r *mathsReader) checkFunction(e record.Entity, function *maths.Expression, domain, scale record.Entity) {
	id := r.describeMaths(e)
	survey := function.Survey(r.space(domain), r.space(scale))
	misfits := func(has, wanted int) bool { return has > 0 && wanted > 0 && has != wanted }
	switch {
	case misfits(survey.Inputs, r.dimensions(domain)):
		r.report(model.Error, "51.function-fit", e,
			"The function of %s takes %d inputs, but its domain has %d dimensions.", id, survey.Inputs, r.dimensions(domain))
	case misfits(survey.Outputs, r.dimensions(scale)):
		r.report(model.Error, "51.function-fit", e,
			"The function of %s gives %d outputs, but its range has %d dimensions.", id, survey.Outputs, r.dimensions(scale))
	case survey.NoValue != nil:
		r.report(model.Warning, "51.not-evaluated", e,
			"%s gives no values and no plot: %s. Correct its function, or state it as a table, a spline or a formula.", id, survey.NoValue)
	case survey.OutOfRange != nil:
		r.report(model.Warning, "51.range", e,
			"%s has no value where its function leaves its range: %s. Correct the function, or widen the range.", id, survey.OutOfRange)
	}
}
