package pages

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/app/edits"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
	"github.com/zonegraph/zonegraph/web/internal/editing"
	"github.com/zonegraph/zonegraph/web/internal/lists"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// limitFields are in the order of an edit's limits.
var limitFields = [6]struct{ name, label string }{
	{"x_min", "Aft (x min)"}, {"y_min", "Across (y min)"}, {"z_min", "Bottom (z min)"},
	{"x_max", "Forward (x max)"}, {"y_max", "Across (y max)"}, {"z_max", "Top (z max)"},
}

// zoneEditActions are those of a zone's page.
func zoneEditActions(s *scope.Scope, z answer.Zone, b answer.Breakdown) []ui.Link {
	if !b.Current {
		return nil
	}
	items := ui.Link{Text: "Choose items", URL: s.Link("/edits/items", "revision", "", "key", z.Key)}
	switch {
	case b.Kind != "zone":
		return editActions(s, items)
	case z.Top:
		return editActions(s, ui.Link{Text: "Add a zone", URL: editLink(s, "/edits/zone", "of", b.ID)}, items)
	}
	return editActions(s, ui.Link{Text: "Edit", URL: editLink(s, "/edits/zone", "of", b.ID, "zone", z.ID)}, items)
}

func zonesTab(s *scope.Scope, desk *edits.Desk) ([]ui.Block, error) {
	table, err := lists.DraftZones.Showing(s, desk.Zones)
	return blocks(table), err
}

// editZonePage changes the URL's zone, or without one adds a zone.
func editZonePage(s *scope.Scope) (ui.Page, error) {
	desk, err := editing.Open(s)
	if err != nil {
		return ui.Page{}, err
	}
	if s.Param("zone") == "" {
		return ui.Page{Title: "Add a zone", Crumbs: editCrumbs(s), Top: blocks(newZoneForm(s, desk))}, nil
	}
	zone := desk.Zone(s.Param("of"), s.Param("zone"))
	if zone == nil {
		return ui.Page{}, route.NotFound("neither the model nor your draft has a zone %.200q in the breakdown %.200q",
			s.Param("zone"), s.Param("of"))
	}
	removal := ui.Editor{
		ID: "remove", Title: "Remove it", Action: s.Here(), Submit: "Remove the zone", Quiet: true,
		Note:  "Its subzones, and what the files put in it, go to the zone that it is inside. No item is removed.",
		Lines: [][]ui.Field{{ui.Hidden("do", "remove"), reasonField(s)}},
	}
	return ui.Page{
		Title: cmp.Or(zone.Name, zone.ID), ID: zone.ID, Kind: "edit zone", Crumbs: editCrumbs(s),
		Actions: []ui.Link{{Text: "Add a zone inside", URL: editLink(s, "/edits/zone", "of", zone.Breakdown, "parent", zone.ID)}},
		Top:     blocks(changeZoneForm(s, desk, *zone), removal),
	}, nil
}

func newZoneForm(s *scope.Scope, desk *edits.Desk) ui.Editor {
	id := typedField(s, "id", "Id", "", "ER")
	id.Required = true
	first := edits.DefaultBreakdown
	if len(desk.Breakdowns) > 0 {
		first = desk.Breakdowns[0]
	}
	breakdown := typedField(s, "in", "Breakdown", cmp.Or(s.Param("of"), first), "")
	for _, each := range desk.Breakdowns {
		breakdown.Options = append(breakdown.Options, option(each, each))
	}
	parent := zoneField(s, "parent", "Inside", s.Param("parent"), "nothing: at the top", desk.Zones)
	return zoneForm(s, nil, id, typedField(s, "name", "Name", "", "Engine room"), breakdown, parent)
}

// changeZoneForm carries what it first showed, so that only what this person changes becomes an edit.
func changeZoneForm(s *scope.Scope, desk *edits.Desk, zone edits.Zone) ui.Editor {
	others := slices.DeleteFunc(slices.Clone(desk.Zones), func(z edits.Zone) bool { return z.Breakdown != zone.Breakdown || z.ID == zone.ID })
	was := func(name, value string) ui.Field { return ui.Hidden(name, posted(s, name, value)) }
	return zoneForm(s, zone.Limits,
		was("name_was", zone.Name), was("parent_was", zone.Parent), was("limits_was", joinLimits(zone.Limits)),
		typedField(s, "name", "Name", zone.Name, ""), zoneField(s, "parent", "Inside", zone.Parent, "nothing: at the top", others))
}

// joinLimits is the same for no limits as for six empty ones.
func joinLimits(limits []string) string { return strings.TrimRight(strings.Join(limits, "|"), "|") }

func zoneForm(s *scope.Scope, limits []string, identity ...ui.Field) ui.Editor {
	form := ui.Editor{ID: "zone", Action: s.Here(), Submit: "Add to my draft", Lines: [][]ui.Field{identity}}
	units := "Limits are in millimetres, or with a unit as in 12.5 m."
	if len(s.Revision.Frames()) > 0 {
		units = "Limits are in millimetres, with a unit as in 12.5 m, or along x in frames as in FR35+200."
	}
	form.Note = units + " An empty one reaches as far as the zone around it. New limits take the place of any other shape."
	if limits == nil {
		limits = make([]string, len(limitFields))
	}
	for axis := range 3 {
		var line []ui.Field
		for _, i := range []int{axis, axis + 3} {
			line = append(line, typedField(s, limitFields[i].name, limitFields[i].label, limits[i], ""))
		}
		form.Lines = append(form.Lines, line)
	}
	form.Lines = append(form.Lines, []ui.Field{reasonField(s)})
	return form
}

func submitZone(s *scope.Scope, desk *edits.Desk) error {
	return desk.Add(s.Context(), s.PostForm.Get("reason"), zoneRequests(s)...)
}

func zoneRequests(s *scope.Scope) (requests []edits.Request) {
	form := s.PostForm
	var limits []string
	for _, field := range limitFields {
		limits = append(limits, form.Get(field.name))
	}
	name, parent := form.Get("name"), form.Get("parent")
	breakdown, zone := s.Param("of"), s.Param("zone")
	if zone == "" {
		return []edits.Request{
			{Action: model.AddZone, Breakdown: form.Get("in"), Zone: form.Get("id"), Name: name, Parent: parent, Limits: limits},
		}
	}
	if form.Get("do") == "remove" {
		return []edits.Request{{Action: model.RemoveZone, Breakdown: breakdown, Zone: zone}}
	}
	if name != form.Get("name_was") {
		requests = append(requests, edits.Request{Action: model.RenameZone, Breakdown: breakdown, Zone: zone, Name: name})
	}
	if parent != form.Get("parent_was") {
		requests = append(requests, edits.Request{Action: model.MoveZone, Breakdown: breakdown, Zone: zone, Parent: parent})
	}
	if joinLimits(limits) != form.Get("limits_was") {
		requests = append(requests, edits.Request{Action: model.SetLimits, Breakdown: breakdown, Zone: zone, Limits: limits})
	}
	return requests
}
