package web

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
)

func shown(id string) string { return cmp.Or(id, "(no id)") }

func words(entity string) string { return strings.ReplaceAll(entity, "_", " ") }

func amount(a answer.Amount) string { return strings.TrimSpace(ui.Number(a.Quantity) + " " + a.Unit) }

func measure(x *float64, unit string) string {
	if x == nil {
		return ""
	}
	return ui.Number(*x) + " " + unit
}

func triple(v []float64) string {
	if len(v) < 3 {
		return ""
	}
	return fmt.Sprintf("%s; %s; %s", ui.Number(v[0]), ui.Number(v[1]), ui.Number(v[2]))
}

func sourceText(at model.Source) string {
	text := at.File
	if at.Line > 0 {
		text += fmt.Sprint(", line ", at.Line)
	}
	if at.StepID > 0 {
		text += fmt.Sprint(", #", at.StepID)
	}
	return text
}

// extent gives a box's reach along the hull, in frames if the model has them.
func (r *request) extent(box []float64) string {
	if len(box) != 6 {
		return ""
	}
	if frames := r.revision.Frames(); len(frames) > 0 {
		return frames.Label(box[0]) + " to " + frames.Label(box[3])
	}
	return lengthRange(box, 0)
}

func lengthRange(box []float64, axis int) string {
	if len(box) != 6 {
		return ""
	}
	tidy := func(x float64) string { return ui.Number(float64(int64(x*1000)) / 1000) }
	return tidy(box[axis]) + " to " + tidy(box[axis+3]) + " mm"
}

func fact(label, text string) ui.Fact { return ui.Fact{Label: label, Link: ui.Link{Text: text}} }

func (r *request) boxFacts(box []float64) ui.Facts {
	return ui.Facts{fact("Along (x)", r.extent(box)), fact("Across (y)", lengthRange(box, 1)), fact("Height (z)", lengthRange(box, 2))}
}

func massText(t answer.Totals) string {
	switch {
	case t.WithoutMass == 0:
		return ui.Number(t.MassKg) + " kg"
	case t.MassKg == 0:
		return "not known: " + ui.Counted(t.WithoutMass, "item") + " with no mass"
	}
	return ui.Number(t.MassKg) + " kg, and " + ui.Counted(t.WithoutMass, "item") + " with no mass"
}

func textColumn[T any](title string, text func(T) string) column[T] {
	return column[T]{title: title, cell: func(_ *request, row T) ui.Cell { return ui.Cell{Text: text(row)} }}
}

func listColumn[T any](title string, texts func(T) []string) column[T] {
	return textColumn(title, func(row T) string { return strings.Join(texts(row), ", ") })
}

func badgeColumn[T any](title string, text func(T) string) column[T] {
	return column[T]{title: title, cell: func(_ *request, row T) ui.Cell {
		return ui.Cell{Text: text(row), Style: "badge " + strings.TrimPrefix(text(row), "runs ")}
	}}
}

func numberColumn[T any](title string, number func(T) *float64) column[T] {
	return column[T]{title: title, numeric: true, cell: func(_ *request, row T) ui.Cell {
		if x := number(row); x != nil {
			return ui.Cell{Text: ui.Number(*x), Number: x}
		}
		return ui.Cell{}
	}}
}

func countColumn[T any](title string, count func(T) int) column[T] {
	return numberColumn(title, func(row T) *float64 { return new(float64(count(row))) })
}

// linkColumn leads to the page of a key.
func linkColumn[T any](title string, link func(T) (text, key string)) column[T] {
	return column[T]{title: title, cell: func(r *request, row T) ui.Cell {
		text, key := link(row)
		if key != "" {
			text = shown(text)
		}
		return ui.Cell{Text: text, URL: r.pageOf(key), Style: "id"}
	}}
}

// zoneColumn leads to a zone's page in a given breakdown.
func zoneColumn[T any](title string, link func(T) (text, key, breakdown string)) column[T] {
	return column[T]{title: title, cell: func(r *request, row T) ui.Cell {
		text, key, breakdown := link(row)
		return ui.Cell{Text: shown(text), URL: r.pageOf(key, "breakdown", breakdown), Style: "id"}
	}}
}

func extentColumn[T any](box func(T) []float64) column[T] {
	return column[T]{title: "Along (x)", sort: "position", optional: true, cell: func(r *request, row T) ui.Cell { return ui.Cell{Text: r.extent(box(row)), Style: "whole"} }}
}

// named is a row that embeds answer.Ref.
type named interface{ Named() answer.Ref }

// refColumns starts a table with a linked id and a name, and ends its downloads with the key.
func refColumns[T named](title string, others ...column[T]) []column[T] {
	id := linkColumn(title, func(row T) (string, string) { return row.Named().ID, row.Named().Key })
	key := textColumn("Key", func(row T) string { return row.Named().Key })
	key.downloadOnly = true
	return append(append([]column[T]{id.sorted("id"), nameColumn[T]().sorted("name")}, others...), key)
}

func nameColumn[T named]() column[T] {
	return textColumn("Name", func(row T) string { return row.Named().Name })
}

// measured is a row that embeds answer.Amount.
type measured interface{ Measured() answer.Amount }

func quantityColumn[T measured]() column[T] {
	return numberColumn("Quantity", func(row T) *float64 { return new(row.Measured().Quantity) }).sorted("quantity")
}

func unitColumn[T measured]() column[T] {
	return textColumn("Unit", func(row T) string { return row.Measured().Unit }).ifAny()
}

func (c column[T]) sorted(by string) column[T] {
	c.sort = by
	return c
}

func (c column[T]) ifAny() column[T] {
	c.optional = true
	return c
}

func yes(is bool) string { return map[bool]string{true: "yes"}[is] }
