// Package grid reads the cells of CSV files and of XLSX and ODS workbooks. It does not know what they mean.
package grid

import (
	"archive/zip"
	"bytes"
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/zonegraph/zonegraph/internal/text/formula"
	"github.com/zonegraph/zonegraph/model"
)

// Sheet is a CSV file, or one sheet of a workbook.
type Sheet struct {
	// Title is empty for a CSV file.
	File, Title string
	// Rows has those that are not blank.
	Rows   []Row
	Hidden bool
	// Separator is zero for a workbook.
	Separator rune

	hiddenColumns []span
}

// span is a run of rows or columns, both ends included.
type span struct{ first, last int }

// Name is the file's, with the sheet's in brackets.
func (s *Sheet) Name() string {
	if s.Title == "" {
		return s.File
	}
	return s.File + "[" + s.Title + "]"
}

// Hides reports whether a column is hidden.
func (s *Sheet) Hides(column int) bool {
	return slices.ContainsFunc(s.hiddenColumns, func(hidden span) bool { return hidden.first <= column && column <= hidden.last })
}

// Turned gives the sheet with its columns for rows.
func (s *Sheet) Turned() *Sheet {
	columns := map[int][]Cell{}
	for i, row := range s.Rows {
		for _, cell := range row.Cells {
			column := cell.Column
			cell.Column = i
			cell.Across = 0
			cell.FromAbove = false
			columns[column] = append(columns[column], cell)
		}
	}
	turned := &Sheet{File: s.File, Title: s.Title, Hidden: s.Hidden, Separator: s.Separator}
	for _, column := range slices.Sorted(maps.Keys(columns)) {
		turned.Rows = append(turned.Rows, Row{Number: column + 1, Cells: columns[column], Hidden: s.Hides(column)})
	}
	return turned
}

// Row is a line of cells, numbered as the spreadsheet or a text editor shows it.
type Row struct {
	Number int
	// Lines counts the further lines that it takes in a CSV file.
	Lines int
	// Cells has those that hold something, from left to right, so that a far column costs nothing.
	Cells []Cell
	// Group counts the row groups that it is in.
	Group  int
	Hidden bool
}

// Cell is text as it is shown. A workbook may also know the number behind it.
type Cell struct {
	Text string
	// Number holds only if IsNumber.
	Number float64
	// Column counts from zero, and Across the further columns that it is merged with.
	Column, Across int
	// Indent is in spaces.
	Indent           int
	IsNumber, IsDate bool
	// Broken is true of a formula that has no value, or an error for one. Its Text is empty.
	Broken bool
	// FromAbove is true of the lower rows of a merged cell.
	FromAbove bool
	Struck    bool
}

// Cell gives an empty cell where the row has none.
func (r Row) Cell(column int) Cell {
	if i, found := r.find(column); found {
		return r.Cells[i]
	}
	return Cell{Column: column}
}

// Follows reports whether no blank row stands between another row and this one.
func (r Row) Follows(above Row) bool { return r.Number == above.Number+above.Lines+1 }

// With gives a copy of the row that has the cell in it.
func (r Row) With(cell Cell) Row {
	r.Cells = slices.Clone(r.Cells)
	r.put(cell)
	return r
}

func (r *Row) put(cell Cell) {
	i, found := r.find(cell.Column)
	if found {
		r.Cells[i] = cell
	} else {
		r.Cells = slices.Insert(r.Cells, i, cell)
	}
}

func (r Row) find(column int) (index int, found bool) {
	return slices.BinarySearchFunc(r.Cells, column, func(c Cell, column int) int { return cmp.Compare(c.Column, column) })
}

// Between gives the row with only the cells from one column up to, but not including, another.
func (r Row) Between(from, to int) Row {
	first, _ := r.find(from)
	end, _ := r.find(to)
	r.Cells = r.Cells[first:end:end]
	return r
}

// Letter names a column as a spreadsheet does: A for zero, AA after Z.
func Letter(column int) string {
	last := string(rune('A' + column%26))
	if column < 26 {
		return last
	}
	return Letter(column/26-1) + last
}

// Options tunes Read.
type Options struct {
	// Encoding names the code page of a CSV file. If empty, it is detected.
	Encoding    string
	MaxUnpacked int64
	// HeaderScore says how much a row looks like a header. It decides between the separators of a CSV file.
	HeaderScore func(Row) int
}

// Read returns the sheets of a file.
func Read(name string, data []byte, options Options, findings *model.Findings) ([]*Sheet, error) {
	if IsWorkbook(data) {
		return readWorkbook(name, data, options.MaxUnpacked)
	}
	return readCSV(name, data, options, findings)
}

// IsWorkbook tells XLSX and ODS from other zip archives.
// It goes by the archive's own list, since a workbook stored inside would show its names too.
func IsWorkbook(data []byte) bool {
	if !bytes.HasPrefix(data, []byte("PK")) || !bytes.Contains(data, []byte("xl/workbook.")) && !bytes.Contains(data, []byte(odsContent)) {
		return false
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return true
	}
	has := func(prefix string) bool {
		return slices.ContainsFunc(archive.File, func(f *zip.File) bool { return strings.HasPrefix(f.Name, prefix) })
	}
	return has("xl/workbook.") || has(odsContent) && (has("mimetype") || has("META-INF/manifest.xml"))
}

var errorValues = []string{
	"#REF!", "#N/A", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!",
	"#ССЫЛКА!", "#Н/Д", "#ЗНАЧ!", "#ДЕЛ/0!", "#ИМЯ?", "#BEZUG!", "#NV", "#WERT!", "#I/T", "#VERDI!", "#NAVN?",
}

// textCell trims what was typed, and keeps how far it was indented.
func textCell(column int, typed string) Cell {
	cell := Cell{Column: column, Text: clean(typed)}
	for _, r := range typed {
		if !unicode.IsSpace(r) {
			break
		}
		cell.Indent++
		if r == '\t' || r == '\u3000' {
			cell.Indent++
		}
	}
	if strings.HasPrefix(cell.Text, "#") && slices.Contains(errorValues, cell.Text) {
		return Cell{Column: column, Broken: true}
	}
	return cell
}

func (c Cell) holdsSomething() bool { return c.Text != "" || c.Broken }

func clean(text string) string {
	isPadding := func(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' || r == '\u200B' || r == 0x1A }
	text = strings.TrimFunc(norm.NFC.String(text), isPadding)
	// Two ways of keeping a spreadsheet from reading text as a number or a formula.
	if inner, ok := strings.CutPrefix(text, `="`); ok && strings.HasSuffix(inner, `"`) {
		return inner[:len(inner)-1]
	}
	if len(text) > 1 && text[0] == '\'' && formula.Runs(text[1:]) {
		return text[1:]
	}
	return text
}
