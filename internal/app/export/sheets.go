package export

import (
	"cmp"
	"strings"

	"github.com/zonegraph/zonegraph/internal/app/tabular"
	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/model"
)

// itemSheet lists each occurrence once for each zone it is in, in the current breakdowns, and those in no zone once.
func itemSheet(m *model.Model) tabular.Sheet {
	sheet := tabular.Sheet{Name: "Items", Header: []string{"item", "zone", "system", "zone name", "breakdowns", "basis", "part", "part name", "tag", "assembly", "leaf", "quantity", "quantity unit", "mass each [kg]"}}
	type place struct {
		zone       *model.Definition
		basis      model.Basis
		breakdowns []string
	}
	next := make([]int, len(m.Breakdowns))
	for i := range m.Occurrences {
		if m.Occurrences[i].Part.Aside != "" {
			continue
		}
		var places []place
		system := ""
		for n, b := range m.Breakdowns {
			for ; next[n] < len(b.Locations) && int(b.Locations[next[n]].Occurrence) == i; next[n]++ {
				l := b.Locations[next[n]]
				element, at := b.Members[l.Member].Element, 0
				if b.Kind == model.KindSystem && b.Current {
					system = cmp.Or(system, element.ID)
				}
				if b.Kind != model.KindZone || !b.Current {
					continue
				}
				for at < len(places) && (places[at].zone != element || places[at].basis != l.Basis) {
					at++
				}
				if at == len(places) {
					places = append(places, place{zone: element, basis: l.Basis})
				}
				places[at].breakdowns = append(places[at].breakdowns, b.ID())
			}
		}
		if len(places) == 0 {
			sheet.Rows = append(sheet.Rows, itemRow(m, i, "", system, "", "", ""))
		}
		for _, at := range places {
			sheet.Rows = append(sheet.Rows, itemRow(m, i, at.zone.ID, system, at.zone.Name, strings.Join(at.breakdowns, ", "), at.basis.String()))
		}
	}
	return sheet
}

func itemRow(m *model.Model, i int, place ...string) []tabular.Cell {
	o := &m.Occurrences[i]
	assembly, mass := "", tabular.Cell{}
	if o.Usage != nil {
		assembly = o.Usage.Parent.ID
	}
	statedKg := derive.StatedMassKg(o)
	if statedKg > 0 {
		mass = tabular.Num(statedKg)
	}
	cells := append(tabular.Texts(o.Key()), tabular.Texts(place...)...)
	cells = append(cells, tabular.Texts(o.Part.ID, o.Part.Name, o.Tag(), assembly, map[bool]string{true: "yes", false: "no"}[o.Leaf()])...)
	return append(cells, tabular.Num(o.Quantity), tabular.Text(o.Unit()), mass)
}

// zoneSheet lists each zone once for each parent it has in each version of each breakdown.
func zoneSheet(m *model.Model) tabular.Sheet {
	sheet := tabular.Sheet{Name: "Zones", Header: []string{"breakdown", "version", "zone", "name", "parent"}}
	for _, b := range m.Breakdowns {
		if b.Kind != model.KindZone {
			continue
		}
		id, version := "No breakdown", ""
		if b.Definition != nil {
			id, version = b.Definition.ID, b.Definition.Version.ID
		}
		for _, member := range b.Members {
			if len(member.Parents) == 0 {
				sheet.Rows = append(sheet.Rows, tabular.Texts(id, version, member.Element.ID, member.Element.Name, ""))
			}
			for _, parent := range member.Parents {
				sheet.Rows = append(sheet.Rows, tabular.Texts(id, version, member.Element.ID, member.Element.Name, b.Members[parent].Element.ID))
			}
		}
	}
	return sheet
}
