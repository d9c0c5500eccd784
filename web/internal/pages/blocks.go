package pages

import (
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/lists"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

func blocks(each ...ui.Block) []ui.Block { return each }

// tables loads some lists, in order.
func tables(s *scope.Scope, each ...lists.Any) (body []ui.Block, err error) {
	return tablesAfter(s, nil, each...)
}

// tablesAfter puts them below other blocks.
func tablesAfter(s *scope.Scope, body []ui.Block, each ...lists.Any) ([]ui.Block, error) {
	for _, list := range each {
		table, err := list.Table(s)
		if err != nil {
			return nil, err
		}
		body = append(body, table)
	}
	return body, nil
}

func fact(label, text string) ui.Fact { return linkedFact(label, text, "") }

func linkedFact(label, text, address string) ui.Fact {
	return ui.Fact{Label: label, Link: ui.Link{Text: text, URL: address}}
}

func boxFacts(s *scope.Scope, box []float64) ui.Facts {
	return ui.Facts{fact("Along (x)", s.Extent(box)), fact("Across (y)", phrase.Reach(box, 1)), fact("Height (z)", phrase.Reach(box, 2))}
}

func crumbs(s *scope.Scope, steps []answer.Step) (links []ui.Link) {
	for i, step := range steps {
		text := strings.TrimSpace(phrase.ID(step.ID) + " " + step.Tag)
		links = append(links, ui.Link{Text: text, URL: s.PageOf(step.Key), Current: i == len(steps)-1})
	}
	return links
}

// tab is a part of a page that is loaded only when it is on show.
type tab struct {
	name, title string
	hidden      bool
	load        scope.Load[[]ui.Block]
}

// listing loads some lists.
func listing(each ...lists.Any) scope.Load[[]ui.Block] {
	return func(s *scope.Scope) ([]ui.Block, error) { return tables(s, each...) }
}

// withTabs fills in the panel. The first tab is the default, and has no name in the address.
func withTabs(s *scope.Scope, p ui.Page, tabs ...tab) (ui.Page, error) {
	tabs = slices.DeleteFunc(tabs, func(t tab) bool { return t.hidden })
	current := max(0, slices.IndexFunc(tabs, func(t tab) bool { return t.name == s.Param("tab") }))
	for i, t := range tabs {
		var pairs []string
		for _, name := range []string{"key", "subzones", "colour", "equipment", "plan", "profile", "of", "from", "to", "zone", "change"} {
			pairs = append(pairs, name, s.Param(name))
		}
		if i > 0 {
			pairs = append(pairs, "tab", t.name)
		}
		p.Tabs = append(p.Tabs, ui.Link{Text: t.title, Current: i == current, URL: s.Link(s.URL.Path, pairs...)})
	}
	if s.Target() == "plans" {
		return p, nil
	}
	panel, err := tabs[current].load(s)
	p.Panel = panel
	return p, err
}
