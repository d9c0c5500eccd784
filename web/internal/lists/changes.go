package lists

import (
	"net/url"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/derive/diff"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// Changes lists the differences between two revisions, or two versions of a breakdown.
var Changes = &List[diff.Change]{
	name: "changes", title: "Changes", empty: "Nothing has changed between these two.",
	params: []cypher.Param{
		route.Optional("of", "text", "The id of a breakdown, to compare two of its versions rather than two revisions."),
		route.Optional("from", "text", "The earlier revision's number, or the earlier version; by default the one before."),
		route.Optional("to", "text", "The later one; by default the current one."),
	},
	fetch: fetchChanges,
	columns: []column[diff.Change]{
		textColumn("Kind", func(c diff.Change) string { return c.Kind }),
		badgeColumn("Change", func(c diff.Change) string { return c.Change }),
		textColumn("Breakdown", func(c diff.Change) string { return c.Breakdown }).ifAny(),
		linkColumn("Id", changeLink),
		textColumn("Name", func(c diff.Change) string { return c.Name }),
		textColumn("Tag", func(c diff.Change) string { return c.Tag }).ifAny(),
		textColumn("Before", func(c diff.Change) string { return c.Before }),
		textColumn("After", func(c diff.Change) string { return c.After }),
	},
}

func fetchChanges(s *scope.Scope, args url.Values) ([]diff.Change, error) {
	comparison, err := diff.Compare(s.Context(), s.Store, diff.Request{
		Model: s.Revision.Model, Revision: s.Revision.Number, Breakdown: args.Get("of"), From: args.Get("from"), To: args.Get("to"),
	})
	return comparison.Changes, err
}

// changeLink leads nowhere for what was removed, since that has no page.
func changeLink(c diff.Change) (text, key string) {
	if c.Change == "removed" {
		return c.ID, ""
	}
	return c.ID, c.Key
}
