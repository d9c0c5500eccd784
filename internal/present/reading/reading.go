// Package reading shows what the tables of an import are taken for.
package reading

import (
	"fmt"
	"slices"

	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
)

var kinds = []ui.Option{
	{Value: "zones", Text: "zones"},
	{Value: "items", Text: "items of the model"},
	{Value: "weights", Text: "weights, which need no model"},
	{Value: "frames", Text: "frames"},
	{Value: "ignore", Text: "nothing: leave it out"},
}

// Stored describes the tables of a revision.
func Stored(sheets []model.SheetReading) ui.Reading {
	view := ui.Reading{Title: "How the tables were read"}
	for _, s := range sheets {
		view.Sheets = append(view.Sheets, describe(s))
	}
	return view
}

// Editable describes the tables of an upload, with what may be chosen. rolesOf lists the roles for a kind of table.
func Editable(sheets []model.SheetReading, rolesOf func(kind string) []string) ui.Reading {
	view := ui.Reading{Title: "How the tables will be read", Editable: true}
	names := newNaming(sheets)
	for _, s := range sheets {
		sheet := describe(s)
		sheet.Pattern = names.patternOf(s.Name)
		sheet.Kinds = selecting(s.Kind, kinds)
		var roles []ui.Option
		for _, role := range rolesOf(s.Kind) {
			roles = append(roles, ui.Option{Value: role, Text: role})
		}
		for i, c := range s.Columns {
			column := &sheet.Columns[i]
			column.Roles = selecting(c.Role, roles)
			column.Target = targetOf(c, s)
			if !names.isOnlyOnOneSheet(column.Target) {
				column.Pattern = sheet.Pattern
			}
		}
		view.Sheets = append(view.Sheets, sheet)
	}
	return view
}

func describe(s model.SheetReading) ui.Sheet {
	sheet := ui.Sheet{Name: s.Name, LeftOut: s.Reason != "", Rows: s.FirstRows}
	sheet.Summary = fmt.Sprintf("Taken for %s, from row %d: %s used, %s left out.",
		s.Kind, s.HeaderRow, ui.Counted(s.RowsUsed, "row"), ui.Count(s.RowsLeftOut))
	if sheet.LeftOut {
		sheet.Summary = fmt.Sprintf("Left out with its %s, since %s.", ui.Counted(s.RowsLeftOut, "row"), s.Reason)
	}
	for _, c := range s.Columns {
		column := ui.SheetColumn{Letter: c.Letter, Header: c.Header, Role: c.Role, Unit: c.Unit, Chosen: c.Chosen}
		sheet.Columns = append(sheet.Columns, column)
	}
	return sheet
}

// selecting marks a value. One that cannot be chosen, such as the kind "unknown", is shown as an option without a value.
func selecting(value string, options []ui.Option) []ui.Option {
	i := slices.IndexFunc(options, func(o ui.Option) bool { return o.Value == value })
	if i < 0 {
		return append([]ui.Option{{Text: value, Selected: true}}, options...)
	}
	options = slices.Clone(options)
	options[i].Selected = true
	return options
}
