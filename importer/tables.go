package importer

import (
	"cmp"
	"fmt"
	"math"
	"strings"
	"unicode"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/table"
	"github.com/zonegraph/zonegraph/internal/maths"
	"github.com/zonegraph/zonegraph/internal/unit"
	"github.com/zonegraph/zonegraph/model"
)

// row is a line of a table.
type row struct {
	*table.Table
	table.Row
	findings *model.Findings
}

func (j *job) rows(kind table.Kind) (rows []row) {
	for _, t := range j.tables {
		for _, r := range t.Rows {
			if t.Kind == kind {
				rows = append(rows, row{t, r, &j.Findings})
			}
		}
	}
	return rows
}

func (r row) source() model.Source { return r.Source(r.Row) }

func (r row) text(field table.Field) string { return r.Text(r.Row, field) }

func (r row) report(severity model.Severity, rule, format string, args ...any) {
	r.findings.Add(severity, rule, r.source(), format, args...)
}

func (r row) number(cell table.Cell) (table.Number, bool) {
	number, ok := r.Table.Number(cell)
	if ok && number.Guessed {
		r.report(model.Warning, "table.number", "Nothing in the table says whether the mark in %q is decimal or groups thousands; it was read as %g.", cell.Text, number.Value)
	}
	return number, ok && math.Abs(number.Value) < 1e12
}

// length reads millimetres. The unit may be in the cell, in a column of units, or in the header.
func (r row) length(cell table.Cell, column table.Column) (float64, error) {
	number, ok := r.number(cell)
	if !ok {
		return 0, fmt.Errorf("%q under %q is not a length", cell.Text, column.Title)
	}
	name := cmp.Or(number.Rest, column.Unit, r.text(table.Unit))
	if name == "" {
		r.report(model.Warning, "table.unit", "%q states no unit, so millimetres are assumed. Name one in the header, as in \"%[1]s [m]\".", column.Title)
		return number.Value, nil
	}
	if u := unit.Named(name); u.Quantity == unit.Length {
		return number.Value * u.Factor, nil
	}
	return 0, fmt.Errorf("%q under %q is not a unit of length; use mm, cm, m, in or ft", name, column.Title)
}

// properties makes one of each cell whose column has no other meaning. Only a column with a unit, or a
// workbook's own number, is read as a number, so that a code such as 007 stays as it is.
func (r row) properties() (properties []model.Property) {
	for i, cell := range r.Cells {
		column := table.Column{}
		if i < len(r.Columns) {
			column = r.Columns[i]
		}
		if cell.Text == "" || column.Field != "" {
			continue
		}
		p := model.Property{Name: cmp.Or(column.Title, fmt.Sprintf("column %d", i+1)), Text: cell.Text, Source: r.source()}
		if number, ok := r.Table.Number(cell); ok && (column.Unit != "" && number.Rest == "" || unit.Named(number.Rest).Quantity == unit.Mass) {
			r.number(cell)
			p.Number, p.Text, p.Unit = &number.Value, formatNumber(number.Value), cmp.Or(number.Rest, column.Unit)
		} else if ok && formatNumber(number.Value) == cell.Text && !number.Guessed {
			p.Number = &number.Value
		} else if column.Unit != "" {
			p.Name += " (" + column.Unit + ")"
		}
		properties = append(properties, p)
	}
	return properties
}

// cutFramePrefix takes off FR, Frame, Spt or #.
func cutFramePrefix(text string) (rest string, found bool) {
	lower := strings.ToLower(text)
	for _, prefix := range []string{"frame", "spant", "spt", "frm", "fr", "f", "#"} {
		if rest, found = strings.CutPrefix(lower, prefix); found {
			return strings.TrimLeftFunc(rest, func(r rune) bool { return unicode.IsSpace(r) || r == '.' || r == '#' }), true
		}
	}
	return text, false
}

// position reads a length, or a frame and an offset in millimetres such as FR35+200.
func (r row) position(cell table.Cell, column table.Column, frames model.Frames) (float64, error) {
	text, inFrames := cutFramePrefix(cell.Text)
	if !inFrames && !column.InFrames {
		return r.length(cell, column)
	}
	frame, ok := r.Table.Number(table.Cell{Text: text})
	offset := 0.0
	if rest := strings.ReplaceAll(frame.Rest, " ", ""); ok && rest != "" {
		var err error
		if offset, err = r.length(table.Cell{Text: rest}, table.Column{Title: column.Title, Unit: "mm"}); err != nil || rest[0] != '+' && rest[0] != '-' {
			ok = false
		}
	}
	x, known := frames.X(frame.Value)
	switch {
	case !ok:
		return 0, fmt.Errorf("%q under %q is not a frame such as FR35 or FR35+200", cell.Text, column.Title)
	case len(frames) == 0:
		return 0, fmt.Errorf("%q is a frame, but the input has no frames; add a table with the headers frame and position", cell.Text)
	case !known:
		return 0, fmt.Errorf("%q is beyond the frames, which run from %g to %g", cell.Text, frames[0].Number, frames[len(frames)-1].Number)
	}
	return x + offset, nil
}

// readFrames takes a table of frames or, without one, what the Part 51 records give.
func (j *job) readFrames() error {
	if len(j.Maths.Contexts) > 0 {
		var from model.Identity
		if j.Frames, from = maths.NewSet(&j.Maths).FindFrames(j.Bounds()); j.Frames != nil {
			j.Findings.Add(model.Note, "51.frames", from.Source, "Frames are taken from %s (%s), unless a table gives them.", from.ID, from.Name)
		}
	}
	rows := j.rows(table.Frames)
	var frames model.Frames
	for _, r := range rows {
		text, _ := cutFramePrefix(r.text(table.Frame))
		number, ok := r.Table.Number(table.Cell{Text: text})
		x, err := r.length(r.Cell(r.Index(table.Position)), r.Columns[r.Index(table.Position)])
		switch {
		case !ok || number.Rest != "":
			r.report(model.Error, "table.frame", "%q is not a frame number, so the row is left out.", r.text(table.Frame))
		case err != nil:
			r.report(model.Error, "table.frame", "Frame %g is left out: %s.", number.Value, err)
		default:
			frames = append(frames, model.Frame{Number: number.Value, X: x})
		}
		if len(r.properties()) > 0 {
			r.report(model.Note, "table.frame", "A frame keeps its number and position; the row's other cells are not stored.")
		}
	}
	if frames = maths.EveryFrame(frames); frames != nil {
		j.Frames = frames
	} else if len(rows) > 0 {
		rows[0].report(model.Error, "table.frame", "The frames are left out: there must be two or more, each once, with positions that rise or fall throughout.")
	}
	return nil
}
