package export

import (
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/app/tabular"
	"github.com/zonegraph/zonegraph/internal/exported"
	"github.com/zonegraph/zonegraph/model"
)

// propertySheet gains a column for each property that its rows have.
type propertySheet struct {
	tabular.Sheet
	columns map[string]int
}

func newPropertySheet(name string, header ...string) *propertySheet {
	return &propertySheet{Sheet: tabular.Sheet{Name: name, Header: slices.Clone(header)}, columns: map[string]int{}}
}

// add takes a cell for each of the sheet's first columns, and properties that have different headers.
func (s *propertySheet) add(row []tabular.Cell, properties []model.Property) {
	s.Rows = append(s.Rows, s.withProperties(row, properties))
}

func (s *propertySheet) columnOf(p model.Property) int {
	header := headerOf(p)
	column, known := s.columns[header]
	if !known {
		column = len(s.Header)
		s.columns[header] = column
		s.Header = append(s.Header, header)
	}
	return column
}

func (s *propertySheet) withProperties(row []tabular.Cell, properties []model.Property) []tabular.Cell {
	for _, p := range properties {
		column := s.columnOf(p)
		row = append(row, make([]tabular.Cell, max(0, column+1-len(row)))...)
		row[column] = tabular.Text(p.Text)
		if p.Number != nil {
			row[column] = tabular.Num(*p.Number)
		}
	}
	return row
}

// plainNames are read as properties in any table. Any other might be taken for a zone, a level or a limit.
var plainNames = []string{"mass", "weight", "density", "material", "redundancy group"}

func headerOf(p model.Property) string {
	header := p.Name
	if !slices.Contains(plainNames, strings.ToLower(p.Name)) {
		header = exported.PropertyPrefix + " " + header
	}
	if p.Unit != "" || strings.HasSuffix(header, "]") {
		header += " [" + p.Unit + "]"
	}
	return header
}

// stated keeps the properties that tables gave.
func (w *sheetWriter) stated(properties []model.Property) (kept []model.Property) {
	for _, p := range properties {
		if w.isFromTable(p.Source) {
			kept = append(kept, p)
		}
	}
	return kept
}

// inRows puts the second value under one header in a second row. One that is overruled comes in a row after those that stand,
// where it is overruled again.
func inRows(properties []model.Property) (rows [][]model.Property) {
	for _, overruled := range []bool{false, true} {
		first := len(rows)
		taken := map[string]int{}
		for _, p := range properties {
			if p.Overruled != overruled {
				continue
			}
			row := first + taken[headerOf(p)]
			taken[headerOf(p)]++
			if row == len(rows) {
				rows = append(rows, nil)
			}
			rows[row] = append(rows[row], p)
		}
	}
	return rows
}

// nth gives the zero value beyond the end.
func nth[T any](list []T, i int) (value T) {
	if i < len(list) {
		return list[i]
	}
	return value
}
