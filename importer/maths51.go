package importer

import (
	"cmp"
	"slices"
	"strings"

	step "github.com/zonegraph/zonegraph/importer/internal/step/record"
	"github.com/zonegraph/zonegraph/importer/internal/step/shape"
	"github.com/zonegraph/zonegraph/internal/maths"
	"github.com/zonegraph/zonegraph/internal/unit"
	"github.com/zonegraph/zonegraph/model"
)

// mathsReader reads the Part 51 records of one file.
type mathsReader struct {
	*source
	// identities has the keyed records of all files.
	identities map[step.Entity]*model.Identity
	subjects   map[step.Entity]bool
	spaces     map[step.Entity]*maths.Space
	members    map[step.Entity][]step.Entity
}

var mathsKinds = [][2]string{
	{"maths_space_context", "context:"}, {"maths_value_context", "value:"}, {"maths_space_context_relationship", "context-relationship:"},
	{"maths_space_context_relationship_description", "conversion:"},
	{"property_distribution_description", "distribution:"}, {"normalized_property_distribution_description", "distribution:"},
}

func (j *job) readMaths() error {
	identities := j.keyMaths()
	for _, s := range j.sources {
		r := &mathsReader{s, identities, map[step.Entity]bool{}, map[step.Entity]*maths.Space{}, map[step.Entity][]step.Entity{}}
		r.readValues()
		r.readContexts()
		r.readRelationships()
		r.readDistributions()
	}
	return nil
}

// keyMaths keys the records, and the things they describe that are no nodes already.
func (j *job) keyMaths() map[step.Entity]*model.Identity {
	identities, prefixes := map[step.Entity]*model.Identity{}, map[step.Entity]string{}
	var records []step.Entity
	for _, s := range j.sources {
		add := func(e step.Entity, prefix string) {
			if e.Exists() && identities[e] == nil && s.definitions[e] == nil && s.aspects[e] == nil {
				identity := s.identity(e)
				identity.ID = cmp.Or(identity.ID, identity.Name)
				identities[e], prefixes[e], records = &identity, prefix, append(records, e)
			}
		}
		for _, kind := range mathsKinds {
			for e := range s.All(kind[0]) {
				add(e, kind[1])
			}
		}
		for _, kind := range mathsKinds {
			for e := range s.All(kind[0]) {
				add(physical(e), "subject:")
				add(e.Ref("normalization_basis"), "subject:")
			}
		}
	}
	keyed(records, func(e step.Entity) *model.Identity { return identities[e] },
		func(e step.Entity) string { return prefixes[e] + keyPart(identities[e].ID) }, func(e step.Entity) string { return string(step.Fingerprint(nil, e)) })
	return identities
}

func physical(e step.Entity) step.Entity {
	return e.Ref("physical_space", "physical_value", "physical_function")
}

// key gives that of a record of the given type, or reports that the attribute has none.
func (r *mathsReader) key(from step.Entity, attribute, wanted string) string {
	e := from.Ref(attribute)
	if !e.Is(wanted) {
		r.report(model.Error, "51.reference", from, "The %s of %s is %s, so it cannot be evaluated.", attribute, from, e)
		return ""
	}
	return r.identities[e].Key
}

// subject gives the key of a thing that is described, and of the definition it belongs to.
func (r *mathsReader) subject(e step.Entity) (key, ownerKey string) {
	for holder, hops := e, 0; hops < 4 && ownerKey == ""; holder, hops = cmp.Or(shape.Owner(holder), holder.Ref("of_shape")), hops+1 {
		if aspect := r.aspects[holder]; aspect != nil {
			ownerKey = aspect.Of.Key
		} else if items := r.items(holder); len(items) > 0 {
			ownerKey = items[0].Definition.Key
		}
	}
	switch {
	case r.aspects[e] != nil:
		return r.aspects[e].Key, ownerKey
	case r.identities[e] == nil:
		return ownerKey, ownerKey
	case !r.subjects[e] && strings.HasPrefix(r.identities[e].Key, "subject:"):
		r.subjects[e] = true
		r.job.Maths.Subjects = append(r.job.Maths.Subjects, model.Subject{Identity: *r.identities[e], Entity: e.Type(), Owner: ownerKey})
	}
	return r.identities[e].Key, ownerKey
}

func (r *mathsReader) readValues() {
	into := &r.job.Maths
	for e := range r.All("maths_value_context") {
		x := readExpression(e.Get("abstract_value"))
		value := model.MathsValue{Identity: *r.identities[e], Value: x.Encode(), Text: maths.Format(x.Tuple())}
		value.Subject, value.Owner = r.subject(physical(e))
		into.Values = append(into.Values, value)
	}
	seen := map[[2]step.Entity]bool{}
	join := func(context, value, at step.Entity) {
		if pair := [2]step.Entity{context, value}; !seen[pair] && value.Is("maths_value_context") {
			seen[pair], r.members[context] = true, append(r.members[context], value)
			into.Memberships = append(into.Memberships, model.Membership{Context: r.identities[context].Key, Value: r.identities[value].Key, Source: at.Source()})
		}
	}
	for e := range r.All("membership_of_maths_space_context") {
		if r.key(e, "space_context", "maths_space_context") != "" && r.key(e, "value_context", "maths_value_context") != "" {
			join(e.Ref("space_context"), e.Ref("value_context"), e)
		}
	}
	for e := range r.All("explicitly_enumerated_maths_space_context") {
		for _, value := range e.Refs("members") {
			join(e, value, e)
		}
	}
}

var contextKinds = [][2]string{
	{"compound", "compound_maths_space_context"}, {"enumerated", "explicitly_enumerated_maths_space_context"}, {"defined", "defined_maths_space_context"},
	{"unit", "unit_defined_maths_space_context"}, {"representation", "representation_context_defined_maths_space_context"}, {"normalized", "normalized_maths_space_context"},
}

func (r *mathsReader) readContexts() {
	for e := range r.All("maths_space_context") {
		c := model.MathsContext{Identity: *r.identities[e], Space: readExpression(e.Get("abstract_space")).Encode()}
		c.Subject, c.Owner = r.subject(physical(e))
		for _, kind := range contextKinds {
			if e.Is(kind[1]) {
				c.Kinds = append(c.Kinds, kind[0])
			}
		}
		u := r.unit(e.Ref("unit_basis"))
		for _, candidate := range e.Ref("representation_basis").Refs("units") {
			if !e.Has("unit_basis") && r.unit(candidate).Quantity == unit.Length {
				u = r.unit(candidate)
			}
		}
		if c.Unit = u.Symbol; u.Quantity == unit.Length {
			c.UnitMM = u.Factor
		}
		for _, component := range e.Refs("components") {
			if component.Is("maths_space_context") {
				c.Components = append(c.Components, r.identities[component].Key)
			}
		}
		if basis := e.Ref("normalization_basis"); basis.Exists() {
			c.Basis, c.BasisName = r.basis(basis)
			c.BasisValue, c.BasisUnit = r.basisValue(basis, e)
		}
		r.checkContext(e)
		r.job.Maths.Contexts = append(r.job.Maths.Contexts, c)
	}
}

func (r *mathsReader) basis(e step.Entity) (key, name string) {
	key, _ = r.subject(e)
	return key, cmp.Or(r.identity(e).Name, r.describe(e))
}

// basisValue looks for P0: the basis is a measure itself, has a value in another context, or has a measure as its property.
func (r *mathsReader) basisValue(basis, normalized step.Entity) (*float64, string) {
	if value, u, ok := r.measure(basis); ok {
		return &value, u.Symbol
	}
	for context := range r.All("maths_space_context") {
		for _, member := range r.members[context] {
			if value, ok := member.Get("abstract_value").Number(); ok && physical(member) == basis && context.Has("unit_basis") && context != normalized {
				return &value, r.unit(context.Ref("unit_basis")).Symbol
			}
		}
	}
	for member := range r.All("maths_value_context") {
		if value, ok := member.Get("abstract_value").Number(); ok && physical(member) == basis && !slices.Contains(r.members[normalized], member) {
			return &value, ""
		}
	}
	measured := []step.Entity{basis}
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
	return nil, ""
}

func (r *mathsReader) readRelationships() {
	into := &r.job.Maths
	for e := range r.All("maths_space_context_relationship") {
		into.Relationships = append(into.Relationships, model.ContextRelationship{
			Identity: *r.identities[e], From: r.key(e, "relating_context", "maths_space_context"), To: r.key(e, "related_context", "maths_space_context"),
		})
	}
	for e := range r.All("maths_space_context_relationship_description") {
		relationship, function := e.Ref("described_relationship"), readExpression(e.Get("describing_relationship"))
		from, to := relationship.Ref("relating_context"), relationship.Ref("related_context")
		c := model.Conversion{Identity: *r.identities[e], Relationship: r.key(e, "described_relationship", "maths_space_context_relationship"), Function: function.Encode()}
		if from.Is("maths_space_context") && to.Is("maths_space_context") {
			c.From, c.To = r.identities[from].Key, r.identities[to].Key
			r.checkConversion(e, from, to)
			r.checkFit(e, function, from, to)
		}
		into.Conversions = append(into.Conversions, c)
	}
}

func (r *mathsReader) readDistributions() {
	for e := range r.All("property_distribution_description", "normalized_property_distribution_description") {
		function := readExpression(e.Get("abstract_function"))
		d := model.Distribution{Identity: *r.identities[e], Function: function.Encode(), Domain: r.key(e, "domain_context", "maths_space_context")}
		if e.Has("range_context") {
			d.Range = r.key(e, "range_context", "maths_space_context")
		} else {
			d.Basis, d.BasisName = r.basis(e.Ref("normalization_basis"))
			d.Basis = cmp.Or(d.Basis, model.MissingBasis)
		}
		if d.Subject, d.Owner = r.subject(physical(e)); d.Owner == "" {
			_, d.Owner = r.subject(physical(e.Ref("domain_context")))
		}
		r.checkFit(e, function, e.Ref("domain_context"), e.Ref("range_context"))
		r.job.Maths.Distributions = append(r.job.Maths.Distributions, d)
	}
}

// classifyDistributions marks those that can colour a deck plan.
func (j *job) classifyDistributions() error {
	ofZone, overZones := map[string]bool{}, map[string]bool{}
	for _, value := range j.Maths.Values {
		ofZone[value.Key] = strings.HasPrefix(value.Owner, keyPrefixes[model.RoleZone])
	}
	for _, membership := range j.Maths.Memberships {
		overZones[membership.Context] = overZones[membership.Context] || ofZone[membership.Value]
	}
	set := maths.NewSet(&j.Maths)
	for i := range j.Maths.Distributions {
		if d := &j.Maths.Distributions[i]; overZones[d.Domain] {
			d.Over = "zones"
		} else if set.AlongHull(d, j.Frames) != nil {
			d.Over = "hull"
		}
	}
	return nil
}
