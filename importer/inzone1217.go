package importer

import (
	"cmp"
	"slices"
	"strings"

	step "github.com/zonegraph/zonegraph/importer/internal/step/record"
	"github.com/zonegraph/zonegraph/model"
)

// readLocations reads what is in each zone, what realizes each element, and other links between them.
func (s *source) readLocations() {
	// The mapping does not say how many assignments a group has, so all are pooled.
	pooled, elementSide := map[step.Entity][]step.Entity{}, map[step.Entity][]step.Entity{}
	for e := range s.All("group_assignment") {
		into := pooled
		if e.Is("breakdown_element_group_assignment") {
			into = elementSide
		}
		group := e.Ref("assigned_group")
		into[group] = append(into[group], e.Refs("items")...)
	}
	for e := range s.All("in_zone") {
		if e.Has("zone") {
			s.readInZoneWithRoles(e)
		} else {
			s.readInZoneGroup(e, pooled[e])
		}
	}
	for e := range s.All("product_definition_element_relationship") {
		elements, products := slices.Concat(elementSide[e], e.Refs("breakdown")), slices.Concat(pooled[e], e.Refs("product"))
		if !s.link(e, elements, products, e.Is("breakdown_element_realization")) {
			s.report(model.Warning, "1217.link-ends", e, "%s does not tie an element of a breakdown to a definition or a usage, and is left out.", e)
		}
	}
	for _, e := range s.relationships() {
		relating, related := ends(e)
		if s.isElementUsage(e) || !isElement(s.definitions[relating]) && !isElement(s.definitions[related]) {
			continue
		}
		if !isElement(s.definitions[relating]) {
			relating, related = related, relating
		}
		s.link(e, []step.Entity{relating}, []step.Entity{related}, strings.EqualFold(stated(e.Text("name", "relation_type")), "realization"))
	}
}

// readInZoneWithRoles reads the five-attribute layouts. The ARM and the draft MIM have the zone in
// different places under the same keyword, so the file's own types decide where only one end is a zone.
func (s *source) readInZoneWithRoles(e step.Entity) {
	zone, item := e.Ref("zone"), e.Ref("located_item")
	if !isZone(s.definitions[zone]) && isZone(s.definitions[item]) {
		zone, item = item, zone
		s.report(model.Note, "1217.in-zone-layout", e, "IN_ZONE has its zone and its item in the order of the other form of 1217, and was read so.")
	}
	if !isZone(s.definitions[zone]) {
		s.report(model.Error, "1217.in-zone-ends", e, "This in_zone names no zone, so %s is not located by it.", s.describe(item))
		return
	}
	s.addInZone(e, s.definitions[zone], item)
}

func (s *source) readInZoneGroup(e step.Entity, members []step.Entity) {
	var zones []*model.Definition
	var items []step.Entity
	seen := map[step.Entity]bool{}
	for _, member := range members {
		if d := s.definitions[member]; isZone(d) && !slices.Contains(zones, d) {
			zones = append(zones, d)
		} else if !isZone(d) && !seen[member] {
			seen[member], items = true, append(items, member)
		}
	}
	slices.SortFunc(zones, compareDefinitions)
	switch {
	case len(zones) == 0:
		s.report(model.Error, "1217.in-zone-ends", e, "This in_zone names no zone, so its %d items are not located by it.", len(items))
	case len(items) == 0 && len(zones) == 1:
		s.report(model.Warning, "1217.in-zone-ends", e, "This in_zone names zone %s but no item.", zones[0].ID)
	case len(items) == 0:
		s.report(model.Warning, "1217.in-zone-ends", e, "This in_zone holds only zones, so the file does not say whether %s is in %s or the reverse. They are kept as related.", zones[0].ID, zones[1].ID)
		for _, other := range zones[1:] {
			s.job.Links = append(s.job.Links, &model.Link{Identity: s.identity(e), Element: zones[0], Item: model.Item{Definition: other}})
		}
	case len(zones) > 1:
		s.report(model.Warning, "1217.in-zone-ends", e, "This in_zone names %d zones; its items are put in each.", len(zones))
	}
	for _, zone := range zones {
		for _, item := range items {
			s.addInZone(e, zone, item)
		}
	}
}

func (s *source) addInZone(e step.Entity, zone *model.Definition, located step.Entity) {
	items := s.items(located)
	if len(items) == 0 {
		s.report(model.Error, "1217.in-zone-ends", e, "The item of this in_zone is %s, which is no product, usage or path of usages. It is not located.", located)
	}
	for _, item := range items {
		s.job.InZones = append(s.job.InZones, &model.InZone{Identity: s.identity(e), Zone: zone, Item: item})
	}
}

func (s *source) link(e step.Entity, elements, products []step.Entity, realization bool) (linked bool) {
	identity := s.identity(e)
	identity.Name = cmp.Or(identity.Name, stated(e.Text("relation_type")))
	for _, record := range elements {
		// What realizes the usage of an element realizes that element, there.
		if _, child := ends(record); child.Exists() {
			record = child
		}
		for _, element := range s.items(record) {
			for _, product := range products {
				for _, item := range s.items(product) {
					if !isElement(element.Definition) {
						continue
					}
					link := &model.Link{Identity: identity, Element: element.Definition, Item: item, Realization: realization}
					if !realization && !isZone(link.Element) && isZone(item.Definition) {
						link.Element, link.Item = item.Definition, element
					}
					s.job.Links, linked = append(s.job.Links, link), true
				}
			}
		}
	}
	return linked
}
