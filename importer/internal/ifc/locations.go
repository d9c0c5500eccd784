package ifc

import (
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/model"
)

// The names of links, and of what is only said once.
const (
	contains   = "contains"
	realizedBy = "realized by"
	references = "references"
	boundedBy  = "bounded by"
	coveredBy  = "covered by"
	serves     = "serves"
)

type linkKey struct {
	from, to *thing
	name     string
}

// isFirst is false for what an earlier record or file has said.
func (p *project) isFirst(from, to *thing, name string) bool {
	key := linkKey{from, to, name}
	said := p.linked[key]
	p.linked[key] = true
	return !said
}

func identityOf(rel record.Entity, name string) model.Identity {
	return model.Identity{ID: text(rel, "global_id"), Name: name, Source: rel.Source()}
}

// link ties a zone or a system to something that is not in it.
func (p *project) link(identity model.Identity, from, to *thing) {
	if from != nil && to != nil && !from.is(asItem) && p.isFirst(from, to, identity.Name) {
		link := &model.Link{Identity: identity, Element: from.definition, Item: to.item(), Realization: identity.Name == realizedBy}
		p.draft.Links = append(p.draft.Links, link)
	}
}

// put makes one thing a member of another, in whichever way their roles allow.
func (p *project) put(rel record.Entity, outer, inner *thing) {
	switch {
	case outer == nil || inner == nil || outer.is(asItem) || inner.parent == outer:
	case outer.isZone() && inner.is(asItem):
		if p.isFirst(outer, inner, contains) {
			statement := &model.InZone{Identity: identityOf(rel, contains), Zone: outer.definition, Item: inner.item()}
			p.draft.InZones = append(p.draft.InZones, statement)
		}
	case outer.is(asZone) && inner.isZone():
		outer.subzones = append(outer.subzones, inner)
	case inner.is(asItem):
		p.link(identityOf(rel, realizedBy), outer, inner)
	case outer.role == inner.role && !outer.is(asPlace):
		p.nest(rel, outer, inner)
	default:
		p.link(identityOf(rel, references), outer, inner)
	}
}

func (p *project) readContainment() {
	for rel := range p.all("rel_contained_in_spatial_structure", "rel_referenced_in_spatial_structure") {
		outer := p.things[rel.Ref("relating_structure")]
		// An element has one container, so a spatial zone can hold it only by reference.
		holds := rel.Is("rel_contained_in_spatial_structure") || outer.is(asZone)
		for _, e := range rel.Refs("related_elements") {
			if holds {
				p.put(rel, outer, p.things[e])
			} else {
				p.link(identityOf(rel, references), outer, p.things[e])
			}
		}
	}
	for _, s := range p.sources {
		eachPart(s, func(rel, whole, part record.Entity) { p.put(rel, p.things[whole], p.things[part]) })
	}
}

func (p *project) readGroups() {
	ports := map[*thing][]record.Entity{}
	hasItems := map[*thing]bool{}
	for rel := range p.all("rel_assigns_to_group") {
		group := p.things[rel.Ref("relating_group")]
		for _, e := range rel.Refs("related_objects") {
			p.put(rel, group, p.things[e])
			hasItems[group] = hasItems[group] || p.things[e].is(asItem)
			if e.Is("port") {
				ports[group] = append(ports[group], e)
			}
		}
	}
	// Ports are listed beside their elements. A system that lists only ports would be empty without those.
	for _, system := range p.systems {
		if !hasItems[system] {
			for _, port := range ports[system] {
				p.put(system.Entity, system, p.owners[port])
			}
		}
	}
	for rel := range p.all("rel_services_buildings") {
		for _, e := range rel.Refs("related_buildings") {
			p.link(identityOf(rel, serves), p.things[rel.Ref("relating_system")], p.things[e])
		}
	}
	p.nestZones()
	p.layerZones()
}

func (p *project) readBoundaries() {
	for rel := range p.all("rel_space_boundary") {
		p.link(identityOf(rel, boundedBy), p.things[rel.Ref("relating_space")], p.things[rel.Ref("related_building_element")])
	}
	for rel := range p.all("rel_covers_spaces") {
		for _, e := range rel.Refs("related_coverings") {
			p.link(identityOf(rel, coveredBy), p.things[rel.Ref("relating_space", "related_space")], p.things[e])
		}
	}
}
