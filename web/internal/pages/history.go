package pages

import (
	"fmt"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/compare"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/lists"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

func itemHistory(s *scope.Scope) ([]ui.Block, error) {
	revisions, err := s.Store.Revisions(s.Context(), s.Revision.Model)
	if err != nil {
		return nil, err
	}
	table, err := lists.History.Table(s)
	table.Note = "Revisions that are not listed changed nothing about it."
	if slices.ContainsFunc(revisions, func(r *graph.Revision) bool { return !compare.Follows(s.Revision, r) }) {
		table.Note = "Its key cannot be followed through all revisions, since some were stored before items kept their keys. " +
			"The Changes page compares those too."
	} else if revisions[len(revisions)-1].Number > 1 {
		table.Note += " Those before " + strconv.Itoa(revisions[len(revisions)-1].Number) + " are no longer kept."
	}
	return blocks(table), err
}

// absentItemPage leads to the last revision that has the URL's item. If none has, it fails with the cause.
func absentItemPage(s *scope.Scope, cause error) (ui.Page, error) {
	key := s.Param("key")
	sightings, err := compare.Sightings(s.Context(), s.Revision, key)
	if err != nil {
		return ui.Page{}, err
	}
	if len(sightings) == 0 {
		return ui.Page{}, cause
	}
	last := sightings[0]
	name := strings.TrimSpace(last.Tag + " " + phrase.ID(last.ID))
	text := fmt.Sprintf("%s is gone from revision %d. The last revision that had it is %d.", name, s.Revision.Number, last.Revision)
	if last.Revision > s.Revision.Number {
		text = fmt.Sprintf("%s is not in revision %d. The latest revision that has it is %d.", name, s.Revision.Number, last.Revision)
	}
	number := strconv.Itoa(last.Revision)
	notice := ui.Notice{Tone: "warning", Text: text, Links: []ui.Link{
		{Text: "Open it in revision " + number, URL: s.PageOf(key, "revision", number, "breakdown", "")},
		{Text: "Its history", URL: s.PageOf(key, "revision", number, "breakdown", "", "tab", "history")},
	}}
	return ui.Page{
		Title: phrase.ID(last.Name), ID: last.ID, Kind: "item", Badges: []string{"not in this revision"},
		Top: blocks(notice), Status: http.StatusNotFound,
	}, nil
}
