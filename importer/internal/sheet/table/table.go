// Package table reads spreadsheets: CSV in any usual dialect, and XLSX.
package table

import (
	"archive/zip"
	"bytes"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/zonegraph/zonegraph/internal/text/formula"
	"github.com/zonegraph/zonegraph/model"
)

// Kind is what a table lists; its header tells.
type Kind string

// The kinds.
const (
	Zones  Kind = "zones"
	Items  Kind = "items"
	Frames Kind = "frames"
)

// Table is one sheet from its header on.
type Table struct {
	Kind Kind
	// Name is the file's, with the sheet's in brackets.
	Name    string
	Columns []Column
	Rows    []Row
	// decimal is the decimal mark; certain is false if no number settles it.
	decimal byte
	certain bool
}

// Row is a line of cells, numbered as the spreadsheet or a text editor shows it.
type Row struct {
	Number int
	Cells  []Cell
}

// Cell is text as it was shown. A workbook may also know the number behind it.
type Cell struct {
	Text   string
	number *float64
}

// Cell returns a row's cell, or an empty one beyond its end.
func (r Row) Cell(column int) Cell {
	if column < 0 || column >= len(r.Cells) {
		return Cell{}
	}
	return r.Cells[column]
}

func (r Row) blank() bool {
	return !slices.ContainsFunc(r.Cells, func(c Cell) bool { return c.Text != "" })
}

// Source says where a row is.
func (t *Table) Source(row Row) model.Source { return model.Source{File: t.Name, Line: row.Number} }

// Index gives the first column with a meaning, or -1.
func (t *Table) Index(field Field) int {
	return slices.IndexFunc(t.Columns, func(c Column) bool { return c.Field == field })
}

// Text reads the cell with a meaning.
func (t *Table) Text(row Row, field Field) string { return row.Cell(t.Index(field)).Text }

// Options tunes Read.
type Options struct {
	// Encoding names the code page of a CSV file. If empty, it is detected.
	Encoding    string
	MaxUnpacked int64
}

// IsWorkbook tells XLSX from other zip archives.
// It goes by the archive's own list, since a workbook stored inside would show its names too.
func IsWorkbook(data []byte) bool {
	if !bytes.HasPrefix(data, []byte("PK")) || !bytes.Contains(data, []byte("xl/workbook.")) {
		return false
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	return err != nil || slices.ContainsFunc(archive.File, func(f *zip.File) bool { return strings.HasPrefix(f.Name, "xl/workbook.") })
}

// Read returns the tables in a file. It fails if there is none.
func Read(name string, data []byte, options Options, findings *model.Findings) ([]*Table, error) {
	read := readCSV
	if IsWorkbook(data) {
		read = readWorkbook
	}
	sheets, err := read(name, data, options, findings)
	if err != nil {
		return nil, err
	}
	var tables []*Table
	for _, s := range sheets {
		found := s.tables(findings)
		found = slices.DeleteFunc(found, func(t *Table) bool { return len(sheets) > 1 && t.listsOtherThings() })
		if tables = append(tables, found...); len(found) == 0 && len(s.rows) > 0 {
			findings.Add(model.Note, "table.sheet", model.Source{File: s.name, Line: s.rows[0].Number},
				"The sheet was left out: %s.", wantedHeaders)
		}
	}
	if len(tables) == 0 {
		return nil, fmt.Errorf("%s, line 1: this is not a STEP file, nor a table that can be used: %s", name, wantedHeaders)
	}
	return tables, nil
}

const wantedHeaders = "no row has the headers of zones (zone, name, parent), items (item, zone) or frames (frame, position)"

// sheet holds rows that are not blank.
type sheet struct {
	name string
	rows []Row
	// separator is zero for a workbook.
	separator rune
}

func clean(text string) string {
	text = strings.TrimFunc(norm.NFC.String(text), func(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' || r == '\u200B' || r == 0x1A })
	// Two ways of keeping a spreadsheet from reading text as a number or a formula.
	if inner, ok := strings.CutPrefix(text, `="`); ok && strings.HasSuffix(inner, `"`) {
		return inner[:len(inner)-1]
	}
	if len(text) > 1 && text[0] == '\'' && formula.Runs(text[1:]) {
		return text[1:]
	}
	return text
}
