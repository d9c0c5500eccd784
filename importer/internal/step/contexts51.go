package step

import (
	"cmp"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/unit"
	"github.com/zonegraph/zonegraph/model"
)

var contextKinds = [][2]string{
	{"compound", "compound_maths_space_context"},
	{"enumerated", "explicitly_enumerated_maths_space_context"},
	{"defined", "defined_maths_space_context"},
	{"unit", "unit_defined_maths_space_context"},
	{"representation", "representation_context_defined_maths_space_context"},
	{"normalized", "normalized_maths_space_context"},
}

func (r *mathsReader) readContexts() {
	for e := range r.All("maths_space_context") {
		c := model.MathsContext{Identity: r.things[e].Identity, Space: r.expression(e.Get("abstract_space")).Encode()}
		c.Subject, c.Owner = r.subject(physical(e))
		for _, kind := range contextKinds {
			if e.Is(kind[1]) {
				c.Kinds = append(c.Kinds, kind[0])
			}
		}
		u := r.unitOf(e)
		c.Unit = u.Symbol
		if u.Quantity == unit.Length {
			c.UnitMM = u.Factor
		}
		for _, component := range e.Refs("components") {
			if component.Is("maths_space_context") {
				c.Components = append(c.Components, r.things[component].Key)
			}
		}
		if basis := e.Ref("normalization_basis"); basis.Exists() {
			c.Basis, c.BasisName = r.basis(basis)
			c.BasisValue, c.BasisUnit = r.basisValue(basis, e)
		}
		r.checkContext(e)
		r.draft.Maths.Contexts = append(r.draft.Maths.Contexts, c)
	}
}

// unitOf gives a context's own unit or, for a coordinate system, that of its lengths.
func (r *mathsReader) unitOf(context record.Entity) unit.Unit {
	for _, candidate := range context.Ref("representation_basis").Refs("units") {
		if !context.Has("unit_basis") && r.unit(candidate).Quantity == unit.Length {
			return r.unit(candidate)
		}
	}
	return r.unit(context.Ref("unit_basis"))
}

func (r *mathsReader) basis(e record.Entity) (key, name string) {
	key, _ = r.subject(e)
	return key, cmp.Or(r.identity(e).Name, r.describe(e))
}

// basisValue looks for P0: the basis is a measure itself, has a value in another context, or has a measure as its property.
func (r *mathsReader) basisValue(basis, normalized record.Entity) (*float64, string) {
	if value, u, ok := r.measure(basis); ok {
		return &value, u.Symbol
	}
	for context := range r.All("maths_space_context") {
		for _, member := range r.members[context] {
			value, ok := member.Get("abstract_value").Number()
			if ok && physical(member) == basis && r.unitOf(context).Symbol != "" && context != normalized {
				return &value, r.unitOf(context).Symbol
			}
		}
	}
	measured := []record.Entity{basis}
	for e := range r.All("general_property_association") {
		if e.Ref("base_definition") == basis {
			measured = append(measured, e.Ref("derived_definition"))
		}
	}
	for e := range r.All("property_definition_representation") {
		if items := e.Ref("used_representation").Refs("items"); len(items) == 1 && slices.Contains(measured, e.Ref("definition")) {
			if value, u, ok := r.measure(items[0]); ok {
				return &value, u.Symbol
			}
		}
	}
	// A value in a context with no unit is a label or a ratio, and no size.
	for member := range r.All("maths_value_context") {
		value, ok := member.Get("abstract_value").Number()
		if ok && physical(member) == basis && !r.isMember(member) {
			return &value, ""
		}
	}
	return nil, ""
}

func (r *mathsReader) isMember(value record.Entity) bool {
	for _, members := range r.members {
		if slices.Contains(members, value) {
			return true
		}
	}
	return false
}
