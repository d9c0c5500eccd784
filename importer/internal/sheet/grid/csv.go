package grid

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/model"
)

// sample is how much of a file decides what it is.
const sample = 1 << 16

// strayNULs is how many of those bytes the start of a text may have.
const strayNULs = 3

// readCSV gives no sheet for a file that is not text.
func readCSV(name string, data []byte, options Options, findings *model.Findings) ([]*Sheet, error) {
	data, err := toUTF8(name, data, options.Encoding, findings)
	if err != nil {
		return nil, err
	}
	data = bytes.TrimRight(data, "\x00")
	if bytes.Count(data[:min(len(data), 512)], []byte{0}) > strayNULs {
		return nil, nil
	}
	for _, ending := range []string{"\r\r\n", "\r\n", "\r"} {
		data = bytes.ReplaceAll(data, []byte(ending), []byte("\n"))
	}
	s, err := parseCSV(name, data, chooseSeparator(data[:min(len(data), sample)], options.HeaderScore))
	return []*Sheet{s}, err
}

// chooseSeparator takes the one under which a header makes most sense, and else that which gives most rows of one width.
func chooseSeparator(start []byte, headerScore func(Row) int) rune {
	const headerRows = 100
	separator := ','
	best := []int{0, 0}
	for _, candidate := range ",;\t|" {
		s, _ := parseCSV("", start, candidate) // the sample may end inside a cell
		header := 0
		rowsOfWidth := map[int]int{}
		regular := 0
		for _, row := range s.Rows[:min(len(s.Rows), headerRows)] {
			if score := headerScore(row); score > 0 {
				header = max(header, score*1000+len(row.Cells))
			}
			if width := row.Cells[len(row.Cells)-1].Column; width > 0 {
				rowsOfWidth[width]++
				regular = max(regular, rowsOfWidth[width])
			}
		}
		if merit := []int{header, regular}; slices.Compare(merit, best) > 0 {
			separator = candidate
			best = merit
		}
	}
	return separator
}

func newCSVReader(data []byte, separator rune) *csv.Reader {
	reader := csv.NewReader(bytes.NewReader(data))
	reader.Comma = separator
	reader.FieldsPerRecord = -1
	reader.TrimLeadingSpace = separator != '\t'
	reader.ReuseRecord = true
	return reader
}

func parseCSV(name string, data []byte, separator rune) (*Sheet, error) {
	s := &Sheet{File: name, Separator: separator}
	reader := newCSVReader(data, separator)
	reader.LazyQuotes = true
	for start := int64(0); ; start = reader.InputOffset() {
		fields, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return s, nil
		}
		if err != nil {
			return s, fmt.Errorf("%s: %w", name, err)
		}
		var row Row
		row.Number, _ = reader.FieldPos(0)
		raw := bytes.Trim(data[start:reader.InputOffset()], "\n")
		row.Lines = bytes.Count(raw, []byte("\n"))
		// Lazy quotes admit 2" pipe, but would let an unclosed quote swallow the rows after it.
		if row.Lines > 0 && !quotesClose(raw, separator) {
			return s, fmt.Errorf("%s, line %d: a quotation mark opens a cell and is not closed", name, row.Number)
		}
		for i, field := range fields {
			cell := textCell(i, field)
			if !cell.holdsSomething() {
				continue
			}
			if line, at := reader.FieldPos(i); line == row.Number {
				cell.Indent += spacesBefore(raw, at-1)
			}
			row.Cells = append(row.Cells, cell)
		}
		namesSeparator := len(s.Rows) == 0 && strings.HasPrefix(strings.ToLower(fields[0]), "sep=")
		if len(row.Cells) > 0 && !namesSeparator {
			s.Rows = append(s.Rows, row)
		}
	}
}

// spacesBefore counts the spaces that the CSV reader skipped to reach a field.
func spacesBefore(line []byte, field int) int {
	before := line[:min(field, len(line))]
	skipped := before[len(bytes.TrimRight(before, " \u00A0\u3000")):]
	return textCell(0, string(skipped)).Indent
}

func quotesClose(record []byte, separator rune) bool {
	_, err := newCSVReader(record, separator).Read()
	return err == nil
}
