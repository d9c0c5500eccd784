package web

import (
	"cmp"
	"net/http"
	"strconv"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/views"
)

const treePage = 100

// level gives one page of the rows under a key; the assembly tree's roots are under "". It opens the rows along a path.
// Sides says which of the rows that load earlier and later siblings are wanted.
func (r *request) level(parent string, depth, skip int, path []answer.Step, sides string) (rows []ui.Row) {
	name, params := "pages/zone-tree", cypher.Params{"zone": parent, "breakdown": r.param("breakdown")}
	if parent == "" || strings.HasPrefix(parent, "occ:") {
		name, params = "pages/assembly-tree", cypher.Params{"key": parent}
	}
	if len(path) > 0 {
		skip = path[0].Position / treePage * treePage
	}
	if r.err != nil {
		return nil
	}
	page, err := graph.AskPage[answer.TreeRow](r.Context(), r.revision, name, params, skip, treePage)
	r.fail(err)
	more := func(count, skip int, side string) ui.Row {
		return ui.Row{Level: depth, Name: ui.Count(count) + " " + side + "…", More: r.link("/tree", "key", parent, "depth", strconv.Itoa(depth), "skip", strconv.Itoa(skip), "sides", side)}
	}
	if skip > 0 && sides != "more" {
		rows = append(rows, more(skip, max(0, skip-treePage), "earlier"))
	}
	for i, each := range page.Rows {
		row := r.treeRow(each, depth)
		row.Position, row.Size = skip+i+1, page.Total
		switch {
		case len(path) > 0 && path[0].Key == each.Key:
			if row.Selected = len(path) == 1; each.Children > 0 {
				row.Children = r.level(each.Key, depth+1, 0, path[1:], "")
			}
		case page.Total == 1 && depth == 1 && each.Children > 0:
			row.Children = r.level(each.Key, depth+1, 0, nil, "")
		}
		rows = append(rows, row)
	}
	if left := page.Total - skip - len(page.Rows); left > 0 && sides != "earlier" {
		rows = append(rows, more(left, skip+treePage, "more"))
	}
	return rows
}

func (r *request) treeRow(each answer.TreeRow, depth int) ui.Row {
	row := ui.Row{Key: each.Key, ID: shown(each.ID), Name: each.Name, Note: each.Tag, URL: r.pageOf(each.Key), Level: depth}
	isOccurrence := strings.HasPrefix(each.Key, "occ:")
	if row.Name == each.ID {
		row.Name = ""
	}
	if each.MissingFile != "" {
		row.Note = strings.TrimSpace(row.Note + " file missing")
	}
	switch {
	case !isOccurrence || each.Children > 0:
		row.Count = ui.Count(each.Count)
	case each.Quantity != 1 || each.Unit != "":
		row.Count = "× " + amount(each.Amount)
	}
	if each.Children > 0 {
		row.ChildrenURL = r.link("/tree", "key", each.Key, "depth", strconv.Itoa(depth+1))
	}
	return row
}

func treeLevel(r *request) {
	var rows []ui.Row
	if r.open() {
		rows = r.level(r.param("key"), r.count("depth", 1), r.count("skip", 0), nil, r.param("sides"))
	}
	if r.settle() {
		r.show(http.StatusOK, views.Rows(rows))
	}
}

func (r *request) modes(assembly bool) []ui.Link {
	return []ui.Link{{Text: "Zones", URL: r.link("/zone"), Current: !assembly}, {Text: "Assembly", URL: r.link("/item"), Current: assembly}}
}

func (r *request) defaultTree() *ui.Tree {
	if len(r.allBreakdowns()) == 0 {
		return r.assemblyTree(nil)
	}
	return r.zoneTree(nil)
}

func (r *request) assemblyTree(path []answer.Step) *ui.Tree {
	if !r.wants() {
		return nil
	}
	return &ui.Tree{
		Label: "Assembly", Modes: r.modes(true), Rows: r.level("", 1, 0, path, ""),
		Empty: ui.Notice{Text: "This model has no parts. Import its tables together with a STEP file."},
	}
}

func (r *request) zoneTree(path []answer.Step) *ui.Tree {
	if !r.wants() {
		return nil
	}
	chosen := r.breakdown()
	tree := &ui.Tree{Label: "Zones", Modes: r.modes(false), Empty: ui.Notice{Text: "There are no zones here."}}
	if chosen.Key == "" {
		return tree
	}
	r.query.Set("breakdown", chosen.Key)
	// A switch stays on the zone or report on show, if the other breakdown has it.
	to := func(b answer.Breakdown) string {
		if r.URL.Path == "/zone" || r.URL.Path == "/model" {
			return r.link("/zone", "breakdown", b.Key, "key", r.param("key"), "switched", "1")
		}
		return r.here("breakdown", b.Key)
	}
	kinds, versions := ui.Switcher{Label: "Breakdown"}, ui.Switcher{Label: "Version"}
	for _, b := range r.allBreakdowns() {
		same := b.ID == chosen.ID && b.Kind == chosen.Kind
		if b.Current {
			kinds.Choices = append(kinds.Choices, ui.Link{Text: b.Name, URL: to(b), Current: same})
		}
		if same {
			versions.Choices = append(versions.Choices, ui.Link{Text: cmp.Or(b.Version, "unnamed"), URL: to(b), Current: b.Key == chosen.Key})
		}
	}
	if tree.Switchers = []ui.Switcher{kinds}; len(versions.Choices) > 1 {
		tree.Switchers = append(tree.Switchers, versions)
	}
	tree.Label, tree.Rows = ui.Shorten(chosen.Name, 100), r.level(chosen.Key, 1, 0, path, "")
	return tree
}
