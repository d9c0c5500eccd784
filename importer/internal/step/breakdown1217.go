package step

import (
	"cmp"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/model"
)

func (s *source) readBreakdowns() {
	s.readContexts()
	s.readElementUsages()
	s.readBreakdownOf()
	s.readViews()
	s.reportUndefined()
}

func (s *source) readContexts() {
	for e := range s.All("breakdown_context") {
		breakdown := s.definitions[e.Ref("relating_product_definition", "breakdown")]
		element := s.definitions[e.Ref("related_product_definition", "breakdown_element")]
		zonal := e.Is("zone_breakdown_context")
		mayBeBreakdown := breakdown != nil && !draft.IsElement(breakdown) && len(breakdown.Uses) == 0
		if !mayBeBreakdown || !draft.IsElement(element) || zonal && !draft.IsZone(element) {
			s.report(model.Error, "1217.context-ends", e,
				"%s does not run from a version of a breakdown to one of its elements, and is left out.", e)
			continue
		}
		if breakdown.Role == model.RolePart || zonal && breakdown.Kind != model.KindZone {
			s.report(model.Warning, "1217.context-ends", e,
				"%s has members, but its product is not in the category of such a breakdown. It is taken for one.", breakdown.ID)
			if breakdown.Role == model.RolePart || breakdown.Kind == model.KindOther {
				breakdown.Role = model.RoleBreakdown
				breakdown.Kind = element.Kind
			}
		}
		s.draft.Memberships = append(s.draft.Memberships, draft.Membership{Breakdown: breakdown, Element: element, Identity: s.identity(e)})
	}
}

// isElementUsage also knows the plain usages by which the later editions link a parent to a child.
func (s *source) isElementUsage(e record.Entity) bool {
	if e.Is("breakdown_element_usage") {
		return true
	}
	relating, related := ends(e)
	parent, child := s.definitions[relating], s.definitions[related]
	if !e.Is("product_definition_usage") || !draft.IsElement(parent) || !draft.IsElement(child) {
		return false
	}
	name := strings.ToLower(stated(e.Text("name")))
	return name == "decomposition" || name != "realization" && parent.Kind == child.Kind && parent.Kind != model.KindZone
}

// relationships lists those between definitions that are no assembly usages, of which there may be millions.
func (s *source) relationships() (found []record.Entity) {
	for e := range s.All("product_definition_relationship", "view_definition_relationship") {
		if s.usageAt[e.Place()] != 0 {
			continue
		}
		if e.Which("assembly_component_usage", "assembly_component_relationship", "breakdown_context", "breakdown_of") == "" {
			found = append(found, e)
		}
	}
	return found
}

// relationTypes finds those that are written as classes, since the MIM has one place for a usage's name and its relation type.
func (s *source) relationTypes() map[record.Entity]string {
	types := map[record.Entity]string{}
	for e := range s.All("applied_classification_assignment") {
		for _, item := range e.Refs("items") {
			if e.Ref("role").Text("name") == "relation type" {
				types[item] = stated(e.Ref("assigned_class").Text("name"))
			}
		}
	}
	return types
}

func (s *source) readElementUsages() {
	relationTypes := s.relationTypes()
	for _, e := range s.relationships() {
		if !s.isElementUsage(e) {
			continue
		}
		relating, related := ends(e)
		usage := &model.ElementUsage{Identity: s.identity(e), Parent: s.definitions[relating], Child: s.definitions[related]}
		if relationType := cmp.Or(stated(e.Text("relation_type")), relationTypes[e]); relationType != usage.Name {
			usage.RelationType = relationType
		}
		fits := draft.IsElement
		if e.Is("zone_element_usage") {
			fits = draft.IsZone
		}
		if !fits(usage.Parent) || !fits(usage.Child) {
			s.report(model.Error, "1217.usage-ends", e,
				"The ends of %s are %s and %s, which are not both elements of its kind. It is left out.",
				e, s.describe(relating), s.describe(related))
			continue
		}
		s.draft.ElementUsages = append(s.draft.ElementUsages, usage)
	}
}

func (s *source) readBreakdownOf() {
	for e := range s.All("breakdown_of") {
		breakdown := s.definitions[e.Ref("relating_product_definition", "breakdown")]
		wholes := s.items(e.Ref("related_product_definition", "of_view", "of_target"))
		if breakdown == nil || breakdown.Role != model.RoleBreakdown || len(wholes) == 0 {
			s.report(model.Warning, "1217.breakdown-of", e,
				"%s does not run from a version of a breakdown to the product it divides, and is left out.", e)
			continue
		}
		for _, whole := range wholes {
			s.draft.Divisions = append(s.draft.Divisions, draft.Division{Breakdown: breakdown, Whole: whole.Definition, Identity: s.identity(e)})
		}
	}
}
