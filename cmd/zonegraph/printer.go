package main

import (
	"bufio"
	"bytes"
	"cmp"
	"io"
	"math"
	"strings"

	"github.com/klauspost/compress/s2"

	"github.com/zonegraph/zonegraph/internal/app/tabular"
)

// printer is show for rows that are too many to hold. It takes objects if the format is JSON, and rows otherwise.
type printer struct {
	format    format
	out       *bufio.Writer
	array     *tabular.Array
	csv       *tabular.CSV
	table     *table
	hasHeader bool
}

func (a *app) newPrinter() *printer {
	out := bufio.NewWriterSize(a.stdout, 64<<10)
	return &printer{format: a.format, out: out, array: tabular.NewArray(out, true), csv: tabular.NewCSV(out), table: newTable()}
}

func (p *printer) addObject(object any) error { return p.array.Add(object) }

func (p *printer) addRow(header []string, cells []tabular.Cell) error {
	return cmp.Or(p.start(header), p.addLine(cells))
}

func (p *printer) start(header []string) error {
	if p.hasHeader {
		return nil
	}
	p.hasHeader = true
	return p.addLine(tabular.Texts(header...))
}

func (p *printer) addLine(cells []tabular.Cell) error {
	if p.format == "csv" {
		return p.csv.Add(cells)
	}
	return p.table.add(cells)
}

// finish is called only once all rows have come.
func (p *printer) finish(header []string) error {
	switch p.format {
	case "json":
		return cmp.Or(p.array.Close(), p.out.WriteByte('\n'), p.out.Flush())
	case "csv":
		return cmp.Or(p.start(header), p.csv.Close(), p.out.Flush())
	}
	return cmp.Or(p.start(header), p.table.print(p.out), p.out.Flush())
}

// table keeps its lines, compressed, until the widths of the columns are known.
type table struct {
	widths []int
	// lines has tabs between the cells, which have no control characters.
	lines      bytes.Buffer
	compressor *s2.Writer
}

func newTable() *table {
	t := &table{}
	t.compressor = s2.NewWriter(&t.lines, s2.WriterConcurrency(1), s2.WriterBlockSize(64<<10))
	return t
}

func (t *table) add(cells []tabular.Cell) error {
	const widest = 60
	t.widths = append(t.widths, make([]int, max(0, len(cells)-len(t.widths)))...)
	texts := make([]string, len(cells))
	for i, cell := range cells {
		texts[i] = printable(cell.Text)
		t.widths[i] = min(max(t.widths[i], columnsOf(texts[i])), widest)
	}
	_, err := io.WriteString(t.compressor, strings.Join(texts, "\t")+"\n")
	return err
}

func (t *table) print(out *bufio.Writer) error {
	if err := t.compressor.Close(); err != nil {
		return err
	}
	t.widths = append(t.widths, 0) // for the one empty text of a line with no cells
	lines := bufio.NewScanner(s2.NewReader(&t.lines))
	lines.Buffer(nil, math.MaxInt)
	for lines.Scan() {
		var line strings.Builder
		for i, text := range strings.Split(lines.Text(), "\t") {
			line.WriteString(text + strings.Repeat(" ", max(0, t.widths[i]-columnsOf(text))+2))
		}
		if _, err := out.WriteString(strings.TrimRight(line.String(), " ") + "\n"); err != nil {
			return err
		}
	}
	return lines.Err()
}
