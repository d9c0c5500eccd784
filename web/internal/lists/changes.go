package lists

import (
	"net/url"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/app/compare"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// Changes lists the differences between two revisions, or two versions of a breakdown.
var Changes = &List[compare.Change]{
	name: "changes", title: "Changes", empty: "Nothing has changed between these two.",
	params: []cypher.Param{
		route.Optional("of", "text", "The id of a breakdown, to compare two of its versions rather than two revisions."),
		route.Optional("from", "text", "The earlier revision's number, or the earlier version; by default the one before."),
		route.Optional("to", "text", "The later one; by default the current one."),
	},
	fetch: fetchChanges,
	columns: []column[compare.Change]{
		textColumn("Kind", func(c compare.Change) string { return c.Kind }),
		badgeColumn("Change", func(c compare.Change) string { return c.Change }),
		textColumn("Breakdown", func(c compare.Change) string { return c.Breakdown }).ifAny(),
		linkColumn("Id", changeLink),
		textColumn("Name", func(c compare.Change) string { return c.Name }),
		textColumn("Tag", func(c compare.Change) string { return c.Tag }).ifAny(),
		textColumn("Before", func(c compare.Change) string { return c.Before }),
		textColumn("After", func(c compare.Change) string { return c.After }),
		textColumn("Detail", func(c compare.Change) string { return c.Detail }).ifAny(),
	},
}

func fetchChanges(s *scope.Scope, args url.Values) ([]compare.Change, error) {
	comparison, err := compare.Stored(s.Context(), s.Store, compare.Request{
		Model: s.Revision.Model, Revision: s.Revision.Number, Breakdown: args.Get("of"), From: args.Get("from"), To: args.Get("to"),
	})
	return comparison.Changes, err
}

// changeLink leads nowhere for what was removed, since that has no page.
func changeLink(c compare.Change) (text, key string) {
	if c.Change == "removed" {
		return c.ID, ""
	}
	return c.ID, c.Key
}
