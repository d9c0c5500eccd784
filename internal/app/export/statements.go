package export

import (
	"slices"
	"sort"

	p "github.com/zonegraph/zonegraph/importer/part21"
	"github.com/zonegraph/zonegraph/internal/transcript"
	"github.com/zonegraph/zonegraph/model"
)

// saying is one record's claim on one item. A stored model repeats it for each occurrence of a usage.
type saying struct {
	identity      model.Identity
	element, item p.Ref
}

func (w *breakdownWriter) writeInZones(statements []*model.InZone) {
	written := map[saying]bool{}
	for _, statement := range statements {
		item := w.item(statement.Item, "")
		id := statement.ID
		for _, zone := range w.named(statement.Zone, statement.OnlyIn) {
			own, anyones := saying{statement.Identity, zone, item}, saying{element: zone, item: item}
			// What geometry found need not be said again where the input says it.
			if written[own] || written[anyones] && statement.Source == (model.Source{}) && statement.ID == "" {
				continue
			}
			written[own] = true
			written[anyones] = true
			id = string(w.id(model.Identity{ID: id}, "Z"))
			group := w.Add("IN_ZONE", p.String(statement.Name), optional(statement.Description))
			w.Add("ID_ATTRIBUTE", p.String(id), group)
			w.succeed(statement.Source, transcript.Successor{Record: group})
			if statement.Item.Definition.Role != model.RoleZone {
				w.Add("APPLIED_GROUP_ASSIGNMENT", group, p.List{zone, item})
				continue
			}
			// The mapping cannot tell which of two zones is in the other, so the ends are given roles.
			w.Add("ROLE_ASSOCIATION", w.once("OBJECT_ROLE", "zone"), w.Add("APPLIED_GROUP_ASSIGNMENT", group, p.List{zone}))
			w.Add("ROLE_ASSOCIATION", w.once("OBJECT_ROLE", "located item"), w.Add("APPLIED_GROUP_ASSIGNMENT", group, p.List{item}))
		}
	}
}

func (w *breakdownWriter) writeLinks(links []*model.Link, writtenAsUsage map[model.Source]bool) {
	for _, link := range links {
		if writtenAsUsage[link.Source] {
			continue
		}
		keyword := "PRODUCT_DEFINITION_ELEMENT_RELATIONSHIP"
		params := p.List{p.String(link.Name), optional(link.Description)}
		if link.Realization {
			keyword = "BREAKDOWN_ELEMENT_REALIZATION"
			params = append(p.List{Blank, p.Null}, params...)
		}
		id := w.id(link.Identity, "R")
		for _, element := range w.named(link.Element, link.OnlyIn) {
			group := w.Add(keyword, params...)
			w.Add("ID_ATTRIBUTE", id, group)
			w.succeed(link.Source, transcript.Successor{Record: group})
			w.Add("BREAKDOWN_ELEMENT_GROUP_ASSIGNMENT", group, p.List{element})
			w.Add("PRODUCT_DEFINITION_GROUP_ASSIGNMENT", group, p.List{w.item(link.Item, "")})
		}
	}
}

// stateGeometry adds statements for what geometry found. A path overrides all else that is said of
// its occurrence, so each such occurrence has its other locations stated too.
func stateGeometry(m *model.Model) {
	stateGeometryOf(m, func(int32) bool { return true })
}

func stateGeometryOf(m *model.Model, isWanted func(occurrence int32) bool) {
	found := make([]bool, len(m.Occurrences))
	seats := map[*model.Definition][]zoneSeat{}
	for _, b := range m.Breakdowns {
		if b.Kind != model.KindZone {
			continue
		}
		for _, l := range b.Locations {
			found[l.Occurrence] = found[l.Occurrence] || l.Basis == model.ByGeometry && isWanted(l.Occurrence)
		}
		ancestors := b.Ancestors()
		for i, member := range b.Members {
			seats[member.Element] = append(seats[member.Element], zoneSeat{b, int32(i), ancestors})
		}
	}
	for _, b := range m.Breakdowns {
		for _, l := range b.Locations {
			if b.Kind != model.KindZone || !found[l.Occurrence] {
				continue
			}
			zone := b.Members[l.Member].Element
			statement := &model.InZone{Zone: zone, Item: m.ItemOf(l.Occurrence), OnlyIn: breakdownsHolding(seats[zone], l.Occurrence)}
			statement.Name = l.Basis.String()
			if l.Basis == model.ByGeometry {
				statement.Name = "found by geometry"
			}
			m.InZones = append(m.InZones, statement)
		}
	}
}

// zoneSeat is a zone in one breakdown version, with the ancestors of all that version's members.
type zoneSeat struct {
	breakdown *model.Breakdown
	member    int32
	ancestors [][]int32
}

func (s zoneSeat) holds(occurrence int32) bool {
	locations := s.breakdown.Locations
	i := sort.Search(len(locations), func(i int) bool { return locations[i].Occurrence >= occurrence })
	for ; i < len(locations) && locations[i].Occurrence == occurrence; i++ {
		if member := locations[i].Member; member == s.member || slices.Contains(s.ancestors[member], s.member) {
			return true
		}
	}
	return false
}

// breakdownsHolding lists those in which a zone holds an occurrence, or gives nil if it does in all. Its shape may differ between them.
func breakdownsHolding(seats []zoneSeat, occurrence int32) (onlyIn []*model.Breakdown) {
	for _, seat := range seats {
		if seat.holds(occurrence) {
			onlyIn = append(onlyIn, seat.breakdown)
		}
	}
	if len(onlyIn) == len(seats) {
		return nil
	}
	return onlyIn
}
