package web

import (
	"maps"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/ui"
)

var lossSummary = &list[answer.SystemLoss]{
	name: "damage-by-system", title: "By system", query: "pages/damage-summary", empty: "Nothing is in these zones.",
	columns: []column[answer.SystemLoss]{
		linkColumn("System", func(s answer.SystemLoss) (string, string) { return s.Name, s.Key }),
		countColumn("Inside", func(s answer.SystemLoss) int { return s.Inside }),
		countColumn("Runs through", func(s answer.SystemLoss) int { return s.Through }),
		countColumn("Joined to these", func(s answer.SystemLoss) int { return s.Joined }),
	},
}

var lossList = &list[answer.Loss]{
	name: "damage", title: "Items", query: "damage", empty: "Nothing is in these zones.",
	columns: append([]column[answer.Loss]{
		textColumn("System", func(l answer.Loss) string { return l.System }).ifAny(),
		badgeColumn("Effect", func(l answer.Loss) string { return l.Effect }),
	}, refColumns("Part", textColumn("Tag", func(l answer.Loss) string { return l.Tag }), listColumn("Zones", func(l answer.Loss) []string { return l.Zones }))...),
}

var separationList = &list[answer.SharedZone]{
	name: "separation", title: "Units that share a zone", query: "separation",
	empty: "No two units of a group share a zone here. Units are grouped by a property, or a column in an item table, called “redundancy group”.",
	columns: []column[answer.SharedZone]{
		textColumn("Group", func(s answer.SharedZone) string { return s.Group }),
		linkColumn("Unit", func(s answer.SharedZone) (string, string) { return s.Unit, s.Key }),
		linkColumn("Other unit", func(s answer.SharedZone) (string, string) { return s.Other, s.OtherKey }),
		zoneColumn("Innermost shared zone", func(s answer.SharedZone) (string, string, string) { return s.Zone, s.ZoneKey, s.BreakdownKey }),
		textColumn("Name", func(s answer.SharedZone) string { return s.ZoneName }),
		countColumn("Level", func(s answer.SharedZone) int { return s.Level }),
	},
}

// zonalBreakdown settles the URL on a breakdown of zones, and gives a field to choose another.
func (r *request) zonalBreakdown() ui.Field {
	choices := r.zonalChoices()
	if b := r.breakdown(); b.Kind == "zone" {
		r.query.Set("breakdown", b.Key)
	} else if len(choices) > 0 {
		r.query.Set("breakdown", choices[0])
	}
	return r.choice("breakdown", "Breakdown", choices...)
}

func separationPage(r *request) ui.Page {
	fields := append(r.carried(), r.zonalBreakdown(), r.textField("level", "From level", "1"))
	report := separationList.table(r)
	report.Note = "One fire or flood in the shared zone takes both units of a redundancy group."
	return ui.Page{Title: "Separation of duty and standby", Panel: blocks(ui.Form{Label: "Filter", Action: "/separation", Live: true, Fields: fields}, report)}
}

// lostZones gives the URL's zones that this breakdown has, and those that were typed in.
func (r *request) lostZones() (zones []answer.Zone, unknown []string) {
	const most = 200
	names := r.query["zones"]
	for typed := range strings.SplitSeq(r.param("add"), ",") {
		names = append(names, strings.TrimSpace(typed))
	}
	r.query.Del("add")
	r.query.Del("zones")
	for _, name := range names[:min(len(names), most)] {
		if name == "" {
			continue
		}
		if found := ask[answer.Zone](r, "pages/zone", cypher.Params{"zone": name, "breakdown": r.param("breakdown")}); len(found) == 0 {
			unknown = append(unknown, name)
		} else if !slices.Contains(r.query["zones"], found[0].Key) {
			zones = append(zones, found[0])
			r.query.Add("zones", found[0].Key)
		}
	}
	return zones, unknown
}

// toggled gives this page with a zone added to the lost ones, or taken from them.
func (r *request) toggled(key string) string {
	query := maps.Clone(r.query)
	if query["zones"] = slices.DeleteFunc(slices.Clone(query["zones"]), func(k string) bool { return k == key }); len(query["zones"]) == len(r.query["zones"]) {
		query.Add("zones", key)
	}
	return address(r.URL.Path, query)
}

func damagePage(r *request) ui.Page {
	fields := append(r.carried(), r.zonalBreakdown(), r.textField("add", "Add zones", "ids, with commas between"))
	lost, unknown := r.lostZones()
	chosen := ui.Notice{Text: "Pick the flooded or burnt zones on the drawings, or type their ids."}
	for _, z := range lost {
		fields = append(fields, hidden("zones", z.Key))
		chosen.Text, chosen.Links = "Flooded or burnt:", append(chosen.Links, ui.Link{Text: "✕ " + z.ID + " " + z.Name, URL: r.toggled(z.Key)})
	}
	p := ui.Page{Title: "What do we lose?", Top: blocks(ui.Form{Label: "Zones", Action: "/damage", Submit: "Apply", Fields: fields}, chosen)}
	if len(unknown) > 0 {
		p.Top = append(p.Top, ui.Notice{Tone: "warning", Text: "This breakdown has no zone " + strings.Join(unknown, ", ") + "."})
	}
	if r.revision.Zones == 0 {
		return ui.Page{Title: p.Title, Top: blocks(ui.Notice{Text: noZonesAdvice})}
	}
	focus, reached := r.zone(r.param("breakdown"), r.param("breakdown")), map[string]bool{}
	if len(lost) > 0 {
		focus, p.Panel = lost[len(lost)-1], blocks(lossSummary.table(r), lossList.table(r))
		for _, zone := range ask[answer.Ref](r, "pages/damage-reach", r.queryParams("pages/damage-reach", "", r.query)) {
			reached[zone.Key] = true
		}
	}
	for _, block := range r.plans(focus, func(o answer.Outline) ui.Shape {
		shape := ui.Shape{Style: "zone", Key: o.Key, Title: o.ID + " " + o.Name, URL: r.toggled(o.Key)}
		if slices.ContainsFunc(lost, func(z answer.Zone) bool { return z.Top || z.Key == o.Key || slices.Contains(o.Within, z.Key) }) {
			shape.Style += " lost"
		} else if reached[o.Key] {
			shape.Style += " reached"
		}
		return shape
	}) {
		plans, _ := block.(ui.Plans)
		plans.Key = []ui.Swatch{{Style: "lost", Text: "lost"}, {Text: "holds what runs through, or is joined"}}
		p.Top = append(p.Top, plans)
	}
	return p
}
