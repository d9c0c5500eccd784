// Package table finds the tables on a sheet, and judges what each lists and what its columns mean.
package table

import (
	"cmp"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/grid"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/measure"
	"github.com/zonegraph/zonegraph/model"
)

// Kind is what a table lists.
type Kind string

// The kinds. Weights are items that are made where the model has none of the name.
const (
	Zones   Kind = "zones"
	Items   Kind = "items"
	Weights Kind = "weights"
	Frames  Kind = "frames"
	Ignored Kind = "ignore"
	Unknown Kind = "unknown"
)

// Table is a header and the rows below it.
type Table struct {
	Sheet *grid.Sheet
	// Line is the number of the header's first row.
	Line int
	// Columns has those with a header or a value, from left to right.
	Columns []*Column
	Rows    []Row

	Kind Kind
	// Reason says why it is Unknown or Ignored.
	Reason   string
	Notation measure.Notation
	// MassUnit is the one that the title names, if any.
	MassUnit string
	// LeftOut counts the rows that were taken out of Rows, or that proved of no use.
	LeftOut int
	// Exported is true of the items or the weights of one of our own exports.
	Exported bool

	// size counts the rows that it was found with.
	size int
	// turned is true if its rows are the columns of the sheet.
	alone, turned bool
	// title has the rows above the first table of a sheet.
	title []grid.Row
	// statedUnit is the unit of length that the title names.
	statedUnit string
	chosenKind Kind
	// doubts add the findings of the latest judgement.
	doubts []func(*model.Findings)
	byRole map[Role][]*Column
}

// Row is a row of data, or a heading between such rows.
type Row struct {
	grid.Row
	// Heading is set if the row holds nothing else.
	Heading string
}

// Used reports whether the table adds to the model.
func (t *Table) Used() bool { return t.Kind != Unknown && t.Kind != Ignored }

// Source says where a row is.
func (t *Table) Source(line int) model.Source { return model.Source{File: t.Sheet.Name(), Line: line} }

// With lists the columns with a role, the surest first.
func (t *Table) With(role Role) []*Column { return t.byRole[role] }

// First gives the surest column with a role, or nil.
func (t *Table) First(role Role) *Column {
	if columns := t.byRole[role]; len(columns) > 0 {
		return columns[0]
	}
	return nil
}

// Cell gives the first cell with a role that is filled in, and its column. If none is, the column is the surest, or nil.
func (t *Table) Cell(row Row, role Role) (grid.Cell, *Column) {
	for _, c := range t.byRole[role] {
		if cell := row.Cell(c.Index); cell.Text != "" || cell.Broken {
			return cell, c
		}
	}
	return grid.Cell{}, t.First(role)
}

// Text reads the cell with a role.
func (t *Table) Text(row Row, role Role) string {
	cell, _ := t.Cell(row, role)
	return cell.Text
}

// ColumnOf gives the column that a cell of one of the rows is in.
func (t *Table) ColumnOf(cell grid.Cell) *Column { return t.Columns[t.position(cell.Column)] }

func (t *Table) position(index int) int {
	i, _ := slices.BinarySearchFunc(t.Columns, index, func(c *Column, index int) int { return cmp.Compare(c.Index, index) })
	return i
}

// give sets a column's role, unless it is nil.
func (t *Table) give(c *Column, role Role) {
	if c != nil && c.Role == Property && !c.Chosen {
		c.Role = role
		t.byRole[role] = append(t.byRole[role], c)
	}
}

// giveBest gives a role to the surest column whose header suggests it, unless a column has it already.
func (t *Table) giveBest(role Role) {
	if t.First(role) == nil {
		t.give(first(t.sensing(role)), role)
	}
}

// free lists the columns that have no role yet and fit.
func (t *Table) free(fits func(*Column) bool) (columns []*Column) {
	for _, c := range t.Columns {
		if c.Role == Property && !c.Chosen && fits(c) {
			columns = append(columns, c)
		}
	}
	return columns
}

// sensing lists the free columns whose headers suggest any of some roles, the surest first.
func (t *Table) sensing(roles ...Role) []*Column {
	columns := t.free(func(c *Column) bool { return slices.Contains(roles, c.sense) })
	slices.SortStableFunc(columns, func(a, b *Column) int { return cmp.Compare(a.doubtfulness(), b.doubtfulness()) })
	return columns
}

// has reports whether a column has one of some roles, or is free and may take it.
func (t *Table) has(roles ...Role) bool {
	return len(t.sensing(roles...)) > 0 || slices.ContainsFunc(roles, func(role Role) bool { return t.First(role) != nil })
}

func first(columns []*Column) *Column {
	if len(columns) == 0 {
		return nil
	}
	return columns[0]
}

func (t *Table) doubt(severity model.Severity, rule, format string, args ...any) {
	t.doubts = append(t.doubts, func(findings *model.Findings) { findings.Add(severity, rule, t.Source(t.Line), format, args...) })
}

// Reading describes the table as it stands.
func (t *Table) Reading() model.SheetReading {
	const shownRows, shownColumns, shownRunes = 5, 200, 200
	reading := model.SheetReading{
		Name:        t.Sheet.Name(),
		Kind:        string(t.Kind),
		Reason:      t.Reason,
		HeaderRow:   t.Line,
		RowsUsed:    t.size - t.LeftOut,
		RowsLeftOut: t.LeftOut,
		FirstRows:   [][]string{},
	}
	if !t.Used() {
		reading.RowsUsed = 0
		reading.RowsLeftOut = t.size
	}
	short := func(text string) string {
		runes := []rune(text)
		return string(runes[:min(len(runes), shownRunes)])
	}
	columns := t.Columns[:min(len(t.Columns), shownColumns)]
	for _, c := range columns {
		column := model.ColumnReading{Letter: grid.Letter(c.Index), Header: short(c.Header), Role: string(c.Role), Chosen: c.Chosen && !c.Fixed}
		column.Unit = short(t.shownUnit(c))
		reading.Columns = append(reading.Columns, column)
	}
	for _, row := range t.Rows[:min(len(t.Rows), shownRows)] {
		texts := make([]string, len(columns))
		for i, c := range columns {
			texts[i] = short(row.Cell(c.Index).Text)
		}
		reading.FirstRows = append(reading.FirstRows, texts)
	}
	return reading
}

func (t *Table) shownUnit(c *Column) string {
	switch {
	case !c.Role.isLength():
		return c.Unit
	case c.InFrames && c.Role.axis() == 0:
		return "frames"
	}
	return cmp.Or(c.Unit, t.statedUnit)
}

// Scale says how to read a row's place under a column.
func (t *Table) Scale(row Row, c *Column) measure.Scale {
	s := measure.Scale{Notation: t.Notation, Axis: max(0, c.Role.axis()), Unit: c.Unit, InFrames: c.InFrames}
	if s.Unit == "" {
		s.Unit = cmp.Or(t.Text(row, Unit), t.statedUnit)
	}
	if meansFrames(s.Unit) {
		s.Unit = ""
		s.InFrames = true
	}
	return s
}
