package step

import (
	"cmp"
	"fmt"
	"sync"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/importer/internal/step/shape"
	"github.com/zonegraph/zonegraph/internal/maths"
	"github.com/zonegraph/zonegraph/model"
)

// mathsReader reads the Part 51 records of one file.
type mathsReader struct {
	*source
	// things has the records that need a key of their own, each with a handle in that key's place.
	things   map[record.Entity]draft.MathsThing
	subjects map[record.Entity]bool
	spaces   map[record.Entity]*maths.Space
	members  map[record.Entity][]record.Entity
	// conversions has the first between each two contexts.
	conversions map[[2]record.Entity]described
	angleUnit   func() maths.Value
}

var mathsKinds = []struct{ entity, kind string }{
	{"maths_space_context", "context"},
	{"maths_value_context", "value"},
	{"maths_space_context_relationship", "context-relationship"},
	{"maths_space_context_relationship_description", "conversion"},
	{"property_distribution_description", "distribution"},
	{"normalized_property_distribution_description", "distribution"},
}

const subjectKind = "subject"

func (s *source) readMaths() {
	r := &mathsReader{
		source:   s,
		things:   map[record.Entity]draft.MathsThing{},
		subjects: map[record.Entity]bool{},
		spaces:   map[record.Entity]*maths.Space{},
		members:  map[record.Entity][]record.Entity{},

		conversions: map[[2]record.Entity]described{},
		angleUnit:   sync.OnceValue(s.soleAngleUnit),
	}
	r.nameThings()
	r.readValues()
	r.readContexts()
	r.readRelationships()
	r.readDistributions()
}

// nameThings gives handles to the records, and to the things they describe that are no nodes already.
func (r *mathsReader) nameThings() {
	for _, k := range mathsKinds {
		for e := range r.All(k.entity) {
			r.nameThing(e, k.kind)
		}
	}
	for _, k := range mathsKinds {
		for e := range r.All(k.entity) {
			r.nameThing(physical(e), subjectKind)
			r.nameThing(e.Ref("normalization_basis"), subjectKind)
		}
	}
}

func (r *mathsReader) nameThing(e record.Entity, kind string) {
	_, named := r.things[e]
	if named || !e.Exists() || r.definitions[e] != nil || r.aspects[e] != nil {
		return
	}
	thing := draft.MathsThing{Identity: r.identity(e), Kind: kind, Content: func() string { return string(record.Fingerprint(nil, e)) }}
	thing.ID = cmp.Or(thing.ID, thing.Name)
	thing.Key = handleOf(e.Source())
	r.things[e] = thing
	r.draft.Maths.Things = append(r.draft.Maths.Things, thing)
}

func handleOf(at model.Source) string { return fmt.Sprintf("%s#%d", at.File, at.StepID) }

func physical(e record.Entity) record.Entity {
	return e.Ref("physical_space", "physical_value", "physical_function")
}

// key gives the handle of a record of the given type, or reports that the attribute has none.
func (r *mathsReader) key(from record.Entity, attribute, wanted string) string {
	e := from.Ref(attribute)
	if !e.Is(wanted) {
		r.report(model.Error, "51.reference", from, "The %s of %s is %s, so it cannot be evaluated. Correct the reference.", attribute, from, e)
		return ""
	}
	return r.things[e].Key
}

// subject gives the handle of a thing that is described, and of the definition it belongs to.
func (r *mathsReader) subject(e record.Entity) (handle, ownerHandle string) {
	if owner := r.ownerOf(e); owner != nil {
		ownerHandle = handleOf(owner.Source)
		r.draft.Maths.NameDefinition(ownerHandle, owner)
	}
	if aspect := r.aspects[e]; aspect != nil {
		r.draft.Maths.NameAspect(handleOf(aspect.Source), aspect)
		return handleOf(aspect.Source), ownerHandle
	}
	thing, isThing := r.things[e]
	if !isThing {
		return ownerHandle, ownerHandle
	}
	if thing.Kind == subjectKind && !r.subjects[e] {
		r.subjects[e] = true
		subject := model.Subject{Identity: thing.Identity, Entity: e.Type(), Owner: ownerHandle}
		r.draft.Maths.Subjects = append(r.draft.Maths.Subjects, subject)
	}
	return thing.Key, ownerHandle
}

// ownerOf climbs from a property or a shape to the definition that has it, if any.
func (r *mathsReader) ownerOf(e record.Entity) *model.Definition {
	const mostHops = 4
	for range mostHops {
		if aspect := r.aspects[e]; aspect != nil {
			return aspect.Of
		}
		if items := r.items(e); len(items) > 0 {
			return items[0].Definition
		}
		e = cmp.Or(shape.Owner(e), e.Ref("of_shape"))
	}
	return nil
}

func (r *mathsReader) readValues() {
	into := &r.draft.Maths
	for e := range r.All("maths_value_context") {
		x := r.expression(e.Get("abstract_value"))
		value := model.MathsValue{Identity: r.things[e].Identity, Value: x.Encode(), Text: maths.Format(x.Tuple())}
		value.Subject, value.Owner = r.subject(physical(e))
		into.Values = append(into.Values, value)
	}
	seen := map[[2]record.Entity]bool{}
	join := func(context, value, at record.Entity) {
		pair := [2]record.Entity{context, value}
		if !seen[pair] && value.Is("maths_value_context") {
			seen[pair] = true
			r.members[context] = append(r.members[context], value)
			membership := model.Membership{Context: r.things[context].Key, Value: r.things[value].Key, Source: at.Source()}
			into.Memberships = append(into.Memberships, membership)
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

func (r *mathsReader) readRelationships() {
	into := &r.draft.Maths
	for e := range r.All("maths_space_context_relationship") {
		into.Relationships = append(into.Relationships, model.ContextRelationship{
			Identity: r.things[e].Identity,
			From:     r.key(e, "relating_context", "maths_space_context"),
			To:       r.key(e, "related_context", "maths_space_context"),
		})
	}
	for e := range r.All("maths_space_context_relationship_description") {
		relationship := e.Ref("described_relationship")
		function := r.expression(e.Get("describing_relationship"))
		from, to := relationship.Ref("relating_context"), relationship.Ref("related_context")
		c := model.Conversion{Identity: r.things[e].Identity, Function: function.Encode()}
		c.Relationship = r.key(e, "described_relationship", "maths_space_context_relationship")
		if from.Is("maths_space_context") && to.Is("maths_space_context") {
			c.From, c.To = r.things[from].Key, r.things[to].Key
			r.checkConversion(described{e, function}, from, to)
			r.checkFunction(e, function, from, to)
		}
		into.Conversions = append(into.Conversions, c)
	}
}

func (r *mathsReader) readDistributions() {
	for e := range r.All("property_distribution_description", "normalized_property_distribution_description") {
		function := r.expression(e.Get("abstract_function"))
		d := model.Distribution{Identity: r.things[e].Identity, Function: function.Encode()}
		d.Domain = r.key(e, "domain_context", "maths_space_context")
		if e.Has("range_context") {
			d.Range = r.key(e, "range_context", "maths_space_context")
		} else {
			d.Basis, d.BasisName = r.basis(e.Ref("normalization_basis"))
			d.Basis = cmp.Or(d.Basis, model.MissingBasis)
		}
		d.Subject, d.Owner = r.subject(physical(e))
		if d.Owner == "" {
			_, d.Owner = r.subject(physical(e.Ref("domain_context")))
		}
		r.checkFunction(e, function, e.Ref("domain_context"), e.Ref("range_context"))
		r.draft.Maths.Distributions = append(r.draft.Maths.Distributions, d)
	}
}
