package importer

import (
	"slices"

	step "github.com/zonegraph/zonegraph/importer/internal/step/record"
)

// shapeIndex ties shape representations to what they represent.
type shapeIndex struct {
	// direct goes from a definition, a usage or a shape aspect to its representations, and owners the other way.
	direct, owners map[step.Entity][]step.Entity
	// same holds the plain relationships, which say that two representations are one shape.
	same map[step.Entity][]step.Entity
}

// owner looks through a product_definition_shape to what has the shape.
func owner(property step.Entity) step.Entity {
	described := property.Ref("definition", "described_element")
	if described.Is("product_definition_shape") {
		return described.Ref("definition")
	}
	return described
}

func (s *source) shapeIndex() *shapeIndex {
	if s.shapes != nil {
		return s.shapes
	}
	x := &shapeIndex{direct: map[step.Entity][]step.Entity{}, owners: map[step.Entity][]step.Entity{}, same: map[step.Entity][]step.Entity{}}
	for e := range s.All("shape_definition_representation") {
		of, representation := owner(e.Ref("definition")), e.Ref("used_representation")
		if !of.Exists() || !representation.Exists() || slices.Contains(x.direct[of], representation) {
			continue
		}
		if x.direct[of] = append(x.direct[of], representation); s.definitions[of] != nil {
			x.owners[representation] = append(x.owners[representation], of)
		}
	}
	for e := range s.All("shape_representation_relationship") {
		if e.Is("representation_relationship_with_transformation") {
			continue
		}
		a, b := e.Ref("rep_1"), e.Ref("rep_2")
		x.same[a], x.same[b] = append(x.same[a], b), append(x.same[b], a)
	}
	s.shapes = x
	return x
}

// representations gives a definition's own, and those that plain relationships add, short of another definition's.
func (x *shapeIndex) representations(definition step.Entity) []step.Entity {
	const most = 100_000
	found := slices.Clone(x.direct[definition])
	seen := map[step.Entity]bool{}
	for i := 0; i < len(found) && i < most; i++ {
		for _, next := range x.same[found[i]] {
			if !seen[next] && next.Exists() && x.owners[next] == nil {
				seen[next], found = true, append(found, next)
			}
		}
	}
	return found
}

func (s *source) hasGeometry(definition step.Entity) bool {
	for _, representation := range s.shapeIndex().representations(definition) {
		for item := range representation.Get("items").Items() {
			if !item.Entity().Is("placement") {
				return true
			}
		}
	}
	return false
}

// scales caches the units of representation contexts. Each goroutine keeps its own.
type scales map[step.Entity]step.Scale

func (cache scales) of(representation step.Entity) step.Scale {
	context := representation.Ref("context_of_items")
	scale, known := cache[context]
	if !known {
		scale = step.ContextScale(context)
		cache[context] = scale
	}
	return scale
}
