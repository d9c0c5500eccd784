package web

import (
	"cmp"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/ui"
)

func (r *request) zone(key, breakdown string) answer.Zone {
	return askOne[answer.Zone](r, "pages/zone", cypher.Params{"zone": key, "breakdown": breakdown}, key)
}

// chosenZone finds the URL's zone in the URL's breakdown. If it is not there, a link to the zone leads to
// another breakdown that has it, and a switch of breakdown leads to that breakdown's top.
func (r *request) chosenZone() answer.Zone {
	top := r.breakdown().Key
	key := cmp.Or(r.param("key"), top)
	found := ask[answer.Zone](r, "pages/zone", cypher.Params{"zone": key, "breakdown": r.param("breakdown")})
	switch {
	case len(found) > 0:
	case r.param("switched") != "":
		found = append(found, r.zone(top, top))
	default:
		found = append(found, r.zone(key, ""))
	}
	r.query.Set("key", found[0].Key)
	r.query.Set("breakdown", found[0].BreakdownKey)
	r.query.Del("switched")
	return found[0]
}

func (r *request) crumbs(path []answer.Step) (crumbs []ui.Link) {
	for i, step := range path {
		crumbs = append(crumbs, ui.Link{Text: strings.TrimSpace(shown(step.ID) + " " + step.Tag), URL: r.pageOf(step.Key), Current: i == len(path)-1})
	}
	return crumbs
}

func (r *request) totals(z answer.Zone) answer.Totals {
	if r.param("subzones") == "false" {
		return z.Direct
	}
	return z.Totals
}

func zonePage(r *request) ui.Page {
	if len(r.allBreakdowns()) == 0 && r.param("key") == "" {
		return ui.Page{Title: "No zones", Tree: r.zoneTree(nil), Top: blocks(ui.Notice{
			Text: noZonesAdvice, Links: append(r.tools(), ui.Link{Text: "Table template", URL: "/template?format=xlsx"}),
		})}
	}
	z := r.chosenZone()
	b := r.breakdown()
	p := ui.Page{Title: z.Name, ID: z.ID, Kind: z.Kind, Selected: z.Key, Tree: r.zoneTree(z.Path)}
	p.Actions = []ui.Link{{Text: "Check-off list", URL: address("/zone/checklist", r.query, "tab", "")}}
	if z.Top {
		p.Kind += " breakdown"
	} else {
		p.Crumbs = append([]ui.Link{{Text: b.Name, URL: r.pageOf(b.Key)}}, r.crumbs(z.Path)...)
	}
	if !b.Current {
		p.Badges = []string{"superseded version " + b.Version}
	}
	if z.Kind == "zone" {
		p.Actions = append(p.Actions, ui.Link{Text: "If it is lost", URL: r.link("/damage", "zones", z.Key)})
	}
	facts := append(ui.Facts{fact("Items", ui.Count(z.Totals.Items)), fact("Mass", massText(z.Totals)), fact("Volume", measure(z.VolumeM3, "m³"))}, r.boxFacts(z.BBoxMM)...)
	p.Top = append(blocks(append(facts, fact("Description", z.Description))), r.plans(z, nil)...)
	r.addTabs(&p,
		tab{"contents", "Contents", true, r.contents},
		tab{"bom", "Bill of materials", true, func() []ui.Block {
			bill := zoneBill.table(r)
			bill.Note = "Mass: " + massText(r.totals(z)) + ". Only leaf parts count, so no assembly is counted beside its parts."
			return blocks(ui.Form{Label: "Filter", Action: "/zone", Live: true, Fields: append(r.carried("breakdown", "key", "tab"), r.subzonesChoice())}, bill)
		}},
		tab{"relations", "Relations", true, func() []ui.Block {
			if z.Top {
				return blocks(subzones.table(r), breakdownList.table(r))
			}
			return blocks(zonePlaces.table(r), subzones.table(r), adjoiningZones.table(r), linkList.table(r))
		}},
		tab{"3d", "3D", true, func() []ui.Block { return blocks(r.viewer(z.Key)) }},
		tab{"shape", "Shape", z.HasShape, func() []ui.Block { return r.shape(z.Key) }},
		tab{"curves", "Curves and values", z.Maths > 0, func() []ui.Block { return r.curves(z.Key) }},
		tab{"properties", "Properties", true, func() []ui.Block {
			return blocks(ui.Facts{fact("Version", z.Version), fact("From", sourceText(z.Source)), fact("Key", z.Key)}, propertyList.table(r))
		}})
	return p
}

func (r *request) subzonesChoice() ui.Field {
	return r.choice("subzones", "Subzones", "", "included", "false", "left out")
}

func (r *request) contents() []ui.Block {
	fields := append(r.carried("breakdown", "key", "sort", "descending", "part", "system", "colour", "plan", "profile"),
		r.textField("filter", "Filter", "id, name or tag"), r.subzonesChoice(),
		r.choice("basis", "Basis", "", "any", "stated", "stated", "inherited", "inherited", "geometry", "by geometry"),
		r.choice("group", "Group by", "", "nothing", "part", "part", "system", "system"))
	if len(r.revision.Frames()) > 0 {
		fields = append(fields, r.textField("from_frame", "From frame", ""), r.textField("to_frame", "To frame", ""))
	}
	body := blocks(ui.Form{Label: "Filter", Action: "/zone", Live: true, Fields: fields})
	if only := cmp.Or(r.param("part"), r.param("system")); only != "" {
		body = append(body, ui.Notice{Text: "Only the items of " + only + " are listed.", Links: []ui.Link{{Text: "List all", URL: r.here("part", "", "system", "")}}})
	}
	switch r.param("group") {
	case "part":
		return append(body, zoneParts.table(r))
	case "system":
		return append(body, zoneSystems.table(r))
	}
	return append(body, zoneItems.table(r))
}

func checklistPage(r *request) ui.Page {
	const rowsToPrint = 2000
	z := r.chosenZone()
	items := zoneItems.tableOf(r, rowsToPrint)
	items.Columns = append([]ui.Column{{Title: "Done"}}, items.Columns...)
	for i, row := range items.Rows {
		items.Rows[i] = append([]ui.Cell{{Text: "☐", Style: "tick-box"}}, row...)
	}
	const blank = "________________"
	return ui.Page{
		Title: z.Name, ID: z.ID, Kind: "check-off list", Selected: z.Key, Tree: r.zoneTree(z.Path), Crumbs: r.crumbs(z.Path), Panel: blocks(items),
		Top: blocks(ui.Facts{
			fact("Model", r.revision.Model), fact("Revision", ui.Count(r.revision.Number)+", of "+r.revision.Imported.Format(timeLayout)),
			fact("Breakdown", r.breakdown().Name), fact("Along (x)", r.extent(z.BBoxMM)), fact("Checked by", blank), fact("Date", blank),
		}),
	}
}
