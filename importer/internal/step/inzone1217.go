package step

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/model"
)

// readLocations reads what is in each zone, what realizes each element, and other links between them.
func (s *source) readLocations() {
	// The mapping does not say how many assignments a group has, so all are pooled.
	pooled := map[record.Entity][]record.Entity{}
	elementSide := map[record.Entity][]record.Entity{}
	roles := map[record.Entity]string{}
	for e := range s.All("role_association") {
		roles[e.Ref("item_with_role")] = strings.ToLower(stated(e.Ref("role").Text("name")))
	}
	// The mapping has no roles, so those of a zone in a zone are known only where the writer named them.
	located := map[[2]record.Entity]bool{}
	for e := range s.All("group_assignment") {
		into := pooled
		if e.Is("breakdown_element_group_assignment") {
			into = elementSide
		}
		group := e.Ref("assigned_group")
		into[group] = append(into[group], e.Refs("items")...)
		if roles[e] == "located item" || roles[e] == "located_item" {
			for _, item := range e.Refs("items") {
				located[[2]record.Entity{group, item}] = true
			}
		}
	}
	for e := range s.All("in_zone") {
		if e.Has("zone") {
			s.readInZoneWithRoles(e)
		} else {
			s.readInZoneGroup(e, pooled[e], func(member record.Entity) bool { return located[[2]record.Entity{e, member}] })
		}
		// In the five-attribute layouts, PLCS says with a string of its own that an id is not managed.
		if s.identity(e).ID == "" && !strings.HasPrefix(e.Text("id"), "/") && (e.Has("zone") || len(pooled[e]) > 0) {
			s.report(model.Warning, "1217.in-zone-id", e,
				"This in_zone has no id, which the standard requires. It is followed all the same; ask the sender to give it one.")
		}
	}
	for e := range s.All("product_definition_element_relationship") {
		elements := slices.Concat(elementSide[e], e.Refs("breakdown"))
		products := slices.Concat(pooled[e], e.Refs("product"))
		if !s.link(e, elements, products, e.Is("breakdown_element_realization")) {
			s.report(model.Warning, "1217.link-ends", e,
				"%s does not tie an element of a breakdown to a definition or a usage, and is left out.", e)
		}
	}
	for _, e := range s.relationships() {
		relating, related := ends(e)
		if s.isElementUsage(e) || !draft.IsElement(s.definitions[relating]) && !draft.IsElement(s.definitions[related]) {
			continue
		}
		if !draft.IsElement(s.definitions[relating]) {
			relating, related = related, relating
		}
		realization := strings.EqualFold(stated(e.Text("name", "relation_type")), "realization")
		s.link(e, []record.Entity{relating}, []record.Entity{related}, realization)
	}
}

// readInZoneWithRoles reads the five-attribute layouts. The ARM and the draft MIM have the zone in
// different places under the same keyword, so the file's own types decide where only one end is a zone.
func (s *source) readInZoneWithRoles(e record.Entity) {
	zone, item := e.Ref("zone"), e.Ref("located_item")
	if !draft.IsZone(s.definitions[zone]) && draft.IsZone(s.definitions[item]) {
		zone, item = item, zone
		s.report(model.Note, "1217.in-zone-layout", e,
			"IN_ZONE has its zone and its item in the order of the other form of 1217, and was read so.")
	}
	if !draft.IsZone(s.definitions[zone]) {
		s.report(model.Error, "1217.in-zone-ends", e, "This in_zone names no zone, so %s is not located by it.", s.describe(item))
		return
	}
	s.addInZone(e, s.definitions[zone], item)
}

func (s *source) readInZoneGroup(e record.Entity, members []record.Entity, isLocated func(record.Entity) bool) {
	var views []*model.Definition
	var items []record.Entity
	seen := map[record.Entity]bool{}
	for _, member := range members {
		switch d := s.definitions[member]; {
		case seen[member]:
		case draft.IsZone(d) && !isLocated(member):
			views = append(views, d)
		default:
			items = append(items, member)
		}
		seen[member] = true
	}
	slices.SortStableFunc(views, draft.CompareDefinitions)
	zones := slices.CompactFunc(slices.Clone(views), func(a, b *model.Definition) bool { return a.Version == b.Version })
	switch {
	case len(zones) == 0:
		s.report(model.Error, "1217.in-zone-ends", e, "This in_zone names no zone, so its %d items are not located by it.", len(items))
	case len(items) == 0 && len(zones) == 1:
		s.report(model.Warning, "1217.in-zone-ends", e, "This in_zone names zone %s but no item.", zones[0].ID)
	case len(items) == 0:
		s.report(model.Warning, "1217.in-zone-ends", e,
			"This in_zone holds only zones, so the file does not say whether %s is in %s or the reverse. They are kept as related.",
			zones[0].ID, zones[1].ID)
		for _, other := range zones[1:] {
			link := &model.Link{Identity: s.identity(e), Element: zones[0], Item: model.Item{Definition: other}}
			s.draft.Links = append(s.draft.Links, link)
		}
	case len(zones) > 1:
		s.report(model.Warning, "1217.in-zone-ends", e, "This in_zone names %d zones; its items are put in each.", len(zones))
	}
	for _, zone := range views {
		for _, item := range items {
			s.addInZone(e, zone, item)
		}
	}
}

func (s *source) addInZone(e record.Entity, zone *model.Definition, located record.Entity) {
	items := s.items(located)
	if len(items) == 0 {
		s.report(model.Error, "1217.in-zone-ends", e,
			"The item of this in_zone is %s, which is no product, usage or path of usages. It is not located.", located)
	}
	for _, item := range items {
		s.draft.InZones = append(s.draft.InZones, &model.InZone{Identity: s.identity(e), Zone: zone, Item: item})
	}
}

func (s *source) link(e record.Entity, elements, products []record.Entity, realization bool) (linked bool) {
	identity := s.identity(e)
	identity.Name = cmp.Or(identity.Name, stated(e.Text("relation_type")))
	var items []model.Item
	for _, product := range products {
		items = append(items, s.items(product)...)
	}
	for _, element := range s.elementsAmong(elements) {
		for _, item := range items {
			link := &model.Link{Identity: identity, Element: element.Definition, Item: item, Realization: realization}
			if !realization && !draft.IsZone(link.Element) && draft.IsZone(item.Definition) {
				link.Element = item.Definition
				link.Item = element
			}
			s.draft.Links = append(s.draft.Links, link)
			linked = true
		}
	}
	return linked
}

func (s *source) elementsAmong(records []record.Entity) (elements []model.Item) {
	for _, e := range records {
		// What realizes the usage of an element realizes that element, there.
		if _, child := ends(e); child.Exists() {
			e = child
		}
		for _, item := range s.items(e) {
			if draft.IsElement(item.Definition) {
				elements = append(elements, item)
			}
		}
	}
	return elements
}
