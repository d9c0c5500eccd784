package step

import (
	"cmp"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/model"
)

// readViews keeps the attributes of each definition of a zone, an element or a breakdown, which its product's would hide.
func (s *source) readViews() {
	areCopies := s.isOfFirstRelease()
	for _, d := range s.ownDefinitions {
		e := s.records[d]
		if d.Role == model.RolePart || e.Is("breakdown_version") {
			continue
		}
		view := &model.View{Identity: s.identity(e), Stage: stated(e.Ref("frame_of_reference", "initial_context").Text("life_cycle_stage"))}
		view.Description = cmp.Or(view.Description, stated(e.Text("additional_characterization")))
		d.Views = []*model.View{view}
		if areCopies {
			s.draft.Copies[d] = true
		}
	}
}

// isOfFirstRelease knows that release's exports and samples by their name for the protocol. They give the shape and
// the contents of a zone with several definitions to the first alone.
func (s *source) isOfFirstRelease() bool {
	if s.Exporter != "zonegraph" {
		return false
	}
	for e := range s.All("application_protocol_definition") {
		if e.Text("application_interpreted_model_schema_name") == "ap242_managed_model_based_3d_engineering" {
			return true
		}
	}
	return false
}

// kindOfProduct says what a product is by its category or its entity alone.
func (s *source) kindOfProduct(product record.Entity) (isBreakdown, isElement bool) {
	for _, words := range vocabulary {
		isBreakdown = isBreakdown || slices.Contains(s.categories[product], words.breakdown)
		isElement = isElement || slices.Contains(s.categories[product], words.element)
	}
	return isBreakdown || product.Is("breakdown"), isElement || product.Is("breakdown_element")
}

// reportUndefined names the breakdowns and elements, and their versions, that have no definition and so would be missed in silence.
func (s *source) reportUndefined() {
	hasVersion := map[record.Entity]bool{}
	report := func(e, product record.Entity, what string) {
		switch isBreakdown, isElement := s.kindOfProduct(product); {
		case isBreakdown:
			s.report(model.Warning, "1217.breakdown-of", e,
				"%s has no definition, so it names no product and has no elements. It is left out; give it a definition or remove it.", what)
		case isElement:
			s.report(model.Warning, "1217.orphan", e,
				"%s has no definition, so no breakdown can have it. It is left out; give it a definition or remove it.", what)
		}
	}
	for e := range s.All("product_definition_formation", "product_version") {
		product := e.Ref("of_product")
		hasVersion[product] = true
		if s.definitionsOf[e] == nil && s.products[product] != nil {
			report(e, product, "Version "+s.versions[e].ID+" of "+s.products[product].ID)
		}
	}
	for e := range s.All("product") {
		if !hasVersion[e] {
			report(e, e, s.products[e].ID)
		}
	}
}
