package step

import (
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/importer/internal/step/shape"
)

// countSharedProperties counts copies before any is made: of a representation that several properties have, and of what is said
// of a product or a version that has several definitions.
func (s *source) countSharedProperties() error {
	allowance := s.draft.SharedProperties
	sizes := map[record.Entity]int{}
	owners := func(described record.Entity) int { return max(1, len(s.definitionsOf[described])) }
	for e := range s.propertyRepresentations() {
		representation := e.Ref("used_representation", "rep")
		size, isUsed := sizes[representation]
		if !isUsed {
			size = len(representation.Refs("items"))
		}
		if size > 1 {
			sizes[representation] = size
		}
		copies := size * owners(shape.Owner(e.Ref("definition", "property")))
		if !isUsed {
			copies -= size
		}
		if copies > 0 && !allowance.Permits(copies, e.Source()) {
			break
		}
	}
	for e := range s.All("material_designation") {
		for _, item := range e.Refs("definitions") {
			allowance.Permits(max(owners(item), owners(item.Ref("definition")))-1, e.Source())
		}
	}
	return allowance.Err()
}
