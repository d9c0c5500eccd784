package sheet

import (
	"errors"
	"math"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/measure"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/table"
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
		if err == nil && ends[0] != nil && !ends[0].Open && ends[1] == nil {
			ends[1], err = r.farEnd(row, axis, *ends[0])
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

// farEnd adds a row's size to its least limit. It gives nil if the row has no size.
func (r rows) farEnd(row table.Row, axis int, start measure.Place) (*measure.Place, error) {
	if cell, _ := r.Cell(row, table.Sizes[axis]); isBlank(cell) {
		return nil, nil
	}
	size, err := r.length(row, table.Sizes[axis])
	start.MM += size
	return &start, err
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
			ends = r.onItsSide(row, ends, limits[0] != nil || limits[3] != nil)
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
