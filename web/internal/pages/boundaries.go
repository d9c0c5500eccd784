package pages

import (
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/lists"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

func boundariesPage(s *scope.Scope) (ui.Page, error) {
	return withTabs(s, ui.Page{Title: "Boundaries"},
		tab{name: "items", title: "Items across", load: crossing(lists.CrossingItems)},
		tab{name: "joints", title: "Joints across", load: crossing(lists.CrossingJoints)},
		tab{name: "frames", title: "Between frames", hidden: len(s.Revision.Frames()) == 0, load: betweenFrames})
}

func crossing(list lists.Any) scope.Load[[]ui.Block] {
	return func(s *scope.Scope) ([]ui.Block, error) {
		breakdown, err := settleOnZones(s)
		if err != nil || s.Revision.Zones == 0 {
			return blocks(ui.Notice{Text: lists.NoZonesAdvice}), err
		}
		return tablesAfter(s, blocks(filterForm("/boundaries", carried(s, "tab", "sort", "descending", "column", "where"), breakdown)), list)
	}
}

func betweenFrames(s *scope.Scope) ([]ui.Block, error) {
	fields := append(carried(s, "breakdown", "tab", "sort", "descending", "column", "where"),
		textField(s, "from", "From frame", "number or name"), textField(s, "to", "To frame", "number or name"))
	body := blocks(ui.Form{Label: "Frames", Action: "/boundaries", Submit: "List", Fields: fields})
	if s.Param("from") == "" || s.Param("to") == "" {
		return body, nil
	}
	return tablesAfter(s, body, lists.BetweenFrames)
}

func separationPage(s *scope.Scope) (ui.Page, error) {
	const title = "Separation of duty and standby"
	breakdown, err := settleOnZones(s)
	if err != nil || s.Revision.Zones == 0 {
		return ui.Page{Title: title, Top: blocks(ui.Notice{Text: lists.NoZonesAdvice})}, err
	}
	report, err := lists.Separation.Table(s)
	report.Note = "One fire or flood in the shared zone takes both units of a redundancy group."
	form := filterForm("/separation", carried(s), breakdown, textField(s, "level", "From level", "1"))
	return ui.Page{Title: title, Panel: blocks(form, report)}, err
}
