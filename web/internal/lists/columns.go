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

func extentColumn[T any](box func(T) []float64) column[T] {
	return column[T]{title: "Along (x)", sort: "position", optional: true, cell: func(s *scope.Scope, row T) ui.Cell {
		return ui.Cell{Text: s.Extent(box(row)), Style: "whole"}
	}}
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
	return textColumn("Name", func(row T) string { return row.Named().Name })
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
