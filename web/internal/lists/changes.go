package lists

import (
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/app/compare"
	"github.com/zonegraph/zonegraph/internal/derive/diff"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// SideParams name the two sides of a comparison.
var SideParams = []cypher.Param{
	route.Optional("of", "text", "The id of a breakdown, to compare two of its versions rather than two revisions."),
	route.Optional("from", "text", "The earlier revision's number, or the earlier version; by default the one before."),
	route.Optional("to", "text", "The later one; by default the current one."),
}

// Changes lists the differences between two revisions, or two versions of a breakdown.
var Changes = &List[compare.Change]{
	name: "changes", title: "Changes", empty: "Nothing has changed between these two.",
	params: append(slices.Clone(SideParams),
		route.Optional("change", "text", "Only this kind: "+strings.Join(diff.Kinds, ", ")+"."),
		route.Optional("zone", "text", "The id or key of a zone: only its changes, and those of what is within it on either side."),
		route.Optional("breakdown", "text", "The id or key of the breakdown in which the zone is meant.")),
	stretch: stretchOfChanges,
	columns: slices.Concat(
		[]column[compare.Change]{
			textColumn("Kind", func(c compare.Change) string { return c.Kind }),
			badgeColumn("Change", func(c compare.Change) string { return c.Change }),
			textColumn("Breakdown", func(c compare.Change) string { return c.Breakdown }).ifAny(),
			{title: "Id", cell: changeLink},
			nameBeside(func(c compare.Change) (id, name string) { return c.ID, c.Name }),
			textColumn("Tag", func(c compare.Change) string { return c.Tag }).ifAny(),
		},
		differenceColumns(func(c compare.Change) compare.Change { return c }),
		[]column[compare.Change]{textColumn("Key", func(c compare.Change) string { return c.Key }).inDownloads()}),
}

func differenceColumns[T any](change func(T) compare.Change) []column[T] {
	ifDisplaced := func(title string, number func(compare.Change) float64) column[T] {
		return numberColumn(title, func(row T) *float64 {
			if change(row).Change != "displaced" {
				return nil
			}
			return new(number(change(row)))
		}).inDownloads()
	}
	return []column[T]{
		textColumn("Before", func(row T) string { return change(row).Before }),
		textColumn("After", func(row T) string { return change(row).After }),
		textColumn("Detail", func(row T) string { return change(row).Detail }).ifAny(),
		ifDisplaced("Distance [mm]", func(c compare.Change) float64 { return c.DistanceMM }),
		ifDisplaced("Turn [°]", func(c compare.Change) float64 { return c.TurnDeg }),
	}
}

func stretchOfChanges(s *scope.Scope, args url.Values, skip, limit int, take func(compare.Change) error) (total int, err error) {
	filter := diff.Filter{Kind: args.Get("change")}
	if filter.Kind != "" && !slices.Contains(diff.Kinds, filter.Kind) {
		return 0, route.NotFound("there is no kind of change %.80q%s", filter.Kind, phrase.Nearest(diff.Kinds, filter.Kind))
	}
	comparison, err := s.Comparison()
	if err != nil {
		return 0, err
	}
	if args.Get("zone") != "" {
		sum, err := ChangedZone(s, comparison)
		if err != nil {
			return 0, err
		}
		filter.Zone = &sum
	}
	return comparison.Count(filter), comparison.Each(filter, skip, limit, take)
}

// changeLink leads to the earlier revision for what was removed. A zone that a version lacks has no page in it.
func changeLink(s *scope.Scope, c compare.Change) ui.Cell {
	cell := ui.Cell{Text: phrase.ID(c.ID), Style: "id"}
	switch {
	case c.Change != "removed":
		cell.URL = s.PageOf(c.Key)
	case s.Param("of") == "":
		cell.URL = s.PageOf(c.Key, "revision", s.Param("from"), "breakdown", "")
	}
	return cell
}

// History lists what happened to an item.
var History = &List[compare.Event]{
	name: "item-history", title: "History",
	params: []cypher.Param{route.Required("key", "The key of an occurrence.")},
	fetch:  fetchHistory,
	columns: slices.Concat(
		[]column[compare.Event]{
			{title: "Revision", numeric: true, cell: eventLink},
			wholeColumn("Imported (UTC)", func(e compare.Event) string { return e.Imported.UTC().Format(phrase.TimeLayout) }),
			badgeColumn("Change", func(e compare.Event) string { return e.Change.Change }),
			textColumn("Breakdown", func(e compare.Event) string { return e.Breakdown }).ifAny(),
		},
		differenceColumns(func(e compare.Event) compare.Change { return e.Change }),
		[]column[compare.Event]{textColumn("With assembly", func(e compare.Event) string { return e.With }).ifAny()}),
}

func fetchHistory(s *scope.Scope, args url.Values) ([]compare.Event, error) {
	if args.Get("key") == "" {
		return nil, route.Refused("name an item with the parameter key")
	}
	if err := s.WaitFor(s.Turns.Lists); err != nil {
		return nil, err
	}
	return compare.History(s.Context(), s.Store, s.Revision, args.Get("key"))
}

// eventLink leads to the item as it then was, or as it last was.
func eventLink(s *scope.Scope, e compare.Event) ui.Cell {
	shown := e.Revision
	if e.Change.Change == "removed" {
		shown = e.Since
	}
	return countLink(e.Revision, s.PageOf(e.Key, "revision", strconv.Itoa(shown), "breakdown", ""))
}
