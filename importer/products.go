package importer

import (
	"cmp"
	"slices"
	"strings"

	step "github.com/zonegraph/zonegraph/importer/internal/step/record"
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

func (s *source) readProducts() {
	s.products, s.versions = map[step.Entity]*model.Product{}, map[step.Entity]*model.Version{}
	s.definitions, s.records = map[step.Entity]*model.Definition{}, map[*model.Definition]step.Entity{}
	s.categories = map[step.Entity][]string{}
	for e := range s.All("product_related_product_category") {
		name := strings.ToLower(stated(e.Text("name")))
		for _, product := range e.Refs("products") {
			s.categories[product] = append(s.categories[product], name)
		}
	}
	for e := range s.All("product") {
		s.products[e] = &model.Product{Identity: s.identity(e), StatedName: e.Text("name")}
		if strings.HasPrefix(s.products[e].StatedName, "/") {
			s.products[e].StatedName = s.products[e].Name
		}
		s.job.Products = append(s.job.Products, s.products[e])
	}
	s.Products = len(s.products)
	for e := range s.All("product_definition_formation", "product_version") {
		s.readVersion(e)
	}
	s.readDefinitions()
	s.readSuccession()
	for e := range s.All("product_design_to_individual") {
		design, individual := s.products[e.Ref("product_design", "relating_product")], s.products[e.Ref("individual_product", "related_product")]
		for _, d := range s.ownDefinitions {
			if d.Version.Product == individual {
				d.Individual, d.Design = true, design
			}
		}
	}
}

// readVersion makes up a nameless product if the real one is lost, so that what hangs on the version is kept.
func (s *source) readVersion(e step.Entity) *model.Version {
	version := &model.Version{Identity: s.identity(e), Product: s.products[e.Ref("of_product")]}
	if version.Product == nil {
		version.Product = &model.Product{Identity: model.Identity{Source: e.Source()}}
		s.job.Products = append(s.job.Products, version.Product)
		s.report(model.Error, "structure.product", e, "%s leads to no product, so it is kept without an id or a name.", e)
	}
	s.versions[e], s.job.Versions = version, append(s.job.Versions, version)
	return version
}

func (s *source) readDefinitions() {
	contexts := map[step.Entity][]string{}
	for e := range s.All("product_definition_context_association") {
		contexts[e.Ref("definition")] = append(contexts[e.Ref("definition")], strings.ToLower(stated(e.Ref("frame_of_reference").Text("name"))))
	}
	// In ARM form a breakdown's version stands where the MIM has a definition.
	for e := range s.All("product_definition", "product_view_definition", "breakdown_version") {
		if e.Is("product_occurrence") {
			continue
		}
		version := s.versions[s.versionRecord(e)]
		if version == nil {
			version = s.readVersion(e)
		}
		d := &model.Definition{Identity: version.Product.Identity, Version: version, Individual: e.Is("product_as_individual_view") || s.inCategory(e, "physically realized product")}
		if d.Source = e.Source(); !e.Is("breakdown_version") {
			d.View = s.text(e, "id", "id")
			s.Definitions++
		}
		if name := stated(e.Text("name")); d.Name == d.ID && name != "" {
			d.Name = name
		}
		d.Description = cmp.Or(d.Description, stated(e.Text("description")))
		s.classify(e, d, append(contexts[e], strings.ToLower(stated(e.Ref("frame_of_reference").Text("name")))))
		s.definitions[e], s.records[d] = d, e
		s.ownDefinitions = append(s.ownDefinitions, d)
	}
	s.job.Definitions = append(s.job.Definitions, s.ownDefinitions...)
}

func (s *source) inCategory(definition step.Entity, category string) bool {
	return slices.Contains(s.categories[s.versionRecord(definition).Ref("of_product")], category)
}

func (s *source) classify(e step.Entity, d *model.Definition, contexts []string) {
	product := s.versionRecord(e).Ref("of_product")
	categories := s.categories[product]
	for _, words := range vocabulary {
		inContext, inCategory := slices.Contains(contexts, words.elementContext), slices.Contains(categories, words.element)
		if s.IsARM {
			element := cmp.Or(words.prefix, "breakdown_") + "element"
			inContext, inCategory = e.Is(element+"_definition"), product.Is(element)
		}
		switch {
		case inContext || inCategory:
			if d.Role, d.Kind = model.RoleElement, words.kind; words.kind == model.KindZone {
				d.Role = model.RoleZone
				s.checkZoneCategory(e, d, inContext, inCategory)
			}
			return
		case slices.Contains(categories, words.breakdown) || s.IsARM && (product.Is(words.prefix+"breakdown") || e.Is(words.prefix+"breakdown_version")):
			d.Role, d.Kind = model.RoleBreakdown, words.kind
			return
		}
	}
}

func (s *source) checkZoneCategory(e step.Entity, d *model.Definition, inContext, inCategory bool) {
	switch {
	case !inCategory:
		s.report(model.Warning, "1217.zone-category", e, "%s is defined as a zone, but its product is not a 'zone element'. It is taken for a zone.", d.ID)
	case !inContext:
		s.report(model.Warning, "1217.zone-category", e, "%s is a 'zone element', but this definition is not a 'zone definition'. It is taken for a zone.", d.ID)
	}
}

// readSuccession follows relationships between versions of one product, from the earlier to the later.
func (s *source) readSuccession() {
	earlier := map[*model.Version][]*model.Version{}
	for e := range s.All("product_definition_formation_relationship", "product_version_relationship") {
		from := s.versions[e.Ref("relating_product_definition_formation", "relating_version")]
		to := s.versions[e.Ref("related_product_definition_formation", "related_version")]
		if from != nil && to != nil && from.Product == to.Product {
			earlier[to] = append(earlier[to], from)
		}
	}
	counted := map[*model.Version]bool{}
	var count func(v *model.Version) int
	count = func(v *model.Version) int {
		if !counted[v] {
			counted[v] = true
			for _, before := range earlier[v] {
				s.job.succession[v] = max(s.job.succession[v], count(before)+1)
			}
		}
		return s.job.succession[v]
	}
	for _, v := range s.job.Versions {
		if earlier[v] != nil {
			count(v)
		}
	}
}
