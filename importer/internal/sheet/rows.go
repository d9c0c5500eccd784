package sheet

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"regexp"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/grid"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/measure"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/table"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/words"
	"github.com/zonegraph/zonegraph/internal/unit"
	"github.com/zonegraph/zonegraph/model"
)

// rows reads the rows of a judged table.
type rows struct {
	*table.Table
	known    view
	findings *model.Findings
}

func (r rows) report(row table.Row, severity model.Severity, rule, format string, args ...any) {
	r.findings.Add(severity, rule, r.Source(row.Number), format, args...)
}

// leaveOut reports a row that is of no use, and counts it.
func (r rows) leaveOut(row table.Row, severity model.Severity, rule, format string, args ...any) {
	r.LeftOut++
	r.report(row, severity, rule, format, args...)
}

func (r rows) leaveOutHeading(row table.Row) {
	r.leaveOut(row, model.Note, "table.heading", "The row %.60q was taken for a heading, and left out.", row.Heading)
}

func (r rows) reportMark(row table.Row, cell grid.Cell) {
	number, _ := r.Notation.Number(cell)
	if !number.Guessed {
		r.report(row, model.Warning, "table.number",
			"Nothing in the table says whether the mark in %q is decimal or groups thousands. Write it with a unit and no such mark.", cell.Text)
		return
	}
	r.report(row, model.Warning, "table.number",
		"Nothing in the table says whether the mark in %q is decimal or groups thousands; it was read as %g.", cell.Text, number.Value)
}

func (r rows) reportDoubts(row table.Row, cell grid.Cell, c *table.Column, place measure.Place) {
	if place.Doubts&measure.UnclearMark != 0 {
		r.reportMark(row, cell)
	}
	if place.Doubts&measure.NoUnit != 0 {
		r.report(row, model.Warning, "table.unit",
			"%q states no unit, so millimetres are assumed. Name one in the header, as in \"%[1]s [m]\".", c.Label())
	}
	if place.Doubts&measure.UnclearOffset != 0 {
		r.report(row, model.Warning, "table.offset",
			"The offset in %q states no unit; it was read as %.10g mm. Write the unit after it.", cell.Text, place.MM)
	}
}

func unreadable(cell grid.Cell, c *table.Column, why error) error {
	return fmt.Errorf("%q under %q %w", cell.Text, c.Label(), why)
}

func isBlank(cell grid.Cell) bool { return !cell.Broken && measure.IsNothing(cell.Text) }

// place reads the cell with a role, and adds the offset beside it. It gives nil for a cell that is blank.
func (r rows) place(row table.Row, role table.Role) (*measure.Place, error) {
	cell, c := r.Cell(row, role)
	if isBlank(cell) {
		return nil, nil
	}
	place, err := r.placeOf(cell, c, r.Scale(row, c))
	if err != nil {
		return nil, unreadable(cell, c, err)
	}
	r.reportDoubts(row, cell, c, place)
	cell, c = r.Cell(row, table.Offsets[role])
	if isBlank(cell) {
		return &place, nil
	}
	scale := measure.Scale{Notation: r.Notation, Unit: c.Unit}
	read := scale.Length
	if c.Unit == "" {
		read = scale.Offset
	}
	offset, err := read(cell)
	if err != nil {
		return nil, unreadable(cell, c, err)
	}
	r.reportDoubts(row, cell, c, offset)
	place.MM += offset.MM
	return &place, nil
}

// placeOf also reads a deck's name as a height.
func (r rows) placeOf(cell grid.Cell, c *table.Column, scale measure.Scale) (measure.Place, error) {
	if scale.Axis != 2 {
		return scale.Place(cell)
	}
	if height, isDeck := r.known.decks.place(cell.Text, c, scale); isDeck {
		height.Typed = cell.Text
		return height, nil
	}
	place, err := scale.Place(cell)
	namesDecks := c.Terms.Has(words.Deck) && c.Unit == "" && !c.Terms.Has(words.Height) && !c.Chosen && !c.Terms.Has(words.Z)
	if err != nil && words.Among(cell.Text).Has(words.Deck) || namesDecks && (err != nil || place.Doubts&measure.NoUnit != 0) {
		return place, errors.New(`is no deck of known height; list the decks in a table with "Deck" and "Height above BL [m]"`)
	}
	return place, err
}

// mangled matches what a spreadsheet makes of ids such as 1-35, 3/4 and 12E3, once it is saved as text.
var mangled = regexp.MustCompile(`(?i)^(` +
	`(\d{1,2}[-. ]+)?(jan|feb|m[aä]r|mrz|apr|ma[yi]|ju[nl]|aug|sep|o[ck]t|nov|de[czs]|` +
	`янв|фев|мар|апр|май|июн|июл|авг|сен|окт|ноя|дек)\.?([-. ]+\d{2})?|` +
	`(19|20)\d\d-\d\d-\d\d( 00:00:00)?|\d\d?[./]\d\d?[./](19|20)\d\d|\d\d?[月월] ?\d\d?[日일]|\d[.,]\d+E\+\d+)$`)

// id reads a cell that names something, and warns if a spreadsheet has changed it.
func (r rows) id(row table.Row, role table.Role) string {
	cell, c := r.Cell(row, role)
	r.checkID(row, cell, c)
	return cell.Text
}

func (r rows) checkID(row table.Row, cell grid.Cell, c *table.Column) {
	if cell.IsDate || len(cell.Text) >= len("1-Jan") && mangled.MatchString(cell.Text) {
		r.report(row, model.Warning, "table.date-id",
			"%q under %q looks like an id that a spreadsheet turned into a date or a number. Format the column as text, and type it again.",
			cell.Text, c.Label())
	}
}

// isGrouped reports whether a column is written once for each run of rows, so that a blank means "as above".
func (r rows) isGrouped(c *table.Column) bool {
	last, isFirst := "", true
	for _, row := range r.Rows {
		cell := row.Cell(c.Index)
		if row.Heading != "" && cell.Text == "" || cell.FromAbove {
			continue
		}
		if cell.Text == last && (isFirst || last != "") {
			return false
		}
		last = cell.Text
		isFirst = false
	}
	return true
}

// fillGroups repeats a property that is written once at the head of each run of rows, left of the key, as "Ballast" beside its tanks.
func (r rows) fillGroups(key *table.Column) {
	for _, c := range r.Columns {
		if key == nil || c.Index >= key.Index {
			return
		}
		if c.Role != table.Property || !c.HoldsLabels() || !r.isGrouped(c) {
			continue
		}
		var above grid.Cell
		for i, row := range r.Rows {
			if cell := row.Cell(c.Index); cell.Text != "" || cell.Broken {
				above = cell
			} else if row.Heading == "" && above.Text != "" {
				r.Rows[i].Row = row.With(above)
				r.report(row, model.Note, "table.as-above", "The blank under %q was taken to mean %q, as above.", c.Label(), above.Text)
			}
		}
	}
}

// runs fills the blanks of a column that is grouped and stands left of the key.
type runs struct {
	rows
	role  table.Role
	fills bool
	above string
}

func (r rows) runsOf(role table.Role, key *table.Column) *runs {
	c := r.First(role)
	return &runs{rows: r, role: role, fills: c != nil && key != nil && c.Index < key.Index && r.isGrouped(c)}
}

// next must be called for each row in turn.
func (r *runs) next(row table.Row) (text string, filled bool) {
	cell, _ := r.Cell(row, r.role)
	if cell.Text == "" && !cell.Broken && r.fills {
		return r.above, r.above != ""
	}
	r.above = r.id(row, r.role)
	return r.above, false
}

// properties makes one of each cell whose column has no other meaning.
func (r rows) properties(row table.Row) (properties []model.Property) {
	for _, cell := range row.Cells {
		if c := r.ColumnOf(cell); cell.Text != "" && c.IsProperty() {
			properties = append(properties, r.property(row, cell, c))
		}
	}
	return properties
}

// property reads a number only under a unit or where it is written plainly, so that a code such as 007 stays as it is.
func (r rows) property(row table.Row, cell grid.Cell, c *table.Column) model.Property {
	p := model.Property{Name: cmp.Or(c.Title, fmt.Sprintf("column %d", c.Index+1)), Text: cell.Text, Source: r.Source(row.Number)}
	symbol := c.Unit
	if c.Role == table.Mass || c.Role == table.TotalMass {
		p.Name = string(c.Role)
	}
	if beside := cmp.Or(r.Text(row, table.Unit), r.MassUnit); symbol == "" && c.Terms.Has(words.Mass) && unit.Kilograms(beside) > 0 {
		symbol = beside
	}
	number, ok := r.Notation.Number(cell)
	isDensity := strings.Contains(number.Rest, "/") && unit.KilogramsPerCubicMetre(number.Rest) > 0
	statesUnit := isDensity || unit.Kilograms(number.Rest) > 0 || symbol != "" && number.Rest == symbol
	switch {
	case ok && math.Abs(number.Value) < math.MaxFloat32 && (symbol != "" && number.Rest == "" || statesUnit):
		if number.Guessed {
			r.reportMark(row, cell)
		}
		p.Number = &number.Value
		p.Text = draft.FormatNumber(number.Value)
		p.Unit = cmp.Or(number.Rest, symbol)
	case ok && draft.FormatNumber(number.Value) == cell.Text && !number.Guessed:
		p.Number = &number.Value
	case c.Unit != "":
		p.Name += " (" + c.Unit + ")"
	}
	return p
}
