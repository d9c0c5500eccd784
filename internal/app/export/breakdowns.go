package export

import (
	"cmp"
	"fmt"
	"slices"

	p "github.com/zonegraph/zonegraph/importer/part21"
	"github.com/zonegraph/zonegraph/model"
)

// words has the strings and entities that the modules prescribe for each kind of breakdown.
var words = map[model.BreakdownKind]struct{ breakdown, element, context, membership, usage string }{
	model.KindZone:       {"zone breakdown", "zone element", "zone definition", "ZONE_BREAKDOWN_CONTEXT", "ZONE_ELEMENT_USAGE"},
	model.KindSystem:     {"system breakdown", "system element", "system definition", "SYSTEM_BREAKDOWN_CONTEXT", "SYSTEM_ELEMENT_USAGE"},
	model.KindPhysical:   {"physical breakdown", "conceptual product", "conceptual definition", "PHYSICAL_BREAKDOWN_CONTEXT", "PHYSICAL_ELEMENT_USAGE"},
	model.KindFunctional: {"functional breakdown", "functionality", "functional definition", "FUNCTIONAL_BREAKDOWN_CONTEXT", "FUNCTIONAL_ELEMENT_USAGE"},
	model.KindOther:      {"breakdown", "breakdown element", "breakdown element definition", "BREAKDOWN_CONTEXT", "BREAKDOWN_ELEMENT_USAGE"},
}

// movedElements finds those whose link to a parent holds in one breakdown but not in another that has
// them both. A usage does not name its breakdown, so such an element needs a definition for each.
func movedElements(breakdowns []*model.Breakdown) map[*model.Definition]bool {
	parents := map[*model.Definition][]*model.Definition{}
	for _, b := range breakdowns {
		for _, member := range b.Members {
			for _, parent := range member.Parents {
				parents[member.Element] = append(parents[member.Element], b.Members[parent].Element)
			}
		}
	}
	moved := map[*model.Definition]bool{}
	for _, b := range breakdowns {
		index := map[*model.Definition]int32{}
		for i, member := range b.Members {
			index[member.Element] = int32(i)
		}
		for _, member := range b.Members {
			for _, parent := range parents[member.Element] {
				if i, present := index[parent]; present && !slices.Contains(member.Parents, i) {
					moved[member.Element] = true
				}
			}
		}
	}
	return moved
}

func (w *Writer) writeBreakdowns(m *model.Model) {
	moved, used, linked := movedElements(m.Breakdowns), map[*model.Definition]bool{}, map[[2]p.Ref]bool{}
	count := 0
	relate := func(keyword, name string, relating, related p.Ref) {
		count++
		w.Add(keyword, p.String(fmt.Sprint("B", count)), p.String(name), p.Null, relating, related)
	}
	for n, b := range m.Breakdowns {
		refs := make([]p.Ref, len(b.Members))
		for i, member := range b.Members {
			d := member.Element
			if refs[i] = w.Written[d].Definition; moved[d] && used[d] {
				refs[i] = w.addDefinition(d, fmt.Sprintf("%s %d", d.View, n+1))
			}
			if used[d] = true; b.Definition != nil {
				relate(words[b.Kind].membership, "", w.Written[b.Definition].Definition, refs[i])
			}
		}
		for i, member := range b.Members {
			for _, parent := range member.Parents {
				if pair := [2]p.Ref{refs[parent], refs[i]}; !linked[pair] {
					linked[pair] = true
					relate(words[b.Kind].usage, "decomposition", pair[0], pair[1])
				}
			}
		}
		for _, whole := range b.Of {
			relate("BREAKDOWN_OF", "", w.Written[b.Definition].Definition, w.Written[whole].Definition)
		}
		w.writeSuccession(b, m.Breakdowns[n+1:])
	}
}

// writeSuccession ties a version to the next in the list, which is the one before it.
func (w *Writer) writeSuccession(b *model.Breakdown, rest []*model.Breakdown) {
	if b.Definition != nil && len(rest) > 0 && rest[0].Definition != nil && rest[0].Definition.Version.Product == b.Definition.Version.Product {
		w.Add("PRODUCT_DEFINITION_FORMATION_RELATIONSHIP", Blank, p.String("sequence"), p.Null, w.versions[rest[0].Definition.Version], w.versions[b.Definition.Version])
	}
}

func (w *Writer) writeLocations(m *model.Model) {
	identify := func(group p.Ref, id string) p.Ref {
		if id != "" {
			w.Add("ID_ATTRIBUTE", p.String(id), group)
		}
		return group
	}
	written := map[[2]p.Ref]bool{}
	for _, statement := range m.InZones {
		if pair := [2]p.Ref{w.Written[statement.Zone].Definition, w.item(statement.Item, "")}; !written[pair] {
			written[pair] = true
			w.Add("APPLIED_GROUP_ASSIGNMENT", identify(w.Add("IN_ZONE", p.String(statement.Name), optional(statement.Description)), statement.ID), p.List{pair[0], pair[1]})
		}
	}
	for _, link := range m.Links {
		keyword, params := "PRODUCT_DEFINITION_ELEMENT_RELATIONSHIP", p.List{p.String(link.Name), optional(link.Description)}
		if link.Realization {
			keyword, params = "BREAKDOWN_ELEMENT_REALIZATION", append(p.List{Blank, p.Null}, params...)
		}
		group := identify(w.Add(keyword, params...), link.ID)
		w.Add("BREAKDOWN_ELEMENT_GROUP_ASSIGNMENT", group, p.List{w.Written[link.Element].Definition})
		w.Add("PRODUCT_DEFINITION_GROUP_ASSIGNMENT", group, p.List{w.item(link.Item, "")})
	}
}

// stateGeometry adds statements for what geometry found. A path overrides all else that is said of
// its occurrence, so each such occurrence has its other locations stated too.
func stateGeometry(m *model.Model) {
	found := map[int32]bool{}
	for _, b := range m.Breakdowns {
		for _, l := range b.Locations {
			if l.Basis == model.ByGeometry {
				found[l.Occurrence] = true
			}
		}
	}
	for _, b := range m.Breakdowns {
		for _, l := range b.Locations {
			if b.Kind == model.KindZone && found[l.Occurrence] {
				identity := model.Identity{Name: cmp.Or(map[model.Basis]string{model.ByGeometry: "found by geometry"}[l.Basis], l.Basis.String())}
				m.InZones = append(m.InZones, &model.InZone{Identity: identity, Zone: b.Members[l.Member].Element, Item: m.ItemOf(l.Occurrence)})
			}
		}
	}
}
