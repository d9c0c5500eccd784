package step

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/model"
)

func (s *source) readProducts() {
	s.categories = map[record.Entity][]string{}
	for e := range s.All("product_related_product_category") {
		name := strings.ToLower(stated(e.Text("name")))
		for _, product := range e.Refs("products") {
			s.categories[product] = append(s.categories[product], name)
		}
	}
	s.products = map[record.Entity]*model.Product{}
	for e := range s.All("product") {
		product := &model.Product{Identity: s.identity(e), StatedName: e.Text("name")}
		if strings.HasPrefix(product.StatedName, "/") {
			product.StatedName = product.Name
		}
		s.products[e] = product
		s.draft.Products = append(s.draft.Products, product)
	}
	s.Products = len(s.products)
	s.versions = map[record.Entity]*model.Version{}
	for e := range s.All("product_definition_formation", "product_version") {
		s.readVersion(e)
	}
	s.readDefinitions()
	s.reportBareProducts()
	s.readSuccession()
	for e := range s.All("product_design_to_individual") {
		design := s.products[e.Ref("product_design", "relating_product")]
		for _, d := range s.definitionsOf[e.Ref("individual_product", "related_product")] {
			d.Individual = true
			d.Design = design
		}
	}
}

// readVersion makes up a nameless product if the real one is lost, so that what hangs on the version is kept.
func (s *source) readVersion(e record.Entity) *model.Version {
	version := &model.Version{Identity: s.identity(e), Product: s.products[e.Ref("of_product")]}
	if version.Product == nil {
		version.Product = &model.Product{Identity: model.Identity{Source: e.Source()}}
		s.draft.Products = append(s.draft.Products, version.Product)
		s.report(model.Error, "structure.product", e,
			"%s leads to no product, so it is kept without an id or a name. Export the file again.", e)
	}
	s.versions[e] = version
	s.draft.Versions = append(s.draft.Versions, version)
	return version
}

func (s *source) readDefinitions() {
	s.definitions = map[record.Entity]*model.Definition{}
	s.definitionsOf = map[record.Entity][]*model.Definition{}
	s.records = map[*model.Definition]record.Entity{}
	contexts := map[record.Entity][]string{}
	for e := range s.All("product_definition_context_association") {
		contexts[e.Ref("definition")] = append(contexts[e.Ref("definition")], contextName(e))
	}
	// In ARM form a breakdown's version stands where the MIM has a definition.
	for e := range s.All("product_definition", "product_view_definition", "breakdown_version") {
		if e.Is("product_occurrence") {
			continue
		}
		d := s.readDefinition(e)
		s.classify(e, d, append(contexts[e], contextName(e)))
		d.Aside = s.aside(e)
		s.definitions[e] = d
		s.records[d] = e
		s.ownDefinitions = append(s.ownDefinitions, d)
		if version := versionRecord(e); s.versions[version] != nil {
			s.definitionsOf[version] = append(s.definitionsOf[version], d)
			if product := version.Ref("of_product"); s.products[product] != nil {
				s.definitionsOf[product] = append(s.definitionsOf[product], d)
			}
		}
	}
	s.draft.Definitions = append(s.draft.Definitions, s.ownDefinitions...)
}

// reportBareProducts names the products that are called parts, but that no definition makes one.
func (s *source) reportBareProducts() {
	for e := range s.All("product") {
		if len(s.definitionsOf[e]) == 0 && slices.Contains(s.categories[e], "part") {
			s.report(model.Note, "structure.no-definition", e,
				"Product %q has no definition, so it is in no tree and no list. If it belongs to the model, export it again.", s.products[e].Name)
		}
	}
}

// aside gives what the file itself calls a product that may be no item.
func (s *source) aside(definition record.Entity) model.Aside {
	product := versionRecord(definition).Ref("of_product")
	switch {
	case s.inCategory(definition, "document") || product.Is("document") || strings.HasSuffix(contextName(definition), "document definition"):
		return model.AsideDocument
	case s.inCategory(definition, "raw material"):
		return model.AsideStock
	}
	for _, aside := range []model.Aside{model.AsideStray, model.AsideStock, model.AsideDocument} {
		if len(s.categories[product]) > 1 && s.inCategory(definition, aside.Category()) {
			return aside
		}
	}
	return ""
}

func contextName(e record.Entity) string {
	return strings.ToLower(stated(e.Ref("frame_of_reference").Text("name")))
}

func (s *source) readDefinition(e record.Entity) *model.Definition {
	version := s.versions[versionRecord(e)]
	if version == nil {
		version = s.readVersion(e)
	}
	d := &model.Definition{Identity: version.Product.Identity, Version: version}
	d.Individual = e.Is("product_as_individual_view") || s.inCategory(e, "physically realized product")
	d.Source = e.Source()
	d.GUID = s.text(e, "guid")
	if !e.Is("breakdown_version") {
		d.View = s.text(e, "id", "id")
		s.Definitions++
	}
	if name := stated(e.Text("name")); d.Name == d.ID && name != "" {
		d.Name = name
	}
	d.Description = cmp.Or(d.Description, stated(e.Text("description")))
	return d
}

func versionRecord(definition record.Entity) record.Entity {
	if definition.Is("breakdown_version") {
		return definition
	}
	return definition.Ref("formation", "defined_version")
}

// readSuccession follows relationships between versions of one product, from the earlier to the later.
func (s *source) readSuccession() {
	for e := range s.All("product_definition_formation_relationship", "product_version_relationship") {
		from := s.versions[e.Ref("relating_product_definition_formation", "relating_version")]
		to := s.versions[e.Ref("related_product_definition_formation", "related_version")]
		if from != nil && to != nil && from.Product == to.Product {
			s.draft.Successions = append(s.draft.Successions, draft.Succession{Earlier: from, Later: to})
		}
	}
}
