package ifc

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/geom/zoning"
	"github.com/zonegraph/zonegraph/model"
)

// defineElements makes the zones, the systems and the groups, and the breakdowns of all but the zones beside the spatial tree.
func (p *project) defineElements() {
	for _, d := range p.draft.Definitions {
		if d.Role != model.RolePart {
			p.takenIDs[d.ID] = true
		}
	}
	p.defineEach(p.places, model.RoleZone, model.KindZone)
	p.defineEach(p.zones, model.RoleZone, model.KindZone)
	p.defineEach(p.systems, model.RoleElement, model.KindSystem)
	p.defineEach(p.groups, model.RoleElement, model.KindOther)
	p.addBreakdown("SPATIAL", "Spatial structure", model.KindZone, p.places)
	p.addBreakdown("SYSTEMS", "Systems", model.KindSystem, p.systems)
	p.addBreakdown("GROUPS", "Groups", model.KindOther, p.groups)
	for _, t := range p.places {
		if t.parent != nil {
			p.nest(t.Entity, t.parent, t)
		}
		// Walls, slabs and shafts are in a storey, but in none of its rooms.
		if len(t.children) > 0 || !t.Is("space") {
			gaps := zoning.Gaps
			gaps.Source = t.Source()
			t.definition.Properties = append(t.definition.Properties, gaps)
		}
	}
}

func shortName(e record.Entity) string {
	return cmp.Or(text(e, "name"), text(e, "long_name"), kindOf(e))
}

func (p *project) defineEach(things []*thing, role model.Role, kind model.BreakdownKind) {
	claims := make([]idClaim, len(things))
	for i, t := range things {
		claims[i] = idClaim{shortName(t.Entity), [2]string{kindOf(t.Entity), t.guid}}
		if t.parent != nil {
			claims[i].qualifiers[0] = shortName(t.parent.Entity)
		}
	}
	for i, id := range p.giveIDs(claims) {
		t := things[i]
		name := cmp.Or(text(t.Entity, "long_name"), shortName(t.Entity))
		if t.Is("building_storey") {
			name = shortName(t.Entity) // ArchiCAD keeps a number of its own in the long name
		}
		identity := model.Identity{ID: id, Name: name, Description: text(t.Entity, "description"), Source: t.Source()}
		t.definition = p.draft.Define(role, identity, "1", nil)
		t.definition.Kind = kind
		t.definition.GUID = t.guid
		t.definition.Properties = slices.Concat(classOf(t.Entity, p.typeOf[t.Entity]), p.ownProperties(t))
		t.definition.Properties = append(t.definition.Properties, notOverridden(p.propertiesOf(p.typeOf[t.Entity]), t.definition.Properties)...)
	}
}

// addBreakdown makes one that divides all there is, since the items of other formats stand in the same rooms.
func (p *project) addBreakdown(id, name string, kind model.BreakdownKind, members []*thing) {
	if len(members) == 0 {
		return
	}
	at := members[0].Source()
	at.StepID = 0 // no record stands for it
	breakdown := p.draft.Define(model.RoleBreakdown, model.Identity{ID: p.freeID(id), Name: name, Source: at}, "1", nil)
	breakdown.Kind = kind
	p.draft.DivideAll = append(p.draft.DivideAll, breakdown)
	for _, t := range members {
		p.draft.Memberships = append(p.draft.Memberships, draft.Membership{Breakdown: breakdown, Element: t.definition})
	}
}

func (p *project) nest(rel record.Entity, parent, child *thing) {
	if p.isFirst(parent, child, "") {
		identity := model.Identity{ID: child.definition.ID, Name: child.definition.ID, Source: rel.Source()}
		usage := &model.ElementUsage{Identity: identity, Parent: parent.definition, Child: child.definition}
		p.draft.ElementUsages = append(p.draft.ElementUsages, usage)
	}
}

// layer is a breakdown of zones beside the spatial tree.
type layer struct {
	members []*thing
	has     map[*thing]bool
	// purpose is that of its zones with a shape. Fire zones overlap thermal ones, and so go in another layer.
	purpose string
}

// layerZones puts each top zone, with all in it, in the first breakdown that has none of its spaces, since in one a zone has one parent.
func (p *project) layerZones() {
	isInner := map[*thing]bool{}
	for _, zone := range p.zones {
		for _, inner := range zone.subzones {
			isInner[inner] = true
		}
	}
	zones := slices.SortedStableFunc(slices.Values(p.zones), func(a, b *thing) int {
		return draft.CompareDefinitions(a.definition, b.definition)
	})
	tops := slices.DeleteFunc(slices.Clone(zones), func(t *thing) bool { return isInner[t] })
	var layers []*layer
	housed := map[*thing]bool{}
	// The zones that no top leads to are in a loop, which is cut later.
	for _, top := range append(tops, zones...) {
		if len(layers) > draft.MaxBreakdowns {
			break // build refuses so many
		}
		if housed[top] {
			continue
		}
		members := withAllInside(top)
		purpose := ""
		if top.Is("spatial_zone") {
			purpose = predefinedType(top.Entity)
		}
		i := slices.IndexFunc(layers, func(l *layer) bool { return l.takes(members, purpose) })
		if i < 0 {
			i = len(layers)
			layers = append(layers, &layer{has: map[*thing]bool{}})
		}
		layers[i].purpose = cmp.Or(layers[i].purpose, purpose)
		layers[i].members = append(layers[i].members, members...)
		for _, t := range members {
			layers[i].has[t] = true
			housed[t] = true
		}
	}
	for i, l := range layers {
		name := "Zones"
		if i > 0 {
			name = fmt.Sprint(name, " ", i+1)
		}
		p.addBreakdown("ZONES", name, model.KindZone, l.members)
	}
}

func (l *layer) takes(members []*thing, purpose string) bool {
	sameUse := purpose == "" || l.purpose == "" || purpose == l.purpose
	return sameUse && !slices.ContainsFunc(members, func(t *thing) bool { return l.has[t] })
}

func withAllInside(top *thing) []*thing {
	all := []*thing{top}
	seen := map[*thing]bool{top: true}
	for i := 0; i < len(all); i++ {
		for _, inner := range slices.Concat(all[i].subzones, all[i].children) {
			if !seen[inner] {
				seen[inner] = true
				all = append(all, inner)
			}
		}
	}
	return all
}

// nestZones leaves out a space that a zone also holds through another of its members.
func (p *project) nestZones() {
	for _, zone := range p.zones {
		indirect := map[*thing]bool{}
		for _, inner := range zone.subzones {
			if all := withAllInside(inner); !slices.Contains(all, zone) {
				for _, t := range all[1:] {
					indirect[t] = true
				}
			}
		}
		for _, inner := range zone.subzones {
			if !indirect[inner] {
				p.nest(zone.Entity, zone, inner)
			}
		}
	}
}
