package lists

import (
	"io"
	"math"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/tabular"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// each hands over all rows, as they come.
func (l *List[T]) each(s *scope.Scope, take func(T) error) error {
	if l.stretch != nil {
		_, err := l.stretch(s, l.args(s), 0, math.MaxInt, take)
		return err
	}
	if l.fetch == nil {
		params, err := l.queryParams(s)
		if err != nil {
			return err
		}
		return graph.AskEach(s.Context(), s.Revision, l.query, params, take)
	}
	rows, err := l.fetch(s, l.args(s))
	if err != nil {
		return err
	}
	for _, row := range rows {
		if err := take(row); err != nil {
			return err
		}
	}
	if s.Revision == nil {
		return nil
	}
	return s.Revision.Verify(s.Context())
}

func (l *List[T]) pageOfStretch(s *scope.Scope, skip, limit int) (page graph.Page[T], err error) {
	rows := []T{}
	total, err := l.stretch(s, l.args(s), skip, limit, func(row T) error {
		rows = append(rows, row)
		return nil
	})
	return graph.Page[T]{Rows: rows, Skip: skip, Total: total}, err
}

// Sheet gives all rows and columns, for a download.
func (l *List[T]) Sheet(s *scope.Scope) tabular.Stream {
	sheet := tabular.Stream{Name: l.name}
	all, _, err := l.allColumns(s)
	columns := downloaded(s, all)
	for _, c := range columns {
		sheet.Header = append(sheet.Header, c.title)
	}
	sheet.Each = func(add func([]tabular.Cell) error) error {
		if err != nil {
			return err
		}
		return l.each(s, func(row T) error {
			cells := make([]tabular.Cell, len(columns))
			for i, c := range columns {
				cells[i] = sheetCell(c.cell(s, row))
			}
			return add(cells)
		})
	}
	return sheet
}

func downloaded[T any](s *scope.Scope, all []column[T]) (columns []column[T]) {
	for _, c := range all {
		if c.downloadedAs != nil {
			columns = append(columns, c.downloadedAs(s)...)
		} else {
			columns = append(columns, c)
		}
	}
	return columns
}

func sheetCell(cell ui.Cell) tabular.Cell {
	if cell.Number != nil {
		return tabular.Num(*cell.Number)
	}
	return tabular.Text(cell.Text)
}

// WriteJSON writes an array of all rows, each as the API gives it.
func (l *List[T]) WriteJSON(s *scope.Scope, out io.Writer) error {
	array := tabular.NewArray(out, false)
	if err := l.each(s, func(row T) error { return array.Add(row) }); err != nil {
		return err
	}
	return array.Close()
}
