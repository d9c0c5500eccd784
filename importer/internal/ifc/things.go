package ifc

import (
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/model"
)

// role is what an object becomes.
type role uint8

const (
	noRole role = iota
	asItem
	// asPlace is for the spatial tree, and asZone for the zones that cut across it.
	asPlace
	asZone
	asSystem
	asGroup
)

// thing is an object of the project. Entity is its first record, and records has that of each file that holds it.
type thing struct {
	record.Entity
	records []record.Entity
	role    role
	guid    string
	// world takes its coordinates to the model's.
	world model.Transform
	// shaped is the first of its records that has a body and a place, if any.
	shaped record.Entity

	// parent is an item's assembly, or the place that a place is in. Top leads towards the root of that tree.
	parent, top *thing
	children    []*thing
	// subzones are the places and zones that a zone groups.
	subzones []*thing

	definition *model.Definition
	// usage is set for an item.
	usage *model.Usage
}

func roleOf(e record.Entity) role {
	switch {
	case e.Is("feature_element_subtraction") || e.Is("virtual_element"):
		return noRole
	case e.Is("element") || e.Is("proxy"):
		return asItem
	case e.Is("zone") || e.Is("spatial_zone"):
		return asZone
	case e.Is("spatial_structure_element") || e.Is("spatial_element"):
		return asPlace
	case e.Is("system"):
		return asSystem
	case e.Is("group") && !e.Is("structural_load_group") && !e.Is("structural_result_group"):
		return asGroup
	}
	return noRole
}

func (t *thing) is(r role) bool { return t != nil && t.role == r }

// isZone is true of both kinds.
func (t *thing) isZone() bool { return t.is(asPlace) || t.is(asZone) }

// item names it in a statement.
func (t *thing) item() model.Item {
	if t.usage == nil {
		return model.Item{Definition: t.definition}
	}
	return model.Item{Definition: t.definition, Path: []*model.Usage{t.usage}}
}

// isIn reports whether a file holds it. Files are gathered in turn, so it holds only for the latest.
func (t *thing) isIn(s *source) bool { return t.records[len(t.records)-1].File() == s.File }

// gather makes the things of a file, or finds them among those of earlier files.
func (p *project) gather(s *source) {
	var unmatched []*thing
	for e := range s.All("product", "group") {
		t := &thing{Entity: e, records: []record.Entity{e}, role: roleOf(e), world: model.NoMove()}
		if t.role == noRole {
			continue
		}
		t.guid = text(e, "global_id")
		if e.Is("product") {
			p.place(t)
		}
		p.things[e] = t
		first := p.byGUID[t.guid]
		switch {
		case t.guid == "":
			p.report(model.Warning, "ifc.guid", e, "%s has no GlobalId, so revisions can match it only by its name and place.", called(e))
		case first == nil:
			p.byGUID[t.guid] = t
		case first.role == t.role && !first.isIn(s):
			p.join(first, t)
			continue
		default:
			p.report(model.Warning, "ifc.guid", e, "%s has the GlobalId %s of %s in %s. Both are kept; give each its own.",
				called(e), t.guid, called(first.Entity), first.File().Name)
		}
		unmatched = append(unmatched, t)
	}
	if s != p.sources[0] {
		unmatched = p.joinNamesakes(s, unmatched)
	}
	lists := [...]*[]*thing{asItem: &p.items, asPlace: &p.places, asZone: &p.zones, asSystem: &p.systems, asGroup: &p.groups}
	for _, t := range unmatched {
		*lists[t.role] = append(*lists[t.role], t)
	}
}

// eachPart calls back for each whole and part that a file's relationships of decomposition name.
func eachPart(s *source, visit func(rel, whole, part record.Entity)) {
	for rel := range s.All("rel_aggregates", "rel_nests", "rel_adheres_to_element") {
		whole := rel.Ref("relating_object", "relating_element")
		for _, part := range append(rel.Refs("related_objects"), rel.Refs("related_surface_features")...) {
			visit(rel, whole, part)
		}
	}
}

// readWholes builds the trees of items and of places.
func (p *project) readWholes() {
	for _, s := range p.sources {
		eachPart(s, func(rel, whole, part record.Entity) {
			parent, child := p.things[whole], p.things[part]
			if parent.is(asItem) && child.is(asItem) || parent.is(asPlace) && child.is(asPlace) {
				p.adopt(rel, parent, child)
			}
		})
	}
	// Some exporters put a space in its storey as they would an element.
	for rel := range p.all("rel_contained_in_spatial_structure") {
		parent := p.things[rel.Ref("relating_structure")]
		for _, e := range rel.Refs("related_elements") {
			if child := p.things[e]; parent.is(asPlace) && child.is(asPlace) && child.parent == nil {
				p.adopt(rel, parent, child)
			}
		}
	}
}

// adopt keeps the trees trees.
func (p *project) adopt(rel record.Entity, parent, child *thing) {
	switch {
	case child.parent == parent:
	case child.parent != nil:
		p.report(model.Warning, "ifc.two-wholes", rel, "%s is part of both %s and %s. It is kept in the first.",
			called(child.Entity), called(child.parent.Entity), called(parent.Entity))
	case parent.root() == child:
		p.report(model.Error, "ifc.cycle", rel, "%s would be part of itself through %s. That link is left out.",
			called(child.Entity), called(parent.Entity))
	default:
		child.parent = parent
		child.top = parent
		parent.children = append(parent.children, child)
	}
}

// root shortens the way as it goes, so that a long chain is walked once.
func (t *thing) root() *thing {
	for t.top != nil {
		if t.top.top != nil {
			t.top = t.top.top
		}
		t = t.top
	}
	return t
}
