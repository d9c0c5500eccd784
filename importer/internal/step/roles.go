package step

import (
	"cmp"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/model"
)

// vocabulary has the strings and entities by which each kind of breakdown is known. The general kind is last.
var vocabulary = []struct {
	kind model.BreakdownKind
	// prefix begins the names of its ARM entities and of its context entity.
	prefix                             string
	breakdown, element, elementContext string
}{
	{model.KindZone, "zone_", "zone breakdown", "zone element", "zone definition"},
	{model.KindSystem, "system_", "system breakdown", "system element", "system definition"},
	{model.KindPhysical, "physical_", "physical breakdown", "conceptual product", "conceptual definition"},
	{model.KindFunctional, "functional_", "functional breakdown", "functionality", "functional definition"},
	{model.KindOther, "hybrid_", "hybrid breakdown", "breakdown element", "breakdown element definition"},
	{model.KindOther, "", "breakdown", "breakdown element", "breakdown element definition"},
}

func (s *source) inCategory(definition record.Entity, category string) bool {
	return slices.Contains(s.categories[versionRecord(definition).Ref("of_product")], category)
}

func (s *source) classify(e record.Entity, d *model.Definition, contexts []string) {
	product := versionRecord(e).Ref("of_product")
	categories := s.categories[product]
	for _, words := range vocabulary {
		inContext := slices.Contains(contexts, words.elementContext)
		inCategory := slices.Contains(categories, words.element)
		isBreakdown := slices.Contains(categories, words.breakdown)
		if s.IsARM {
			element := cmp.Or(words.prefix, "breakdown_") + "element"
			inContext = e.Is(element + "_definition")
			inCategory = product.Is(element)
			isBreakdown = isBreakdown || product.Is(words.prefix+"breakdown") || e.Is(words.prefix+"breakdown_version")
		}
		switch {
		case (inContext || inCategory) && words.kind == model.KindZone:
			d.Role = model.RoleZone
			s.checkZoneCategory(e, d, inContext, inCategory)
		case inContext || inCategory:
			d.Role = model.RoleElement
		case isBreakdown:
			d.Role = model.RoleBreakdown
		default:
			continue
		}
		d.Kind = words.kind
		return
	}
}

func (s *source) checkZoneCategory(e record.Entity, d *model.Definition, inContext, inCategory bool) {
	switch {
	case !inCategory:
		s.report(model.Warning, "1217.zone-category", e,
			"%s is defined as a zone, but its product is not a 'zone element'. It is taken for a zone.", d.ID)
	case !inContext:
		s.report(model.Warning, "1217.zone-category", e,
			"%s is a 'zone element', but this definition is not a 'zone definition'. It is taken for a zone.", d.ID)
	}
}
