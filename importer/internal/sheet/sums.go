package sheet

import (
	"cmp"
	"math"
	"slices"
	"sort"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/table"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/words"
	"github.com/zonegraph/zonegraph/model"
)

// load is a mass with its moments, in the units of its table.
type load struct {
	mass   float64
	moment model.Vec
}

// dropSums leaves out the rows of a weight list that add others up under any name, such as "Lightship", since they would count twice.
func (l *itemList) dropSums() {
	i := slices.IndexFunc(l.Columns, func(c *table.Column) bool { return c.Terms.Is(words.Mass, words.Total) })
	if i < 0 {
		return
	}
	// A sum may stand below its rows, or above them.
	for range 2 {
		l.dropSumsOfEarlier(l.Columns[i])
		slices.Reverse(l.Rows)
	}
}

func (l *itemList) dropSumsOfEarlier(masses *table.Column) {
	// totals[n] adds up the first n rows that weigh something.
	totals := []load{{}}
	var last table.Row
	l.Rows = slices.DeleteFunc(l.Rows, func(row table.Row) bool {
		own := l.loadOf(row, masses)
		if !(own.mass > 0) {
			return false
		}
		switch count := rowsSummed(totals, own); {
		case count == 0:
		case l.standsOut(row, last):
			l.leaveOut(row, model.Warning, "table.footer",
				"The row %q has the weight and the centre of the %d rows beside it, and was left out as their total.",
				l.label(row), count)
			return true
		case count > 1:
			l.report(row, model.Warning, "table.footer",
				"The row %q has the weight and the centre of the %d rows beside it. It became an item; if it is their total, call it so.",
				l.label(row), count)
		}
		before := totals[len(totals)-1]
		totals = append(totals, load{before.mass + own.mass, before.moment.Add(own.moment)})
		last = row
		return false
	})
}

func (l *itemList) label(row table.Row) string {
	return cmp.Or(l.Text(row, table.Item), l.Text(row, table.Name))
}

func (l *itemList) loadOf(row table.Row, masses *table.Column) (own load) {
	mass, _ := l.Notation.Number(row.Cell(masses.Index))
	own.mass = mass.Value
	for axis, role := range table.Point {
		if cell, c := l.Cell(row, role); c != nil {
			place, _ := l.Scale(row, c).Place(cell) // one that cannot be read counts as zero
			own.moment[axis] = own.mass * place.MM
		}
	}
	return own
}

// rowsSummed counts the last rows that together have a load's mass and, if it states one, its centre. It gives zero if there are none.
func rowsSummed(totals []load, own load) int {
	const massRounding, centreRoundingMM = 0.001, 60
	end := totals[len(totals)-1]
	start := sort.Search(len(totals), func(i int) bool { return end.mass-totals[i].mass <= own.mass*(1+massRounding) })
	if end.mass-totals[start].mass < own.mass*(1-massRounding) {
		return 0
	}
	off := end.moment.Sub(totals[start].moment).Sub(own.moment).Scale(1 / own.mass)
	if own.moment != (model.Vec{}) && max(math.Abs(off[0]), math.Abs(off[1]), math.Abs(off[2])) > centreRoundingMM {
		return 0
	}
	return len(totals) - 1 - start
}

// standsOut reports whether a row is written as one above the rank of another: without its number, less indented, or with a shorter code.
func (l *itemList) standsOut(row, other table.Row) bool {
	first := other.Cells[0]
	own := row.Cell(first.Column)
	name, _ := l.Cell(row, table.Item)
	otherName, _ := l.Cell(other, table.Item)
	// Group 2 holds 2.1, and group 200 holds 233.
	group := table.OutlineNumber(own.Text) + "."
	if hundreds, found := strings.CutSuffix(own.Text, "00"); found && !strings.HasSuffix(first.Text, "01") {
		group = hundreds
	}
	hasShorterCode := own.Text != first.Text && strings.HasPrefix(first.Text, group)
	return own.Text == "" || hasShorterCode || row.Group < other.Group || name.Indent < otherName.Indent
}
