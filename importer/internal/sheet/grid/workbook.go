package grid

import (
	"archive/zip"
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
)

// These are the bounds of a sheet in Excel.
const (
	maxRows    = 1 << 20
	maxColumns = 1 << 14
)

// archive is a workbook's zip file.
type archive struct {
	// parts is by name in lower case.
	parts map[string]*zip.File
	// copies is how many more cells may be made by repeating others. A few bytes can ask for billions.
	copies int64
}

func readWorkbook(name string, data []byte, maxUnpacked int64) ([]*Sheet, error) {
	a, err := openArchive(data, maxUnpacked)
	if err != nil {
		return nil, fmt.Errorf("%s: the workbook cannot be read: %w", name, err)
	}
	read := readXLSX
	if a.parts[odsContent] != nil {
		read = readODS
	}
	sheets, err := read(a)
	if err != nil {
		return nil, fmt.Errorf("%s: the workbook cannot be read: %w", name, err)
	}
	for _, s := range sheets {
		s.File = name
	}
	return sheets, nil
}

// openArchive can trust the stated sizes, since the zip reader refuses a part that outgrows its own.
func openArchive(data []byte, maxUnpacked int64) (*archive, error) {
	const bytesPerCell = 16
	files, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, err
	}
	a := &archive{parts: map[string]*zip.File{}, copies: min(maxUnpacked/bytesPerCell, 4*maxRows)}
	left := uint64(maxUnpacked)
	for _, f := range files.File {
		if f.UncompressedSize64 > left {
			return nil, fmt.Errorf("it unpacks to more than %d bytes; raise the limit with --max-unpack-ratio or --max-unpacked-size", maxUnpacked)
		}
		left -= f.UncompressedSize64
		a.parts[strings.ToLower(strings.ReplaceAll(f.Name, `\`, "/"))] = f
	}
	return a, nil
}

// spend takes from the cells that may be made by repeating others.
func (a *archive) spend(cells int) error {
	a.copies -= int64(cells)
	if a.copies < 0 {
		return errors.New("its merged or repeated cells stand for far more than it holds")
	}
	return nil
}

// walk calls visit for each element that starts in a part. Visit may read the element to its end.
func (a *archive) walk(name string, visit func(*xml.Decoder, xml.StartElement) error) error {
	part := a.parts[strings.ToLower(name)]
	if part == nil {
		return fmt.Errorf("it has no %s", name)
	}
	content, err := part.Open()
	if err != nil {
		return err
	}
	defer content.Close()
	decoder := xml.NewDecoder(content)
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if start, ok := token.(xml.StartElement); ok {
			err = visit(decoder, start)
		}
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
	}
}

// decode reads a small part whole.
func decode[T any](a *archive, name string) (whole T, err error) {
	err = a.walk(name, func(d *xml.Decoder, root xml.StartElement) error { return d.DecodeElement(&whole, &root) })
	return whole, err
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// count reads an attribute that is a whole number, and gives zero for any other.
func count(e xml.StartElement, name string) int {
	n, _ := strconv.Atoi(attribute(e, name))
	return min(max(n, 0), 1<<30)
}

func isTrue(value string) bool { return value == "1" || value == "true" }

// plainNumber shows a number as a spreadsheet does without a format, but never with an exponent.
func plainNumber(x float64) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'g', 15, 64), 64)
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}

// merge is a block of cells that are shown as one.
type merge struct{ rows, columns span }

// finish drops blank rows, and repeats a cell that is merged down over several rows, as a deck's name beside its rooms.
func (a *archive) finish(s *Sheet, merges []merge) error {
	s.Rows = slices.DeleteFunc(s.Rows, func(r Row) bool { return len(r.Cells) == 0 })
	slices.SortStableFunc(s.Rows, func(a, b Row) int { return cmp.Compare(a.Number, b.Number) })
	for _, m := range merges {
		top, found := slices.BinarySearchFunc(s.Rows, m.rows.first, func(r Row, number int) int { return cmp.Compare(r.Number, number) })
		if !found {
			continue
		}
		at, found := s.Rows[top].find(m.columns.first)
		if !found {
			continue
		}
		s.Rows[top].Cells[at].Across = max(0, m.columns.last-m.columns.first)
		cell := s.Rows[top].Cells[at]
		cell.FromAbove = true
		for i := top + 1; i < len(s.Rows) && s.Rows[i].Number <= m.rows.last; i++ {
			if err := a.spend(1); err != nil {
				return err
			}
			s.Rows[i].put(cell)
		}
	}
	return nil
}
