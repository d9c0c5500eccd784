package lists

import (
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

type column[T any] struct {
	title string
	cell  func(s *scope.Scope, row T) ui.Cell
	// sort is the query's name for the order by this column, if it has one.
	sort    string
	numeric bool
	// downloadOnly columns are too wide for a page; optional ones are left off a page where they are empty.
	downloadOnly, optional bool
	// tellsApart columns are on a page only if some of its rows would be the same without them.
	tellsApart bool
	// downloadedAs, if set, gives the columns that a download has in its place.
	downloadedAs func(*scope.Scope) []column[T]
}

func (c column[T]) sorted(by string) column[T] {
	c.sort = by
	return c
}

func (c column[T]) ifAny() column[T] {
	c.optional = true
	return c
}

func (c column[T]) inDownloads() column[T] {
	c.downloadOnly = true
	return c
}

func textColumn[T any](title string, text func(T) string) column[T] {
	return styledColumn(title, "", text)
}

// wholeColumn does not break its text across lines.
func wholeColumn[T any](title string, text func(T) string) column[T] {
	return styledColumn(title, "whole", text)
}

func styledColumn[T any](title, style string, text func(T) string) column[T] {
	return column[T]{title: title, cell: func(_ *scope.Scope, row T) ui.Cell { return ui.Cell{Text: text(row), Style: style} }}
}

func listColumn[T any](title string, texts func(T) []string) column[T] {
	return textColumn(title, func(row T) string { return strings.Join(texts(row), ", ") })
}

func badgeColumn[T any](title string, text func(T) string) column[T] {
	return column[T]{title: title, cell: func(_ *scope.Scope, row T) ui.Cell {
		return ui.Cell{Text: text(row), Style: "badge " + strings.TrimPrefix(text(row), "runs ")}
	}}
}

func numberColumn[T any](title string, number func(T) *float64) column[T] {
	return column[T]{title: title, numeric: true, cell: func(_ *scope.Scope, row T) ui.Cell {
		if x := number(row); x != nil {
			return ui.Cell{Text: ui.Number(*x), Number: x}
		}
		return ui.Cell{}
	}}
}

func countColumn[T any](title string, count func(T) int) column[T] {
	return numberColumn(title, func(row T) *float64 { return new(float64(count(row))) })
}

// countLink is a count that leads to what it counts.
func countLink(count int, address string) ui.Cell {
	return ui.Cell{Text: ui.Count(count), Number: new(float64(count)), URL: address}
}

// linkColumn leads to the page of a key.
func linkColumn[T any](title string, link func(T) (text, key string)) column[T] {
	return column[T]{title: title, cell: func(s *scope.Scope, row T) ui.Cell {
		text, key := link(row)
		if key != "" {
			text = phrase.ID(text)
		}
		return ui.Cell{Text: text, URL: s.PageOf(key), Style: "id"}
	}}
}

// zoneColumn leads to a zone's page in a given breakdown.
func zoneColumn[T any](title string, link func(T) (text, key, breakdown string)) column[T] {
	return column[T]{title: title, cell: func(s *scope.Scope, row T) ui.Cell {
		text, key, breakdown := link(row)
		return ui.Cell{Text: phrase.ID(text), URL: s.PageOf(key, "breakdown", breakdown), Style: "id"}
	}}
}

// extentColumn is downloaded as the six numbers of the box, and its frames if the model has any.
func extentColumn[T any](box func(T) []float64) column[T] {
	c := column[T]{title: "Along (x)", sort: "position", optional: true, cell: func(s *scope.Scope, row T) ui.Cell {
		return ui.Cell{Text: s.Extent(box(row)), Style: "whole"}
	}}
	c.downloadedAs = func(s *scope.Scope) (columns []column[T]) {
		for axis, name := range []string{"x", "y", "z"} {
			columns = append(columns, boxColumn("Least "+name+" [mm]", box, axis), boxColumn("Greatest "+name+" [mm]", box, axis+3))
		}
		if len(s.Revision.Frames()) > 0 {
			columns = append(columns, column[T]{title: "Frames", cell: c.cell})
		}
		return columns
	}
	return c
}

func boxColumn[T any](title string, box func(T) []float64, index int) column[T] {
	return numberColumn(title, func(row T) *float64 {
		if len(box(row)) != 6 {
			return nil
		}
		return &box(row)[index]
	})
}

// placeColumn gives the middle of a box across and in height, which is what tells the port engine from the starboard one.
func placeColumn[T any](box func(T) []float64) column[T] {
	c := wholeColumn("At y; z [mm]", func(row T) string {
		b := box(row)
		if len(b) != 6 {
			return ""
		}
		return phrase.Length((b[1]+b[4])/2) + "; " + phrase.Length((b[2]+b[5])/2)
	}).ifAny()
	c.tellsApart = true
	c.downloadedAs = func(*scope.Scope) []column[T] { return nil }
	return c
}

// ownNameColumn is blank on a page where it would only repeat the part's id or name, or the tag.
func ownNameColumn[T interface {
	named
	owning
}](tag func(T) string) column[T] {
	own := func(row T) string { return row.Named().OwnName(tag(row), row.Owned().UsageName) }
	c := textColumn("Own name", own).ifAny().sorted("usage_name")
	c.downloadedAs = func(*scope.Scope) []column[T] {
		return []column[T]{textColumn(c.title, func(row T) string { return row.Owned().UsageName })}
	}
	return c
}

// named is a row that embeds answer.Ref.
type named interface{ Named() answer.Ref }

// refColumns starts a table with a linked id and a name, and ends its downloads with the key.
func refColumns[T named](title string, others ...column[T]) []column[T] {
	id := linkColumn(title, func(row T) (string, string) { return row.Named().ID, row.Named().Key })
	key := textColumn("Key", func(row T) string { return row.Named().Key }).inDownloads()
	return slices.Concat([]column[T]{id.sorted("id"), nameColumn[T]().sorted("name")}, others, []column[T]{key})
}

func nameColumn[T named]() column[T] {
	return nameBeside(func(row T) (id, name string) { return row.Named().ID, row.Named().Name })
}

// nameBeside is blank on a page where it would only repeat the id, as in most CAD files. A download has every name.
func nameBeside[T any](names func(T) (id, name string)) column[T] {
	c := textColumn("Name", func(row T) string {
		id, name := names(row)
		return answer.Ref{ID: id, Name: name}.OtherName()
	}).ifAny()
	c.downloadedAs = func(*scope.Scope) []column[T] {
		return []column[T]{textColumn(c.title, func(row T) string {
			_, name := names(row)
			return name
		})}
	}
	return c
}

// measured is a row that embeds answer.Amount.
type measured interface{ Measured() answer.Amount }

func quantityColumn[T measured]() column[T] {
	return numberColumn("Quantity", func(row T) *float64 {
		if row.Measured().Unit == model.AsRequired {
			return nil
		}
		return new(row.Measured().Quantity)
	}).sorted("quantity")
}

func unitColumn[T measured]() column[T] {
	return textColumn("Unit", func(row T) string { return row.Measured().Unit }).ifAny()
}
