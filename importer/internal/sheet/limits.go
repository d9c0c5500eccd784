package sheet

import (
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/grid"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/measure"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/table"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/words"
	"github.com/zonegraph/zonegraph/model"
)

// ends reads the two ends along an axis, from a range or from two columns. One that is not given is nil.
func (r rows) ends(row table.Row, axis int) (ends [2]*measure.Place, err error) {
	cell, c := r.Cell(row, table.Ranges[axis])
	if isBlank(cell) {
		var errGreatest error
		ends[0], err = r.place(row, table.Limits[axis])
		ends[1], errGreatest = r.place(row, table.Limits[axis+3])
		if err == nil {
			err = errGreatest
		}
		return ends, err
	}
	both, err := r.Scale(row, c).Range(cell)
	if err != nil {
		return ends, unreadable(cell, c, err)
	}
	for i := range both {
		r.reportDoubts(row, cell, c, both[i])
		ends[i] = &both[i]
	}
	return ends, nil
}

// limits gives none if any cannot be read. With halfBreadths, a number under starboard is a distance from the centre line.
func (r rows) limits(row table.Row, halfBreadths bool) (limits [6]*draft.Limit, err error) {
	for axis := range 3 {
		ends, err := r.ends(row, axis)
		if err != nil {
			return [6]*draft.Limit{}, err
		}
		if axis == 1 && halfBreadths && ends[0] != nil && !ends[0].Signed {
			ends[0].MM = -math.Abs(ends[0].MM)
		}
		if axis == 1 {
			r.toStarboard(row, ends[:]...)
		}
		isOpen := func(i, end int) bool { return ends[i] != nil && ends[i].Open && ends[i].End == end }
		switch {
		case isOpen(0, 1) && isOpen(1, 1), isOpen(0, -1) && isOpen(1, -1):
			return [6]*draft.Limit{}, errors.New("two opposite limits are the same")
		case isOpen(0, 1), isOpen(1, -1):
			ends[0], ends[1] = ends[1], ends[0]
		case axis == 1 && isOpen(1, 0) && ends[0] != nil && ends[0].MM < 0 && ends[0].Signed:
			// "SB 2.5 to shell" is a wing on that side.
			ends[0], ends[1] = ends[1], ends[0]
		}
		for i, end := range ends {
			if end != nil && !end.Open {
				limits[axis+3*i] = &end.Limit
			}
		}
	}
	return limits, nil
}

// toStarboard mirrors places that are distances from the centre line, where a column such as "Side" says that they are to starboard.
func (r rows) toStarboard(row table.Row, places ...*measure.Place) {
	saysStarboard := func(cell grid.Cell) bool {
		c := r.ColumnOf(cell)
		isSide := c.Role == table.Property && c.Terms.Is(words.Boundary|words.Port|words.Starboard|words.Location, 0)
		return isSide && (strings.EqualFold(cell.Text, "s") || words.Word(cell.Text) == words.Starboard)
	}
	isNoDistance := func(p *measure.Place) bool { return p == nil || p.Open || p.Signed || p.MM < 0 }
	if slices.ContainsFunc(places, isNoDistance) || !slices.ContainsFunc(row.Cells, saysStarboard) {
		return
	}
	for _, p := range places {
		p.MM = 0 - p.MM
	}
	r.report(row, model.Warning, "table.sides", "The row says starboard, so its y was taken for a distance to that side, where y is negative.")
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
