package web

import (
	"errors"
	"net/url"
	"strconv"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/compare"
	"github.com/zonegraph/zonegraph/internal/derive/diff"
	"github.com/zonegraph/zonegraph/internal/present/ui"
)

var changeList = &list[diff.Change]{
	name: "changes", title: "Changes", empty: "Nothing has changed between these two.",
	params: []cypher.Param{
		optional("of", "text", "The id of a breakdown, to compare two of its versions rather than two revisions."),
		optional("from", "text", "The earlier revision's number, or the earlier version; by default the one before."),
		optional("to", "text", "The later one; by default the current one."),
	},
	fetch: func(r *request, args url.Values) ([]diff.Change, error) {
		comparison, err := compare.Stored(r.Context(), r.server.store, compare.Request{
			Model: r.revision.Model, Revision: r.revision.Number, Breakdown: args.Get("of"), From: args.Get("from"), To: args.Get("to"),
		})
		return comparison.Changes, err
	},
	columns: []column[diff.Change]{
		textColumn("Kind", func(c diff.Change) string { return c.Kind }),
		badgeColumn("Change", func(c diff.Change) string { return c.Change }),
		textColumn("Breakdown", func(c diff.Change) string { return c.Breakdown }).ifAny(),
		linkColumn("Id", func(c diff.Change) (string, string) {
			return c.ID, map[bool]string{false: c.Key}[c.Change == "removed"]
		}),
		textColumn("Name", func(c diff.Change) string { return c.Name }),
		textColumn("Tag", func(c diff.Change) string { return c.Tag }).ifAny(),
		textColumn("Before", func(c diff.Change) string { return c.Before }),
		textColumn("After", func(c diff.Change) string { return c.After }),
	},
}

// changesPage compares only when asked, since both sides are read whole.
func changesPage(r *request) ui.Page {
	revisions, err := r.server.store.Revisions(r.Context(), r.revision.Model)
	r.fail(err)
	sides, order := map[string][]string{}, []string{""}
	for _, each := range revisions {
		sides[""] = append(sides[""], strconv.Itoa(each.Number), "revision "+strconv.Itoa(each.Number))
	}
	for _, b := range r.allBreakdowns() {
		if b.ID != "" {
			if sides[b.ID] == nil {
				order = append(order, b.ID)
			}
			sides[b.ID] = append(sides[b.ID], b.Version, b.ID+" "+b.Version)
		}
	}
	p := ui.Page{Title: "What changed"}
	for _, of := range order {
		options := sides[of]
		if len(options) < 4 {
			continue
		}
		from, to := r.choice("from", "From", options...), r.choice("to", "To", options...)
		if r.param("from") == "" || r.param("of") != of {
			for i := range from.Options {
				from.Options[i].Selected, to.Options[i].Selected = i == 1, i == 0
			}
		}
		p.Top = append(p.Top, ui.Form{Label: "Compare " + of, Action: "/changes", Submit: "Compare", Fields: append(r.carried("breakdown"), hidden("of", of), from, to)})
	}
	if len(p.Top) == 0 {
		p.Top = blocks(ui.Notice{Text: "There is one revision, and no breakdown has two versions. Import the model again to have something to compare.", Links: r.tools()})
	}
	if r.param("from") != "" && r.err == nil {
		if p.Panel = blocks(changeList.table(r)); errors.Is(r.err, graph.ErrNotFound) {
			p.Panel, r.err = blocks(ui.Notice{Tone: "warning", Text: sentence(r.err.Error())}), nil
		}
	}
	return p
}
