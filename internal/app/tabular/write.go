// Package tabular writes rows as CSV, XLSX and JSON.
package tabular

import (
	"encoding/csv"
	"io"
	"strconv"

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

// Stream is a table whose rows are made as they are written.
type Stream struct {
	Name   string
	Header []string
	// Each hands over every row, until that fails.
	Each func(add func([]Cell) error) error
}

// Stream gives the sheet as one.
func (s Sheet) Stream() Stream {
	return Stream{Name: s.Name, Header: s.Header, Each: func(add func([]Cell) error) error {
		for _, row := range s.Rows {
			if err := add(row); err != nil {
				return err
			}
		}
		return nil
	}}
}

// CSV writes rows one at a time.
type CSV struct {
	writer *csv.Writer
	fields []string
}

// NewCSV starts with no header.
func NewCSV(out io.Writer) *CSV { return &CSV{writer: csv.NewWriter(out)} }

// Add puts an apostrophe before text that a spreadsheet would run; the importer takes it off again.
func (c *CSV) Add(cells []Cell) error {
	c.fields = c.fields[:0]
	for _, cell := range cells {
		text := cell.Text
		if !cell.IsNumber() && formula.Runs(text) {
			text = "'" + text
		}
		c.fields = append(c.fields, text)
	}
	return c.writer.Write(c.fields)
}

// Close writes what is left.
func (c *CSV) Close() error {
	c.writer.Flush()
	return c.writer.Error()
}

// WriteCSV writes the header and the rows.
func WriteCSV(out io.Writer, s Sheet) error { return streamCSV(out, s.Stream()) }

func streamCSV(out io.Writer, s Stream) error {
	writer := NewCSV(out)
	if err := writer.Add(Texts(s.Header...)); err != nil {
		return err
	}
	if err := s.Each(writer.Add); err != nil {
		return err
	}
	return writer.Close()
}

// StreamCSVFile starts with the mark that tells Excel it is UTF-8.
func StreamCSVFile(out io.Writer, s Stream) error {
	if _, err := io.WriteString(out, "\uFEFF"); err != nil {
		return err
	}
	return streamCSV(out, s)
}

// WriteCSVFile is StreamCSVFile for rows that are held.
func WriteCSVFile(out io.Writer, s Sheet) error { return StreamCSVFile(out, s.Stream()) }
