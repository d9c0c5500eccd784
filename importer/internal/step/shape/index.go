package shape

import (
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
)

// Index ties shape representations to what they represent.
type Index struct {
	// direct goes from a definition, a usage or a shape aspect to its representations, and owners the other way.
	direct, owners map[record.Entity][]record.Entity
	// same holds the plain relationships, which say that two representations are one shape.
	same map[record.Entity][]record.Entity
	// hidden holds the items and representations that the file makes invisible.
	hidden map[record.Entity]bool
}

// Owner looks through a product_definition_shape to what has the shape.
func Owner(property record.Entity) record.Entity {
	described := property.Ref("definition", "described_element")
	if described.Is("product_definition_shape") {
		return described.Ref("definition")
	}
	return described
}

// NewIndex reads the ties of a file.
func NewIndex(file *record.File, isDefinition func(record.Entity) bool) *Index {
	x := &Index{
		direct: map[record.Entity][]record.Entity{},
		owners: map[record.Entity][]record.Entity{},
		same:   map[record.Entity][]record.Entity{},
		hidden: hiddenItems(file),
	}
	for e := range file.All("shape_definition_representation") {
		of, representation := Owner(e.Ref("definition")), e.Ref("used_representation")
		if !of.Exists() || !representation.Exists() || slices.Contains(x.direct[of], representation) {
			continue
		}
		x.direct[of] = append(x.direct[of], representation)
		if isDefinition(of) {
			x.owners[representation] = append(x.owners[representation], of)
		}
	}
	for e := range file.AllBut([]string{"representation_relationship_with_transformation"}, "shape_representation_relationship") {
		a, b := e.Ref("rep_1"), e.Ref("rep_2")
		x.same[a] = append(x.same[a], b)
		x.same[b] = append(x.same[b], a)
	}
	return x
}

// hiddenItems looks through styles and layers to what they hide. What is hidden only in one view or assembly is not.
func hiddenItems(file *record.File) map[record.Entity]bool {
	var pending []record.Entity
	for e := range file.All("invisibility") {
		if !e.Is("context_dependent_invisibility") {
			pending = append(pending, e.Refs("invisible_items")...)
		}
	}
	hidden := map[record.Entity]bool{}
	for i := 0; i < len(pending); i++ {
		e := pending[i]
		if hidden[e] || e.Is("context_dependent_over_riding_styled_item") {
			continue
		}
		hidden[e] = true
		pending = append(pending, e.Refs("assigned_items")...)
		if e.Is("styled_item") {
			pending = append(pending, e.Refs("item")...)
		}
	}
	return hidden
}

// Direct gives the representations that are tied to a definition, a usage or a shape aspect itself.
func (x *Index) Direct(owner record.Entity) []record.Entity { return x.direct[owner] }

// Adopt lets a representation that no definition has stand for one itself.
func (x *Index) Adopt(representation record.Entity) {
	x.direct[representation] = []record.Entity{representation}
	x.owners[representation] = []record.Entity{representation}
}

// Representations gives a definition's own, and those that plain relationships add, short of another definition's.
func (x *Index) Representations(definition record.Entity) []record.Entity {
	const most = 100_000
	found := slices.Clone(x.direct[definition])
	seen := map[record.Entity]bool{}
	for i := 0; i < len(found) && i < most; i++ {
		for _, next := range x.same[found[i]] {
			if !seen[next] && next.Exists() && x.owners[next] == nil {
				seen[next] = true
				found = append(found, next)
			}
		}
	}
	return found
}

// HasGeometry reports whether a definition's shape holds more than placements.
func (x *Index) HasGeometry(definition record.Entity) bool {
	for _, representation := range x.Representations(definition) {
		for item := range representation.Get("items").Items() {
			if !item.Entity().Is("placement") {
				return true
			}
		}
	}
	return false
}

// Scales caches the units of representation contexts. Each goroutine keeps its own.
type Scales map[record.Entity]record.Scale

// Of gives the units of a representation.
func (cache Scales) Of(representation record.Entity) record.Scale {
	context := representation.Ref("context_of_items")
	scale, known := cache[context]
	if !known {
		scale = record.ContextScale(context)
		cache[context] = scale
	}
	return scale
}
