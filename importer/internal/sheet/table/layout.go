package table

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/unit"
	"github.com/zonegraph/zonegraph/model"
)

// header finds the row that is most like a header among the first ones.
func (s sheet) header() (index, score int) {
	for i, row := range s.rows[:min(len(s.rows), 40)] {
		if _, _, rowScore := bestHeader(row); rowScore > score {
			index, score = i, rowScore
		}
	}
	return index, score
}

func filled(row Row) (cells int) {
	for _, cell := range row.Cells {
		if cell.Text != "" {
			cells++
		}
	}
	return cells
}

// tables starts a table at the header, and another wherever a blank line is followed by a header of another kind.
func (s sheet) tables(findings *model.Findings) (tables []*Table) {
	start, score := s.header()
	if score == 0 {
		return nil
	}
	for i := range start {
		// Ids such as AFT or TOP make a row of data look like a header, but a title is seldom as wide as the table.
		_, _, earlier := bestHeader(s.rows[i])
		if apart := i+1 < start && s.rows[start].Number > s.rows[start-1].Number+1; earlier >= 4 && (apart || filled(s.rows[i]) >= filled(s.rows[start])) {
			start = i
			break
		}
	}
	if start > 0 {
		findings.Add(model.Note, "table.title", model.Source{File: s.name, Line: s.rows[0].Number}, "What stands above the header in row %d was taken for a title.", s.rows[start].Number)
	}
	var current *Table
	var header Row
	for i := start; i < len(s.rows); i++ {
		row := s.rows[i]
		if i == start || row.Number > s.rows[i-1].Number+1 {
			if kind, columns, score := bestHeader(row); i == start || score >= 4 && kind != current.Kind {
				current, header = &Table{Kind: kind, Name: s.name, Columns: columns}, row
				tables = append(tables, current)
				continue
			}
		}
		repeatsHeader := slices.EqualFunc(row.Cells, header.Cells, func(a, b Cell) bool { return a.Text == b.Text })
		if !repeatsHeader && (len(current.Rows) > 0 || !current.takeUnits(row)) {
			current.Rows = append(current.Rows, row)
		}
	}
	for _, t := range tables {
		t.chooseID()
		t.dropFooter(findings)
		t.chooseDecimal(s.separator)
	}
	return tables
}

// takeUnits reads a row under the header that holds nothing but units.
func (t *Table) takeUnits(row Row) bool {
	units, some := make([]string, len(t.Columns)), false
	for i, cell := range row.Cells {
		symbol := strings.Trim(cell.Text, "[]() -")
		if symbol == "" {
			continue
		}
		if i >= len(units) || len(symbol) > 6 || strings.ContainsAny(symbol[:1], "0123456789") || slices.Contains([]Field{Zone, Item, Name}, t.Columns[i].Field) {
			return false
		}
		units[i], some = symbol, some || unit.Named(symbol).Quantity != unit.Other
	}
	for i := 0; some && i < len(units); i++ {
		t.Columns[i].Unit = cmp.Or(t.Columns[i].Unit, units[i])
	}
	return some
}

// dropFooter leaves out a last row of totals, unless another row names it, and one without a letter or digit.
func (t *Table) dropFooter(findings *model.Findings) {
	if len(t.Rows) < 2 {
		return
	}
	above, last := t.Rows[:len(t.Rows)-1], t.Rows[len(t.Rows)-1]
	label := last.Cells[slices.IndexFunc(last.Cells, func(c Cell) bool { return c.Text != "" })].Text
	named := slices.ContainsFunc(above, func(r Row) bool { return t.Text(r, Parent) == label })
	isTotal := slices.Contains([]string{"total", "totals", "grandtotal", "sum", "summe", "gesamt"}, squeeze(label))
	if isTotal && !named && t.Text(last, Parent)+t.Text(last, Name) == "" || filled(last) == 1 && squeeze(label) == "" {
		findings.Add(model.Warning, "table.footer", t.Source(last), "The last row, %q, was taken for a footer, and left out.", label)
		t.Rows = above
	}
}

// chooseID prefers, of several columns of ids, the one that the table's other columns refer to.
func (t *Table) chooseID() {
	current := t.Index(Zone)
	if t.Kind != Zones {
		return
	}
	for i, column := range t.Columns {
		_, isID := ranks()[Zone][squeeze(column.Title)]
		if isID && column.Field == "" && t.references(current) == 0 && t.references(i) > len(t.Rows)/2 {
			t.Columns[current].Field = ""
			t.Columns[i].Field = Zone
			return
		}
	}
}

// references counts the cells of other columns that hold a value of this one that is not a number.
func (t *Table) references(column int) (count int) {
	rowOf := map[string]int{}
	for _, row := range t.Rows {
		if text := row.Cell(column).Text; strings.Trim(text, "0123456789.,-") != "" {
			rowOf[text] = row.Number
		}
	}
	for _, row := range t.Rows {
		for i, cell := range row.Cells {
			if other, ok := rowOf[cell.Text]; ok && i != column && other != row.Number {
				count++
			}
		}
	}
	return count
}

// listsOtherThings is true where only the sheet's name says what its codes stand for, and it names no zones.
func (t *Table) listsOtherThings() bool {
	if t.Kind != Zones || !slices.Contains([]string{"id", "code", "no", "number"}, squeeze(t.Columns[t.Index(Zone)].Title)) {
		return false
	}
	title := squeeze(t.Name[strings.LastIndex(t.Name, "[")+1:])
	others := []string{"bulkhead", "door", "opening", "revision", "legend", "cover"}
	return slices.ContainsFunc(others, func(word string) bool { return strings.Contains(title, word) })
}
