package tabular

import (
	"archive/zip"
	"bufio"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/klauspost/compress/flate"
	"github.com/xuri/excelize/v2"
)

// ErrUnfit marks a table that a workbook cannot hold.
var ErrUnfit = errors.New("use CSV")

// WriteWorkbook stores text as strings, which never run. A sheet too long for Excel goes on in further sheets.
func WriteWorkbook(out io.Writer, sheets ...Sheet) error {
	streams := make([]Stream, len(sheets))
	for i, s := range sheets {
		streams[i] = s.Stream()
	}
	return StreamWorkbook(out, streams...)
}

// StreamWorkbook is WriteWorkbook for rows that are not held. After a failure the archive lacks its directory, so nothing opens it.
func StreamWorkbook(out io.Writer, sheets ...Stream) error {
	return streamWorkbook(out, excelize.TotalRows, sheets)
}

// workbook is our own because excelize, even with its stream writer, holds the whole archive in memory.
type workbook struct {
	archive  *zip.Writer
	mostRows int
	names    []string
	// sheet is the one being written, with so many rows so far.
	sheet *bufio.Writer
	rows  int
	// columns has the letters of each.
	columns []string
}

func streamWorkbook(out io.Writer, mostRows int, sheets []Stream) error {
	book := &workbook{archive: zip.NewWriter(out), mostRows: mostRows}
	book.archive.RegisterCompressor(zip.Deflate, func(out io.Writer) (io.WriteCloser, error) { return flate.NewWriter(out, 5) })
	for _, s := range sheets {
		if err := book.add(s); err != nil {
			return err
		}
	}
	return book.close()
}

// add starts a numbered sheet, with the header again, whenever one is full.
func (b *workbook) add(s Stream) error {
	if err := b.startSheet(s.Name, s.Header); err != nil {
		return err
	}
	parts := 1
	err := s.Each(func(cells []Cell) error {
		if b.rows == b.mostRows {
			parts++
			if err := errors.Join(b.endSheet(), b.startSheet(fmt.Sprint(s.Name, " ", parts), s.Header)); err != nil {
				return err
			}
		}
		return b.writeRow(cells, textStyle)
	})
	if err != nil {
		return err
	}
	return b.endSheet()
}

// startSheet adds a sheet whose header stays in view.
func (b *workbook) startSheet(name string, header []string) error {
	b.names = append(b.names, name)
	part, err := b.archive.Create(fmt.Sprintf("xl/worksheets/sheet%d.xml", len(b.names)))
	if err != nil {
		return err
	}
	b.sheet = bufio.NewWriterSize(part, 64<<10)
	b.rows = 0
	fmt.Fprintf(b.sheet, sheetStart, max(1, len(header)))
	return b.writeRow(Texts(header...), headerStyle)
}

func (b *workbook) endSheet() error {
	_, _ = b.sheet.WriteString("</sheetData></worksheet>") // Flush reports an error
	return b.sheet.Flush()
}

func (b *workbook) writeRow(cells []Cell, style string) error {
	b.rows++
	for len(b.columns) < len(cells) {
		letters, err := excelize.ColumnNumberToName(len(b.columns) + 1)
		if err != nil {
			return fmt.Errorf("sheet %s has more columns than Excel takes; %w", b.names[len(b.names)-1], ErrUnfit)
		}
		b.columns = append(b.columns, letters)
	}
	number := strconv.Itoa(b.rows)
	row := appendAll(b.sheet.AvailableBuffer(), `<row r="`, number, `">`)
	for x, cell := range cells {
		switch {
		case cell.Text == "":
		case len(cell.Text) > excelize.TotalCellChars && len(utf16.Encode([]rune(cell.Text))) > excelize.TotalCellChars:
			return fmt.Errorf("sheet %s: row %d has text too long for a cell; %w", b.names[len(b.names)-1], b.rows, ErrUnfit)
		case cell.IsNumber() && !math.IsNaN(*cell.number) && !math.IsInf(*cell.number, 0):
			row = appendAll(row, `<c r="`, b.columns[x], number, `"><v>`, cell.Text, `</v></c>`)
		default:
			row = appendAll(row, `<c r="`, b.columns[x], number, `" s="`, style, `" t="inlineStr"><is>`)
			row = appendAll(row, textStart(cell.Text), escaped(cell.Text), `</t></is></c>`)
		}
	}
	_, err := b.sheet.Write(append(row, "</row>"...))
	return err
}

func appendAll(to []byte, texts ...string) []byte {
	for _, text := range texts {
		to = append(to, text...)
	}
	return to
}

func textStart(text string) string {
	if text[0] <= ' ' || text[len(text)-1] <= ' ' {
		return `<t xml:space="preserve">`
	}
	return "<t>"
}

// escapeLike starts text that a spreadsheet would take for the code of a character.
var escapeLike = regexp.MustCompile(`^_x[0-9a-fA-F]{4}_`)

func escaped(text string) string {
	isSpecial := func(r rune) bool { return r < ' ' || r > '~' || r == '&' || r == '<' || r == '>' || r == '"' }
	if !strings.ContainsFunc(text, isSpecial) && !strings.Contains(text, "_x") {
		return text
	}
	var guarded, out bytes.Buffer
	for i := range len(text) {
		guarded.WriteByte(text[i])
		if text[i] == '_' && escapeLike.MatchString(text[i:]) {
			guarded.WriteString("x005F_")
		}
	}
	_ = xml.EscapeText(&out, guarded.Bytes()) // a buffer cannot fail
	return out.String()
}
