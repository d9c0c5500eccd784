package pages

import (
	"cmp"
	"errors"
	"net/http"
	"slices"
	"strconv"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/lists"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// changesPage compares only when asked, since both sides are read whole.
func changesPage(s *scope.Scope) (ui.Page, error) {
	revisions, err := s.Store.Revisions(s.Context(), s.Revision.Model)
	if err != nil {
		return ui.Page{}, err
	}
	breakdowns, err := s.Breakdowns()
	if err != nil {
		return ui.Page{}, err
	}
	p := ui.Page{Title: "What changed"}
	for _, each := range histories(revisions, breakdowns) {
		p.Top = append(p.Top, compareForm(s, each))
	}
	if len(p.Top) == 0 {
		const advice = "There is one revision, and no breakdown has two versions. Import the model again to have something to compare."
		p.Top = blocks(ui.Notice{Text: advice, Links: s.Tools()})
	}
	if s.Param("from") == "" && s.Param("to") == "" && s.Param("of") == "" {
		return p, nil
	}
	p.Panel, err = tables(s, lists.Changes)
	if errors.Is(err, graph.ErrNotFound) {
		p.Panel = blocks(ui.Notice{Tone: "warning", Text: phrase.Sentence(err.Error())})
		p.Status = http.StatusNotFound
		return p, nil
	}
	return p, err
}

// history is the versions of a breakdown, or with no id the model's revisions, newest first.
type history struct {
	id    string
	sides []ui.Option
}

// histories gives those that have two sides to compare.
func histories(revisions []*graph.Revision, breakdowns []answer.Breakdown) []history {
	all := []history{{}}
	for _, each := range revisions {
		number := strconv.Itoa(each.Number)
		all[0].sides = append(all[0].sides, option(number, "revision "+number))
	}
	for _, b := range breakdowns {
		if b.ID == "" {
			continue
		}
		i := slices.IndexFunc(all, func(h history) bool { return h.id == b.ID })
		if i < 0 {
			i = len(all)
			all = append(all, history{id: b.ID})
		}
		all[i].sides = append(all[i].sides, option(b.Version, b.ID+" "+b.Version))
	}
	return slices.DeleteFunc(all, func(h history) bool { return len(h.sides) < 2 })
}

// compareForm offers the last two sides, unless the URL compares others.
func compareForm(s *scope.Scope, h history) ui.Form {
	from := h.sides[1].Value
	to := h.sides[0].Value
	if s.Param("of") == h.id {
		from = cmp.Or(s.Param("from"), from)
		to = cmp.Or(s.Param("to"), to)
	}
	fields := append(carried(s, "breakdown"),
		ui.Hidden("of", h.id), selectField("from", "From", from, h.sides), selectField("to", "To", to, h.sides))
	return ui.Form{Label: "Compare " + h.id, Action: "/changes", Submit: "Compare", Fields: fields}
}
