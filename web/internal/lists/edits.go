package lists

import (
	"fmt"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/app/edits"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// Edit is a row of edits.
type Edit struct {
	model.Edit
	Summary string `json:"summary"`
	// UndoneBy is the number of the edit that undid it, or zero.
	UndoneBy int `json:"undone_by"`
}

// EditRows describes edits.
func EditRows(all []model.Edit) []Edit {
	undoneBy := model.UndoneBy(all)
	rows := make([]Edit, len(all))
	for i, edit := range all {
		rows[i] = Edit{edit, edit.String(), undoneBy[edit.Number]}
	}
	return rows
}

var editColumns = []column[Edit]{
	wholeColumn("Edit", func(e Edit) string { return strconv.Itoa(e.Number) }),
	{title: "What", cell: func(s *scope.Scope, e Edit) ui.Cell {
		if len(e.Items) == 0 {
			return ui.Cell{Text: e.Summary}
		}
		return ui.Cell{Text: e.Summary, URL: route.Address("/edits", nil, "model", s.Revision.Model, "edit", strconv.Itoa(e.Number))}
	}},
	wholeColumn("Breakdown", func(e Edit) string { return e.Breakdown }).ifAny(),
	textColumn("Reason", func(e Edit) string { return e.Reason }),
	wholeColumn("By", func(e Edit) string { return e.Author }),
	wholeColumn("At (UTC)", func(e Edit) string { return e.Time.Format(phrase.TimeLayout) }),
	textColumn("Published in", func(e Edit) string { return numbered("revision", e.Revision) }).ifAny(),
	badgeColumn("Undone", func(e Edit) string { return numbered("by edit", e.UndoneBy) }).ifAny(),
}

// numbered is empty for zero.
func numbered(noun string, number int) string {
	if number == 0 {
		return ""
	}
	return fmt.Sprint(noun, " ", number)
}

// Edits lists those that were published up to a revision, the latest first.
var Edits = &List[Edit]{
	name: "edits", title: "Published edits", empty: "Nobody has corrected this revision: it is just as its files have it.",
	params: []cypher.Param{route.Optional("key", "text", "Only those that name the item with this key.")},
	fetch:  fetchEdits, columns: editColumns,
}

func fetchEdits(s *scope.Scope, args url.Values) ([]Edit, error) {
	key := args.Get("key")
	all, err := s.Store.Edits(s.Context(), s.Revision.Model, key)
	if err != nil {
		return nil, err
	}
	rows := EditRows(slices.DeleteFunc(all, func(e model.Edit) bool { return !e.IsIn(s.Revision.Number) }))
	slices.Reverse(rows)
	if key == "" {
		return rows, nil
	}
	isOwn := func(item model.EditedItem) bool { return item.Key == key }
	rows = slices.DeleteFunc(rows, func(e Edit) bool { return !slices.ContainsFunc(e.Items, isOwn) })
	if len(rows) == 0 {
		_, err = s.Occurrence(key)
	}
	return rows, err
}

// Drafted lists edits that are not published. It has no route.
var Drafted = &List[Edit]{
	name: "draft", title: "Your draft", columns: editColumns,
	empty: "Your draft is empty. Add or change a zone, or choose items to put in one; nothing changes for others until you publish.",
}

// OthersDrafts is like Drafted.
var OthersDrafts = &List[Edit]{name: "other-drafts", title: "In other people's drafts", columns: editColumns}

// EditedItems lists the items of an edit. It has no route.
var EditedItems = &List[model.EditedItem]{
	name: "edited-items", title: "Items, as they were called then", empty: "It names no item.",
	columns: []column[model.EditedItem]{
		{title: "Item", cell: func(s *scope.Scope, i model.EditedItem) ui.Cell { return ui.Cell{Text: i.Label, URL: s.PageOf(i.Key)} }},
		textColumn("Key", func(i model.EditedItem) string { return i.Key }),
	},
}

// EditFindings lists findings about edits. It has no route.
var EditFindings = &List[model.Finding]{
	name: "edit-findings", title: "To look at",
	columns: []column[model.Finding]{
		badgeColumn("Severity", func(f model.Finding) string { return string(f.Severity) }),
		wholeColumn("Edit", func(f model.Finding) string { return strconv.Itoa(f.Line) }),
		textColumn("Finding", func(f model.Finding) string { return f.Message }),
	},
}

// FoundItems lists the items of the whole model that pass some filters.
var FoundItems = &List[answer.Item]{
	name: "find-items", title: "Items", query: "pages/find-items", empty: "No item fits. Clear the filters.", columns: itemColumns,
	properties: showsProperties,
}

// Contradictions lists the items whose geometry lies outside their zone.
var Contradictions = &List[answer.Contradiction]{
	name: "contradictions", title: "Statements against geometry", query: "pages/contradictions",
	empty: "No item is known to lie outside the zone that it is said to be in.",
	columns: refColumns("Item",
		textColumn("Tag", func(c answer.Contradiction) string { return c.Tag }).ifAny(),
		wholeColumn("Part of", func(c answer.Contradiction) string { return c.Assembly }),
		wholeColumn("In the unit tagged", func(c answer.Contradiction) string { return c.TagAbove }).ifAny(),
		textColumn("Breakdown", func(c answer.Contradiction) string { return c.Breakdown }),
		zoneColumn("Said to be in", func(c answer.Contradiction) (string, string, string) { return c.Zone, c.ZoneKey, c.BreakdownKey }),
		textColumn("Geometry lies in", liesIn)),
}

func liesIn(c answer.Contradiction) string {
	switch {
	case !c.Measured:
		return "unknown"
	case len(c.LiesIn) == 0:
		return "no zone"
	}
	return strings.Join(c.LiesIn, ", ")
}

// Showing pages through rows that are at hand. They have no download.
func (l *List[T]) Showing(s *scope.Scope, rows []T) (ui.Table, error) {
	fixed := *l
	fixed.fetch = func(*scope.Scope, url.Values) ([]T, error) { return rows, nil }
	table, err := fixed.Table(s)
	table.Downloads = nil
	return table, err
}

// Ticking starts each row with a box, which sends the row's value. A row with no value has no box.
func (l *List[T]) Ticking(box func(T) (value, label string)) *List[T] {
	ticked := *l
	ticked.isInForm = true
	first := column[T]{title: "Tick", cell: func(_ *scope.Scope, row T) ui.Cell {
		value, label := box(row)
		if value == "" {
			return ui.Cell{}
		}
		return ui.Cell{Tick: value, Text: label}
	}}
	ticked.columns = append([]column[T]{first}, l.columns...)
	return &ticked
}

// DraftZones lists the zones as a draft leaves them, each with a link to its form. It has no route.
var DraftZones = &List[edits.Zone]{
	name: "draft-zones", title: "Zones, as your draft leaves them", empty: "There is no zone yet. Add one, and give it limits or items.",
	columns: []column[edits.Zone]{
		{title: "Zone", cell: func(s *scope.Scope, z edits.Zone) ui.Cell {
			address := route.Address("/edits/zone", nil, "model", s.Revision.Model, "of", z.Breakdown, "zone", z.ID)
			return ui.Cell{Text: phrase.ID(z.ID), URL: address, Style: "id"}
		}},
		nameBeside(func(z edits.Zone) (id, name string) { return z.ID, z.Name }),
		textColumn("Breakdown", func(z edits.Zone) string { return z.Breakdown }),
		textColumn("Inside", func(z edits.Zone) string { return z.Parent }),
		textColumn("Limits [mm]", func(z edits.Zone) string { return model.Edit{Limits: z.Limits}.Extent() }),
		textColumn("In your draft", func(z edits.Zone) string { return phrase.Yes(z.Drafted) }).ifAny(),
	},
}

// Unrouted gives the lists that only a page has, for their positions.
func Unrouted() []Any { return []Any{Drafted, OthersDrafts, EditedItems, EditFindings, DraftZones} }
