package ifc

import (
	"cmp"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/model"
)

// readPorts finds the item that each port is on.
func (p *project) readPorts() {
	own := func(port, owner record.Entity) {
		if port.Is("port") && p.things[owner].is(asItem) && p.owners[port] == nil {
			p.owners[port] = p.things[owner]
		}
	}
	for rel := range p.all("rel_connects_port_to_element") {
		own(rel.Ref("relating_port"), rel.Ref("related_element"))
	}
	for _, s := range p.sources {
		eachPart(s, func(_, whole, part record.Entity) { own(part, whole) })
	}
}

// featureKey is the same for one port, or one side of an element, in any file.
type featureKey struct {
	of *thing
	id string
}

// joinery makes features and the joints between them, each once.
type joinery struct {
	*project
	features map[featureKey]*model.ShapeAspect
	joined   map[[2]*model.ShapeAspect]bool
}

func (p *project) readJoints() {
	j := joinery{p, map[featureKey]*model.ShapeAspect{}, map[[2]*model.ShapeAspect]bool{}}
	for rel := range p.all("rel_connects_ports") {
		from, to := rel.Ref("relating_port"), rel.Ref("related_port")
		switch a, b := p.owners[from], p.owners[to]; {
		case a == nil || b == nil:
			p.report(model.Warning, "ifc.joint", rel, "A port of %s is on no element, so the joint is left out.", rel)
		case a == b:
			p.report(model.Note, "ifc.joint", rel, "%s is connected to itself, which makes no joint.", called(a.Entity))
		default:
			j.add(rel, "port connection", j.port(a, from), j.port(b, to), rel.Refs("realizing_element"))
		}
	}
	for rel := range p.all("rel_connects_elements") {
		switch a, b := p.things[rel.Ref("relating_element")], p.things[rel.Ref("related_element")]; {
		case !a.is(asItem) || !b.is(asItem):
			p.report(model.Note, "ifc.joint", rel, "An end of %s is no item, so it makes no joint.", rel)
		case a == b:
			p.report(model.Note, "ifc.joint", rel, "%s is connected to itself, which makes no joint.", called(a.Entity))
		default:
			from := j.side(a, rel, rel.Get("relating_connection_type").Enum())
			to := j.side(b, rel, rel.Get("related_connection_type").Enum())
			j.add(rel, "element connection", from, to, rel.Refs("realizing_elements"))
		}
	}
}

func (j joinery) port(owner *thing, port record.Entity) *model.ShapeAspect {
	id := cmp.Or(text(port, "global_id"), port.String())
	name := cmp.Or(text(port, "name"), "port")
	identity := model.Identity{ID: id, Name: name, Description: text(port, "description"), Source: port.Source()}
	feature, isNew := j.feature(owner, identity)
	if isNew {
		feature.Properties = append(attributesOf(port, "flow_direction", "predefined_type", "system_type"), j.propertiesOf(port)...)
	}
	return feature
}

var sides = map[string]string{"ATSTART": "start", "ATEND": "end", "ATPATH": "path"}

func (j joinery) side(owner *thing, rel record.Entity, where string) *model.ShapeAspect {
	name := cmp.Or(sides[where], "body")
	feature, _ := j.feature(owner, model.Identity{ID: owner.guid + " " + name, Name: name, Source: rel.Source()})
	return feature
}

func (j joinery) feature(owner *thing, identity model.Identity) (feature *model.ShapeAspect, isNew bool) {
	key := featureKey{owner, identity.ID}
	if known := j.features[key]; known != nil {
		return known, false
	}
	feature = &model.ShapeAspect{Identity: identity, Of: owner.definition, Path: owner.item().Path, IsAssemblyFeature: true}
	j.features[key] = feature
	j.draft.Aspects = append(j.draft.Aspects, draft.Aspect{ShapeAspect: feature, Content: owner.guid})
	return feature, true
}

// add names in the joint's description the welds, bolts or gaskets that make it.
func (j joinery) add(rel record.Entity, kind string, from, to *model.ShapeAspect, means []record.Entity) {
	if j.joined[[2]*model.ShapeAspect{from, to}] || j.joined[[2]*model.ShapeAspect{to, from}] {
		return
	}
	j.joined[[2]*model.ShapeAspect{from, to}] = true
	identity := identityOf(rel, kind)
	// Revit names a connection by the GlobalIds of its ends.
	if name := text(rel, "name"); name != "" && !strings.Contains(name, "|") {
		identity.Name = name
	}
	details := []string{text(rel, "description"), text(rel, "connection_type")}
	for _, e := range means {
		details = append(details, "by "+called(e))
	}
	identity.Description = joinStated(details, "; ")
	relationship := &model.AspectRelationship{Identity: identity, Relating: from, Related: to, IsAssembly: true}
	j.draft.AspectRelationships = append(j.draft.AspectRelationships, relationship)
}
