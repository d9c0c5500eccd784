package pages

import (
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/app/edits"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
	"github.com/zonegraph/zonegraph/web/internal/editing"
	"github.com/zonegraph/zonegraph/web/internal/lists"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// editItemsPage is about the item with the URL's key, the items of the zone with that key, or without a key all items.
func editItemsPage(s *scope.Scope) (ui.Page, error) {
	desk, err := editing.Open(s)
	if err != nil {
		return ui.Page{}, err
	}
	p := ui.Page{Title: "Put items in a zone or a system", Crumbs: editCrumbs(s)}
	system := typedField(s, "to_system", "Put in system", "", "as it is")
	for _, each := range desk.Systems {
		system.Options = append(system.Options, option(each.ID, each.Name))
	}
	fields := []ui.Field{zoneField(s, "to_zone", "Put in zone", "", "as it is", desk.Zones), system, reasonField(s)}
	form := ui.Editor{ID: "put", Action: s.Here(), Submit: "Add to my draft", Lines: [][]ui.Field{fields}}
	if scope.IsOccurrence(s.Param("key")) {
		return editItemPage(s, p, form)
	}
	p.Panel, err = itemsFilter(s)
	if err != nil {
		return p, err
	}
	list := editing.ItemsOf(s)
	found, err := list.Page(s, 0, 1)
	if err != nil {
		return p, err
	}
	table, err := list.Ticking(tickItem).Table(s)
	table.Downloads = nil
	if len(table.Rows) == 0 {
		p.Panel = append(p.Panel, table)
		return p, err
	}
	form.Table = keepTicks(s, table)
	form.Lines[0] = append(whichFields(s, found.Total), fields...)
	p.Panel = append(p.Panel, form)
	return p, err
}

func tickItem(item answer.Item) (value, label string) {
	return item.Key, strings.TrimSpace(phrase.ID(item.ID) + " " + item.Tag)
}

func editItemPage(s *scope.Scope, p ui.Page, form ui.Editor) (ui.Page, error) {
	key := s.Param("key")
	rows, err := scope.Ask[answer.Item](s, "pages/items-by-key", cypher.Params{"keys": []string{key}})
	if err != nil {
		return p, err
	}
	if len(rows) == 0 {
		return p, route.NotFound("this revision of %s has no item with the key %.200q", s.Revision.Model, key)
	}
	table, err := lists.FoundItems.Showing(s, rows)
	p.Title = "Put an item in a zone or a system"
	form.Table = &table
	if !rows[0].Leaf {
		form.Note = "Its components go with it, unless they are said to be somewhere themselves."
	}
	p.Panel = blocks(form)
	return p, err
}

// itemsFilter is not live, so that the form below always posts the filter whose items it shows.
func itemsFilter(s *scope.Scope) ([]ui.Block, error) {
	if s.Param("key") == "" {
		fields := append(carried(s, "part"),
			textField(s, "filter", "Filter", "id, name or tag"),
			choice(s, "unzoned", "Where", option("", "anywhere"), option("true", "in no zone")),
			choice(s, "assemblies", "Assemblies", option("", "only by tag"), option("true", "all")))
		return blocks(ui.Form{Label: "Filter", Action: "/edits/items", Submit: "Find", Fields: fields}), nil
	}
	zone, err := s.Zone(s.Param("key"), s.Param("breakdown"))
	form := contentsFilter(s)
	form.Action = "/edits/items"
	form.Live = false
	form.Submit = "Find"
	form.Fields = slices.DeleteFunc(form.Fields, func(f ui.Field) bool { return f.Name == "group" })
	whole := ui.Link{Text: "Look in the whole model", URL: editLink(s, "/edits/items")}
	where := ui.Notice{Text: "These are the items of " + zoneTitle(edits.Zone{ID: zone.ID, Name: zone.Name}) + ".", Links: []ui.Link{whole}}
	return blocks(where, form), err
}

func submitItems(s *scope.Scope, desk *edits.Desk) error {
	keys, err := chosenItems(s)
	if err != nil {
		return err
	}
	var requests []edits.Request
	if zone := s.PostForm.Get("to_zone"); zone != "" {
		requests = append(requests, edits.Request{Action: model.PutInZone, Zone: zone, Items: keys})
	}
	if system := s.PostForm.Get("to_system"); system != "" {
		requests = append(requests, edits.Request{Action: model.PutInSystem, System: system, Items: keys})
	}
	if requests == nil {
		return route.Refused("choose a zone or a system")
	}
	return desk.Add(s.Context(), s.PostForm.Get("reason"), requests...)
}

func chosenItems(s *scope.Scope) ([]string, error) {
	if scope.IsOccurrence(s.Param("key")) {
		return []string{s.Param("key")}, nil
	}
	return tickedOrAll(s, editing.Found)
}
