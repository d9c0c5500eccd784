package pages

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/lists"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// settleOnZone finds the URL's zone, and puts its key and that of its breakdown in the URL.
// If that is not the breakdown that was asked for, detour says so.
func settleOnZone(s *scope.Scope) (z answer.Zone, b answer.Breakdown, detour []ui.Block, err error) {
	asked, err := s.Breakdown()
	if err != nil {
		return z, b, nil, err
	}
	wasAsked := s.Param("breakdown") != ""
	z, err = findZone(s, asked)
	if err != nil {
		return z, b, nil, err
	}
	s.Query.Set("key", z.Key)
	s.Query.Set("breakdown", z.BreakdownKey)
	s.Query.Del("switched")
	b, err = s.Breakdown()
	// Nobody expects a system to be in a breakdown of zones.
	if wasAsked && b.Key != asked.Key && b.Kind == asked.Kind {
		text := fmt.Sprintf("%s is not in %s, so this is how %s has it.", phrase.ID(z.ID), breakdownName(asked), breakdownName(b))
		detour = blocks(ui.Notice{Tone: "warning", Text: text})
	}
	return z, b, detour, err
}

func breakdownName(b answer.Breakdown) string { return strings.TrimSpace(b.Name + " " + b.Version) }

// findZone looks in the URL's breakdown. If the zone is not there, a link to the zone leads to
// another breakdown that has it, and a switch of breakdown leads to that breakdown's top.
func findZone(s *scope.Scope, b answer.Breakdown) (answer.Zone, error) {
	key := cmp.Or(s.Param("key"), b.Key)
	z, err := s.Zone(key, s.Param("breakdown"))
	switch {
	case !errors.Is(err, graph.ErrNotFound):
		return z, err
	case s.Param("switched") != "":
		return s.Zone(b.Key, b.Key)
	}
	return s.Zone(key, "")
}

func zonePage(s *scope.Scope) (ui.Page, error) {
	all, err := s.Breakdowns()
	if err != nil {
		return ui.Page{}, err
	}
	if len(all) == 0 && s.Param("key") == "" {
		return noZonesPage(s)
	}
	z, b, detour, err := settleOnZone(s)
	if err != nil {
		return ui.Page{}, err
	}
	tree, err := zoneTree(s, z.Path)
	if err != nil {
		return ui.Page{}, err
	}
	pictures, err := zoneStage(s, z)
	if err != nil {
		return ui.Page{}, err
	}
	weight, err := zoneWeight(s, z)
	if err != nil {
		return ui.Page{}, err
	}
	p := zoneHeading(s, z, b, weight)
	p.Tree = tree
	p.Top = slices.Concat(detour, p.Top, pictures)
	return withTabs(s, p, zoneTabs(z)...)
}

func noZonesPage(s *scope.Scope) (ui.Page, error) {
	tree, err := zoneTree(s, nil)
	advice := ui.Notice{Text: lists.NoZonesAdvice, Links: append(s.Tools(), ui.Link{Text: "Table template", URL: "/template?format=xlsx"})}
	advice.Links = append(advice.Links, editActions(s, ui.Link{Text: "Add a zone", URL: editLink(s, "/edits/zone")})...)
	return ui.Page{Title: "No zones", Tree: tree, Top: blocks(advice)}, err
}

func zoneHeading(s *scope.Scope, z answer.Zone, b answer.Breakdown, weight ui.Facts) ui.Page {
	p := ui.Page{Title: z.Name, ID: z.ID, Kind: z.Kind, Selected: z.Key}
	if z.Top {
		p.Kind += " breakdown"
	} else {
		p.Crumbs = append([]ui.Link{{Text: b.Name, URL: s.PageOf(b.Key)}}, crumbs(s, z.Path)...)
	}
	if !b.Current {
		p.Badges = []string{"superseded version " + b.Version}
	}
	p.Actions = []ui.Link{{Text: "Check-off list", URL: route.Address("/zone/checklist", s.Query, "tab", "")}}
	if z.Kind == "zone" {
		p.Actions = append(p.Actions, ui.Link{Text: "If it is lost", URL: s.Link("/damage", "zones", z.Key)})
	}
	p.Actions = append(p.Actions, zoneEditActions(s, z, b)...)
	facts := ui.Facts{
		fact("Items", ui.Count(z.Totals.Items)),
		fact("Volume", phrase.Measure(z.VolumeM3, "m³")),
	}
	facts = slices.Concat(facts, weight, boxFacts(s, z.BBoxMM))
	facts = append(facts, fact("Description", z.Description))
	p.Top = blocks(facts)
	return p
}

func zoneTabs(z answer.Zone) []tab {
	relations := listing(lists.ZonePlaces, lists.Subzones, lists.AdjoiningZones, lists.Links)
	if z.Top {
		relations = listing(lists.Subzones, lists.Breakdowns)
	}
	return []tab{
		{name: "contents", title: "Contents", load: func(s *scope.Scope) ([]ui.Block, error) { return zoneContents(s, z) }},
		{name: "bom", title: "Bill of materials", load: zoneBill(z)},
		{name: "relations", title: "Relations", load: relations},
		{name: "records", title: "Records", load: listing(lists.Records), hidden: strings.HasPrefix(z.Key, "none:")},
		shapeTab(z.Key, z.HasShape),
		curvesTab(z.Key, z.Maths),
		propertiesTab(fact("Version", z.Version), fact("From", phrase.Source(z.Source)), fact("Key", z.Key)),
	}
}

func propertiesTab(facts ...ui.Fact) tab {
	return tab{name: "properties", title: "Properties", load: func(s *scope.Scope) ([]ui.Block, error) {
		return tablesAfter(s, blocks(ui.Facts(facts)), lists.Properties)
	}}
}

func subzonesChoice(s *scope.Scope) ui.Field {
	return choice(s, "subzones", "Subzones", option("", "included"), option("false", "left out"))
}

func zoneBill(z answer.Zone) scope.Load[[]ui.Block] {
	return func(s *scope.Scope) ([]ui.Block, error) {
		totals := z.Totals
		if s.Param("subzones") == "false" {
			totals = z.Direct
		}
		bill, err := lists.ZoneBill.Table(s)
		bill.Note = "Mass: " + phrase.Mass(totals) + "."
		return blocks(filterForm("/zone", carried(s, "breakdown", "key", "tab"), subzonesChoice(s)), bill), err
	}
}

func zoneContents(s *scope.Scope, z answer.Zone) ([]ui.Block, error) {
	body := blocks(contentsFilter(s))
	if only := cmp.Or(s.Param("part"), s.Param("system")); only != "" {
		all := ui.Link{Text: "List all", URL: s.Here("part", "", "system", "")}
		body = append(body, ui.Notice{Text: "Only the items of " + only + " are listed.", Links: []ui.Link{all}})
	}
	switch s.Param("group") {
	case "":
		items, err := lists.ZoneItems.Table(s)
		// The column names elements of the breakdown on show.
		if i := slices.IndexFunc(items.Columns, func(c ui.Column) bool { return c.Title == "Zone" }); i >= 0 && z.Kind != "zone" {
			items.Columns[i].Title = "Listed in"
		}
		return append(body, items), err
	case "part":
		return tablesAfter(s, body, lists.ZoneParts)
	case "system":
		return tablesAfter(s, body, lists.ZoneSystems)
	}
	return nil, route.Refused("items are grouped by part or by system, not by %.80q", s.Param("group"))
}

func contentsFilter(s *scope.Scope) ui.Form {
	fields := []ui.Field{
		textField(s, "filter", "Filter", "id, name or tag"),
		subzonesChoice(s),
		choice(s, "basis", "Basis",
			option("", "any"), option("stated", "stated"), option("inherited", "inherited"), option("geometry", "by geometry")),
		choice(s, "group", "Group by", option("", "nothing"), option("part", "part"), option("system", "system")),
	}
	if len(s.Revision.Frames()) > 0 {
		fields = append(fields, textField(s, "from_frame", "From frame", ""), textField(s, "to_frame", "To frame", ""))
	}
	kept := carried(s, "breakdown", "key", "sort", "descending", "column", "where", "part", "system", "colour", "equipment", "plan", "profile")
	return filterForm("/zone", kept, fields...)
}

func checklistPage(s *scope.Scope) (ui.Page, error) {
	const rowsToPrint = 2000
	const blank = "________________"
	z, b, detour, err := settleOnZone(s)
	if err != nil {
		return ui.Page{}, err
	}
	items, err := lists.ZoneItems.TableOf(s, rowsToPrint)
	if err != nil {
		return ui.Page{}, err
	}
	tree, err := zoneTree(s, z.Path)
	if err != nil {
		return ui.Page{}, err
	}
	items.Columns = slices.Insert(items.Columns, 0, ui.Column{Title: "Done"})
	for i, row := range items.Rows {
		items.Rows[i] = slices.Insert(row, 0, ui.Cell{Text: "☐", Style: "tick-box"})
	}
	facts := ui.Facts{
		fact("Model", s.Revision.Model),
		fact("Revision", ui.Count(s.Revision.Number)+", of "+s.Revision.Imported.Format(phrase.TimeLayout)),
		fact("Breakdown", b.Name),
		fact("Along (x)", s.Extent(z.BBoxMM)),
		fact("Checked by", blank),
		fact("Date", blank),
	}
	return ui.Page{
		Title: z.Name, ID: z.ID, Kind: "check-off list", Selected: z.Key,
		Tree: tree, Crumbs: crumbs(s, z.Path), Top: append(detour, facts), Panel: blocks(items),
	}, nil
}
