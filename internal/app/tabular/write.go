// Package tabular writes rows as CSV, XLSX and JSON.
package tabular

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"strconv"

	"github.com/xuri/excelize/v2"

	"github.com/zonegraph/zonegraph/internal/text/formula"
)

// Cell is text, or a number with its text.
type Cell struct {
	Text   string
	number *float64
}

// Text makes a cell that stays text.
func Text(text string) Cell { return Cell{Text: text} }

// Texts makes a cell of each text.
func Texts(texts ...string) []Cell {
	cells := make([]Cell, len(texts))
	for i, text := range texts {
		cells[i].Text = text
	}
	return cells
}

// Num makes a numeric cell.
func Num(number float64) Cell { return Cell{strconv.FormatFloat(number, 'f', -1, 64), &number} }

// IsNumber reports whether the cell is numeric.
func (c Cell) IsNumber() bool { return c.number != nil }

// Sheet is a table to write.
type Sheet struct {
	Name   string
	Header []string
	Rows   [][]Cell
}

func (s Sheet) lines() [][]Cell {
	return append([][]Cell{Texts(s.Header...)}, s.Rows...)
}

// WriteCSV puts an apostrophe before text that a spreadsheet would run; the importer takes it off again.
func WriteCSV(out io.Writer, s Sheet) error {
	writer := csv.NewWriter(out)
	for _, cells := range s.lines() {
		fields := make([]string, len(cells))
		for i, cell := range cells {
			fields[i] = cell.Text
			if !cell.IsNumber() && formula.Runs(cell.Text) {
				fields[i] = "'" + cell.Text
			}
		}
		if err := writer.Write(fields); err != nil {
			return err
		}
	}
	writer.Flush()
	return writer.Error()
}

// WriteCSVFile starts with the mark that tells Excel it is UTF-8.
func WriteCSVFile(out io.Writer, s Sheet) error {
	if _, err := io.WriteString(out, "\uFEFF"); err != nil {
		return err
	}
	return WriteCSV(out, s)
}

// WriteWorkbook stores text as strings, which never run. A sheet too long for Excel goes on in further sheets.
func WriteWorkbook(out io.Writer, sheets ...Sheet) (err error) {
	book := excelize.NewFile()
	defer func() { err = errors.Join(err, book.Close()) }()
	placeholder := book.GetSheetName(0)
	for _, s := range sheets {
		for _, part := range s.split(excelize.TotalRows - 1) {
			if err := writeSheet(book, part); err != nil {
				return fmt.Errorf("sheet %s: %w", part.Name, err)
			}
		}
	}
	if err := book.DeleteSheet(placeholder); err != nil {
		return err
	}
	return book.Write(out)
}

// split gives sheets of at most so many rows, each with the header. Those after the first are numbered.
func (s Sheet) split(most int) []Sheet {
	parts := []Sheet{{s.Name, s.Header, s.Rows[:min(most, len(s.Rows))]}}
	for start := most; start < len(s.Rows); start += most {
		name := fmt.Sprintf("%s %d", s.Name, len(parts)+1)
		parts = append(parts, Sheet{name, s.Header, s.Rows[start:min(start+most, len(s.Rows))]})
	}
	return parts
}

// startSheet adds a sheet whose header stays in view.
func startSheet(book *excelize.File, s Sheet) (*excelize.StreamWriter, error) {
	if _, err := book.NewSheet(s.Name); err != nil {
		return nil, err
	}
	stream, err := book.NewStreamWriter(s.Name)
	if err != nil {
		return nil, err
	}
	if err := stream.SetColWidth(1, max(1, len(s.Header)), 20); err != nil {
		return nil, err
	}
	return stream, stream.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"})
}

func writeSheet(book *excelize.File, s Sheet) error {
	bold, err := book.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: true}})
	if err != nil {
		return err
	}
	// The text format keeps a cell from running even after someone edits it.
	asText, err := book.NewStyle(&excelize.Style{NumFmt: 49})
	if err != nil {
		return err
	}
	stream, err := startSheet(book, s)
	if err != nil {
		return err
	}
	for y, cells := range s.lines() {
		values := make([]any, len(cells))
		for x, cell := range cells {
			switch {
			case len(cell.Text) > excelize.TotalCellChars && len([]rune(cell.Text)) > excelize.TotalCellChars:
				return fmt.Errorf("row %d has text too long for a cell; use CSV", y+1)
			case y == 0:
				values[x] = excelize.Cell{StyleID: bold, Value: cell.Text}
			case cell.IsNumber():
				values[x] = *cell.number
			case cell.Text != "":
				values[x] = excelize.Cell{StyleID: asText, Value: cell.Text}
			}
		}
		if err := stream.SetRow("A"+strconv.Itoa(y+1), values); err != nil {
			return err
		}
	}
	return stream.Flush()
}
