package sheet

import (
	"cmp"
	"fmt"
	"math"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/table"
	"github.com/zonegraph/zonegraph/internal/unit"
	"github.com/zonegraph/zonegraph/model"
)

// row is a line of a table.
type row struct {
	*table.Table
	table.Row
	findings *model.Findings
}

func rowsOf(t *table.Table, findings *model.Findings) (rows []row) {
	for _, r := range t.Rows {
		rows = append(rows, row{t, r, findings})
	}
	return rows
}

func (r row) source() model.Source { return r.Source(r.Row) }

func (r row) text(field table.Field) string { return r.Text(r.Row, field) }

func (r row) report(severity model.Severity, rule, format string, args ...any) {
	r.findings.Add(severity, rule, r.source(), format, args...)
}

func (r row) number(cell table.Cell) (table.Number, bool) {
	number, ok := r.Table.Number(cell)
	if ok && number.Guessed {
		r.report(model.Warning, "table.number",
			"Nothing in the table says whether the mark in %q is decimal or groups thousands; it was read as %g.", cell.Text, number.Value)
	}
	return number, ok && math.Abs(number.Value) < 1e12
}

// length reads millimetres. The unit may be in the cell, in a column of units, or in the header.
func (r row) length(cell table.Cell, column table.Column) (float64, error) {
	number, ok := r.number(cell)
	if !ok {
		return 0, fmt.Errorf("%q under %q is not a length", cell.Text, column.Title)
	}
	name := cmp.Or(number.Rest, column.Unit, r.text(table.Unit))
	if name == "" {
		r.report(model.Warning, "table.unit",
			"%q states no unit, so millimetres are assumed. Name one in the header, as in \"%[1]s [m]\".", column.Title)
		return number.Value, nil
	}
	if u := unit.Named(name); u.Quantity == unit.Length {
		return number.Value * u.Factor, nil
	}
	return 0, fmt.Errorf("%q under %q is not a unit of length; use mm, cm, m, in or ft", name, column.Title)
}

// properties makes one of each cell whose column has no other meaning. Only a column with a unit, or a
// workbook's own number, is read as a number, so that a code such as 007 stays as it is.
func (r row) properties() (properties []model.Property) {
	for i, cell := range r.Cells {
		column := table.Column{}
		if i < len(r.Columns) {
			column = r.Columns[i]
		}
		if cell.Text == "" || column.Field != "" {
			continue
		}
		p := model.Property{Name: cmp.Or(column.Title, fmt.Sprintf("column %d", i+1)), Text: cell.Text, Source: r.source()}
		number, ok := r.Table.Number(cell)
		if ok && (column.Unit != "" && number.Rest == "" || unit.Named(number.Rest).Quantity == unit.Mass) {
			r.number(cell)
			p.Number = &number.Value
			p.Text = draft.FormatNumber(number.Value)
			p.Unit = cmp.Or(number.Rest, column.Unit)
		} else if ok && draft.FormatNumber(number.Value) == cell.Text && !number.Guessed {
			p.Number = &number.Value
		} else if column.Unit != "" {
			p.Name += " (" + column.Unit + ")"
		}
		properties = append(properties, p)
	}
	return properties
}
