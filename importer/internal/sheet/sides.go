package sheet

import (
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/measure"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/table"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/words"
	"github.com/zonegraph/zonegraph/model"
)

const bothSides = words.Port | words.Starboard

// sideLetters has the ways to write a side that are no words of a header.
var sideLetters = map[string]words.Term{"p": words.Port, "s": words.Starboard, "p/s": bothSides, "p&s": bothSides, "p+s": bothSides}

// side gives what a column such as "Side" says of a row: port, starboard, both or nothing.
func (r rows) side(row table.Row) words.Term {
	for _, cell := range row.Cells {
		c := r.ColumnOf(cell)
		if c.Role != table.Property || !c.Terms.Is(words.Boundary|bothSides|words.Location|words.Position, 0) {
			continue
		}
		said, isLetter := sideLetters[strings.ToLower(strings.ReplaceAll(cell.Text, " ", ""))]
		if !isLetter {
			said = words.Of(cell.Text)
		}
		if said.Is(bothSides, words.Boundary) {
			return said & bothSides
		}
	}
	return 0
}

// onItsSide lets a row's side settle its ends across the ship. One that has a length but no breadth reaches to the centre line.
func (r rows) onItsSide(row table.Row, ends [2]*measure.Place, hasLength bool) [2]*measure.Place {
	if ends != [2]*measure.Place{} || !hasLength {
		r.toStarboard(row, ends[:]...)
		return ends
	}
	switch r.side(row) {
	case words.Port:
		ends[0] = &measure.Place{}
	case words.Starboard:
		ends[1] = &measure.Place{}
	default:
		return ends
	}
	r.report(row, model.Note, "table.sides", "The row names a side but no y, so the zone reaches from the centre line to that side.")
	return ends
}

// toStarboard mirrors places that are distances from the centre line, where the row says that they are to starboard.
func (r rows) toStarboard(row table.Row, places ...*measure.Place) {
	isNoDistance := func(p *measure.Place) bool { return p == nil || p.Open || p.Signed || p.MM < 0 }
	if slices.ContainsFunc(places, isNoDistance) || !slices.ContainsFunc(places, func(p *measure.Place) bool { return p.MM > 0 }) {
		return
	}
	switch r.side(row) {
	case words.Starboard:
		for _, p := range places {
			p.MM = 0 - p.MM
		}
		r.report(row, model.Warning, "table.sides",
			"The row says starboard, so its y was taken for a distance to that side, where y is negative.")
	case bothSides:
		r.report(row, model.Warning, "table.sides",
			"The row names both sides, but its y lies to port alone. Give the other side a row of its own.")
	}
}

// holdsHalfBreadths decides what numbers under "Starboard" and "Port" mean, and warns where they could mean something else.
func (r rows) holdsHalfBreadths() bool {
	starboard, port := r.First(table.Limits[1]), r.First(table.Limits[4])
	if starboard == nil || port == nil || !starboard.Terms.Has(words.Starboard) || !port.Terms.Has(words.Port) {
		return false
	}
	var anyNegative, anyPositive, crossed, mirrored bool
	for _, row := range r.Rows {
		right, errRight := r.Scale(row, starboard).Place(row.Cell(starboard.Index))
		left, errLeft := r.Scale(row, port).Place(row.Cell(port.Index))
		if errRight != nil || errLeft != nil || right.Signed || left.Signed || right.Open || left.Open {
			continue
		}
		anyNegative = anyNegative || right.MM < 0 || left.MM < 0
		anyPositive = anyPositive || right.MM > 0
		crossed = crossed || right.MM > 0 && right.MM >= left.MM
		mirrored = mirrored || right.MM > left.MM && right.MM != -left.MM
	}
	warn := func(format string) {
		r.findings.Add(model.Warning, "table.sides", r.Source(r.Line), format, starboard.Label())
	}
	switch {
	case anyNegative && mirrored:
		warn("By %q, starboard is plus. The numbers were taken as they stand, which is right only if the model's y is the same.")
	case anyNegative || !anyPositive:
	case crossed:
		warn("The numbers under %q were taken for distances to starboard of the centre line, where y is negative. Give them signs to be sure.")
		return true
	default:
		warn("The numbers under %q were taken for y, so they lie to port. If they are distances to starboard, give them a minus.")
	}
	return false
}
