package pages

import (
	"cmp"
	"net/http"
	"strconv"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/views"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

const treePage = 100

// level is one page of the rows under a key. The assembly tree's roots are under "".
type level struct {
	parent      string
	depth, skip int
	// path leads to the row that is selected; the rows along it are open.
	path []answer.Step
	// side is "earlier" or "more" if the page extends one on show, and then has a row to go on in that direction only.
	side string
}

func (l level) query(s *scope.Scope) (name string, params cypher.Params) {
	if l.parent == "" || scope.IsOccurrence(l.parent) {
		return "pages/assembly-tree", cypher.Params{"key": l.parent}
	}
	return "pages/zone-tree", cypher.Params{"zone": l.parent, "breakdown": s.Param("breakdown")}
}

func (l level) load(s *scope.Scope) (rows []ui.Row, err error) {
	if len(l.path) > 0 {
		l.skip = l.path[0].Position / treePage * treePage
	}
	name, params := l.query(s)
	page, err := graph.AskPage[answer.TreeRow](s.Context(), s.Revision, name, params, l.skip, treePage)
	if err != nil {
		return nil, err
	}
	if l.skip > 0 && l.side != "more" {
		rows = append(rows, l.furtherRow(s, l.skip, max(0, l.skip-treePage), "earlier"))
	}
	for i, each := range page.Rows {
		row := treeRow(s, each, l.depth)
		row.Position = l.skip + i + 1
		row.Size = page.Total
		below := level{parent: each.Key, depth: l.depth + 1}
		onPath := len(l.path) > 0 && l.path[0].Key == each.Key
		if onPath {
			row.Selected = len(l.path) == 1
			below.path = l.path[1:]
		}
		onlyRoot := page.Total == 1 && l.depth == 1
		if each.Children > 0 && (onPath || onlyRoot) {
			row.Children, err = below.load(s)
			if err != nil {
				return nil, err
			}
		}
		rows = append(rows, row)
	}
	if left := page.Total - l.skip - len(page.Rows); left > 0 && l.side != "earlier" {
		rows = append(rows, l.furtherRow(s, left, l.skip+treePage, "more"))
	}
	return rows, nil
}

// furtherRow loads the siblings on one side.
func (l level) furtherRow(s *scope.Scope, count, skip int, side string) ui.Row {
	address := s.Link("/tree", "key", l.parent, "depth", strconv.Itoa(l.depth), "skip", strconv.Itoa(skip), "sides", side)
	return ui.Row{Level: l.depth, Name: ui.Count(count) + " " + side + "…", More: address}
}

func treeRow(s *scope.Scope, each answer.TreeRow, depth int) ui.Row {
	row := ui.Row{Key: each.Key, ID: phrase.ID(each.ID), Name: each.OtherName(), URL: s.PageOf(each.Key), Level: depth}
	row.Note = cmp.Or(each.Tag, each.OwnName(each.Tag, each.UsageName))
	if each.Aside != "" {
		row.Note = "set apart: " + each.Aside
	}
	if each.MissingFile != "" {
		row.Note = strings.TrimSpace(row.Note + " file missing")
	}
	switch {
	case !scope.IsOccurrence(each.Key) || each.Children > 0:
		row.Count = ui.Count(each.Count)
	case each.Quantity != 1 || each.Unit != "":
		row.Count = "× " + phrase.Amount(each.Amount)
	}
	if each.Children > 0 {
		row.ChildrenURL = s.Link("/tree", "key", each.Key, "depth", strconv.Itoa(depth+1))
	}
	return row
}

func treeLevel(s *scope.Scope) ([]ui.Row, error) {
	depth, err := s.Count("depth", 1)
	if err != nil {
		return nil, err
	}
	skip, err := s.Count("skip", 0)
	if err != nil {
		return nil, err
	}
	return level{parent: s.Param("key"), depth: depth, skip: skip, side: s.Param("sides")}.load(s)
}

func showRows(r *route.Request, rows []ui.Row) error { return r.Show(http.StatusOK, views.Rows(rows)) }

func treeModes(s *scope.Scope, assembly bool) []ui.Link {
	return []ui.Link{{Text: "Zones", URL: s.Link("/zone"), Current: !assembly}, {Text: "Assembly", URL: s.Link("/item"), Current: assembly}}
}

func defaultTree(s *scope.Scope) (*ui.Tree, error) {
	all, err := s.Breakdowns()
	if err != nil {
		return nil, err
	}
	if len(all) == 0 {
		return assemblyTree(s, nil)
	}
	return zoneTree(s, nil)
}

// assemblyTree gives nil if htmx asks, since the tree on show then stays.
func assemblyTree(s *scope.Scope, steps []answer.Step) (*ui.Tree, error) {
	if s.IsHtmx() {
		return nil, nil
	}
	rows, err := level{depth: 1, path: steps}.load(s)
	empty := ui.Notice{Text: "This model has no parts. Import its tables together with a STEP file."}
	return &ui.Tree{Label: "Assembly", Modes: treeModes(s, true), Rows: rows, Empty: empty}, err
}

// zoneTree does likewise, and settles the URL on the breakdown that it shows.
func zoneTree(s *scope.Scope, steps []answer.Step) (*ui.Tree, error) {
	if s.IsHtmx() {
		return nil, nil
	}
	all, err := s.Breakdowns()
	if err != nil {
		return nil, err
	}
	tree := &ui.Tree{Label: "Zones", Modes: treeModes(s, false), Empty: ui.Notice{Text: "There are no zones here."}}
	chosen, err := s.Breakdown()
	if err != nil || chosen.Key == "" {
		return tree, err
	}
	s.Query.Set("breakdown", chosen.Key)
	tree.Label = ui.Shorten(chosen.Name, 100)
	tree.Switchers = breakdownSwitchers(s, all, chosen)
	tree.Rows, err = level{parent: chosen.Key, depth: 1, path: steps}.load(s)
	return tree, err
}

func breakdownSwitchers(s *scope.Scope, all []answer.Breakdown, chosen answer.Breakdown) []ui.Switcher {
	kinds := ui.Switcher{Label: "Breakdown"}
	versions := ui.Switcher{Label: "Version"}
	for _, b := range all {
		same := b.ID == chosen.ID && b.Kind == chosen.Kind
		if b.Current {
			kinds.Choices = append(kinds.Choices, ui.Link{Text: b.Name, URL: switchTo(s, b), Current: same})
		}
		if same {
			link := ui.Link{Text: cmp.Or(b.Version, "unnamed"), URL: switchTo(s, b), Current: b.Key == chosen.Key}
			versions.Choices = append(versions.Choices, link)
		}
	}
	if len(versions.Choices) > 1 {
		return []ui.Switcher{kinds, versions}
	}
	return []ui.Switcher{kinds}
}

// switchTo stays on the zone or report on show, if the other breakdown has it.
func switchTo(s *scope.Scope, b answer.Breakdown) string {
	if s.URL.Path == "/zone" || s.URL.Path == "/model" || !suits(b, s.URL.Path) {
		return s.Link("/zone", "breakdown", b.Key, "key", s.Param("key"), "switched", "1")
	}
	return s.Here("breakdown", b.Key, "zones", "")
}
