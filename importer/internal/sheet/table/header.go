package table

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/grid"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/measure"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/words"
)

// header is one or more rows read as the heads of columns.
type header struct {
	rows    []grid.Row
	columns []*Column
}

// widestHeader bounds the work on a row that may be none.
const widestHeader = 2000

func headerOf(row grid.Row) header {
	h := header{rows: []grid.Row{row}}
	for _, cell := range row.Cells[:min(len(row.Cells), widestHeader)] {
		h.columns = append(h.columns, newColumn(cell))
	}
	return h
}

// HeaderScore says how much a row looks like a header; zero means not at all.
func HeaderScore(row grid.Row) int { return headerOf(row).score(nil) }

// score counts the columns that are understood, if they could make a table.
func (h header) score(choices Choices) (score int) {
	const chosen = 10
	sensed := map[Role]bool{}
	numbers := 0
	for _, c := range h.columns {
		switch {
		case choices.name(c):
			score += chosen
		case c.sense != "":
			score++
			sensed[c.sense] = true
		case measure.IsNumber(grid.Cell{Text: c.Header}):
			numbers++
		}
	}
	standsAlone := sensed[Zone] || sensed[Item] || sensed[Frame] || score >= chosen
	needsMore := sensed[anyID] || sensed[Name] || sensed[Level] || sensed[Spacing]
	if 2*numbers > len(h.columns) || !standsAlone && (!needsMore || score < 2) {
		return 0
	}
	return score
}

// merit counts what is known of the columns.
func (h header) merit() (merit int) {
	for _, c := range h.columns {
		if c.sense != "" {
			merit += 2
		}
		if c.Unit != "" || c.InFrames {
			merit++
		}
		if slices.Contains(extents, c.sense) {
			merit++
		}
	}
	return merit
}

// headerAt reads the first of some rows as a header, with those below it that belong to it.
func headerAt(rows []grid.Row) header {
	const mostRows = 5
	h := headerOf(rows[0])
	for _, next := range rows[1:min(len(rows), mostRows)] {
		joined := h.join(next)
		switch {
		case h.isUnits(next) || h.isAbove(next, joined):
			h = joined
		case h.isNumbering(next) && len(rows) > len(h.rows)+1 || h.isRepeatedBy(next):
			h.rows = append(h.rows, next)
		default:
			return h
		}
	}
	return h
}

func (h header) at(index int) *Column {
	i, found := slices.BinarySearchFunc(h.columns, index, func(c *Column, index int) int { return cmp.Compare(c.Index, index) })
	if !found {
		return nil
	}
	return h.columns[i]
}

// own gives the cells of a row that are not merged down from above.
func own(row grid.Row) []grid.Cell {
	return slices.DeleteFunc(slices.Clone(row.Cells), func(c grid.Cell) bool { return c.FromAbove })
}

func unbracketed(text string) string { return strings.Trim(text, "[]()（） -") }

func isUnitCell(cell grid.Cell) bool {
	symbol := unbracketed(cell.Text)
	if symbol == "" || unicode.IsDigit(rune(symbol[0])) || symbol[0] == '+' || symbol[0] == '.' {
		return false
	}
	return isMeasure(symbol) && len(words.Split(symbol)) <= 3 || meansFrames(symbol)
}

func isBracketed(cell grid.Cell) bool {
	opens := strings.HasPrefix(cell.Text, "[") || strings.HasPrefix(cell.Text, "(") || strings.HasPrefix(cell.Text, "（")
	return opens && !measure.IsNumber(cell)
}

func (c *Column) isKey() bool {
	return c != nil && slices.Contains([]Role{Zone, Item, Name, anyID}, c.sense)
}

// isUnits reports whether a row holds nothing but units.
func (h header) isUnits(row grid.Row) bool {
	const longest = 6
	cells := own(row)
	for _, cell := range cells {
		symbol := unbracketed(cell.Text)
		c := h.at(cell.Column)
		if symbol == "" || words.Of(symbol) == words.Unit {
			continue
		}
		isUnderKey := c.isKey() && !c.Terms.Has(words.Area)
		mayBeUnit := c != nil && words.Of(symbol) == 0 && len(symbol) <= longest && !strings.ContainsAny(symbol[:1], "0123456789")
		if isUnderKey || !isUnitCell(cell) && !mayBeUnit && !isBracketed(cell) {
			return false
		}
	}
	isWritten := func(cell grid.Cell) bool { return unbracketed(cell.Text) != "" || cell.Broken }
	return slices.ContainsFunc(cells, isUnitCell) || len(cells) > 1 && !slices.ContainsFunc(cells, isWritten)
}

// isAbove reports whether a row is the lower half of the header, given what they would make together.
func (h header) isAbove(row grid.Row, joined header) bool {
	cells := own(row)
	if len(cells) == 0 || !row.Follows(h.rows[len(h.rows)-1]) || slices.ContainsFunc(cells, measure.IsNumber) {
		return false
	}
	known, spanned := 0, 0
	for _, cell := range cells {
		if isUnitCell(cell) || termsOf(newColumn(cell).Title) != 0 {
			known++
		}
		if h.at(cell.Column) == nil {
			spanned++
		}
	}
	isTitle := len(h.columns) == 1 && h.columns[0].Index <= cells[0].Column
	keyIsBlank := slices.ContainsFunc(h.columns, func(c *Column) bool {
		return c.isKey() && (row.Cell(c.Index).Text == "" || row.Cell(c.Index).FromAbove)
	})
	// A zone called TOP or AFT that has no name yet is a row of data.
	isLoneID := len(cells) == 1 && h.at(cells[0].Column).isKey()
	switch {
	case isTitle || isLoneID || joined.merit() <= headerOf(grid.Row{Cells: cells}).merit():
		return false
	case spanned > 0 && keyIsBlank:
		return joined.merit() >= h.merit()
	}
	return (spanned > 0 || keyIsBlank) && 2*known >= len(cells) && joined.merit() > h.merit()
}

// isNumbering knows the row 1, 2, 3 that forms have under their header.
func (h header) isNumbering(row grid.Row) bool {
	for i, cell := range row.Cells {
		if unbracketed(cell.Text) != strconv.Itoa(i+1) {
			return false
		}
	}
	return len(row.Cells) >= max(3, len(h.columns))
}

// isRepeatedBy knows the header on each printed page, and the same header in a second language.
func (h header) isRepeatedBy(row grid.Row) bool {
	sameText := func(a, b grid.Cell) bool { return a.Text == b.Text && a.Column == b.Column }
	if slices.ContainsFunc(h.rows, func(r grid.Row) bool { return slices.EqualFunc(r.Cells, row.Cells, sameText) }) {
		return true
	}
	if !row.Follows(h.rows[len(h.rows)-1]) || slices.ContainsFunc(row.Cells, measure.IsNumber) {
		return false
	}
	alike := 0
	for _, cell := range row.Cells {
		if c := h.at(cell.Column); c != nil && c.sense != "" && c.sense == newColumn(cell).sense {
			alike++
		}
	}
	return alike >= 2 && 2*alike >= len(row.Cells)
}

// join reads a row as further words of the header. A head reaches over the columns that it is merged with or,
// as CSV has no merges, over the blank ones to its right.
func (h header) join(row grid.Row) header {
	columns := map[int]*Column{}
	for _, c := range h.columns {
		columns[c.Index] = c
	}
	var above *Column
	next, last := 0, -1
	for _, cell := range own(row) {
		for ; next < len(h.columns) && h.columns[next].Index <= cell.Column; next++ {
			above = h.columns[next]
		}
		if above != nil && cell.Column > above.Index+above.across && (above.across > 0 || cell.Column != last+1 || last < above.Index) {
			above = nil
		}
		last = cell.Column
		columns[cell.Column] = joinColumn(above, cell)
	}
	byIndex := func(a, b *Column) int { return cmp.Compare(a.Index, b.Index) }
	return header{rows: append(slices.Clone(h.rows), row), columns: slices.SortedFunc(maps.Values(columns), byIndex)}
}

func joinColumn(above *Column, cell grid.Cell) *Column {
	lower := newColumn(cell)
	if above == nil {
		return lower
	}
	c := &Column{Index: cell.Column, Header: above.Header + " " + cell.Text, Title: above.Title, Role: Property, across: cell.Across}
	symbol := unbracketed(cell.Text)
	if isUnitCell(cell) && (above.sense != Parent && above.Terms != words.Location) || isBracketed(cell) || symbol == "" {
		c.Unit = cmp.Or(above.Unit, symbol)
		c.understand(above.Terms)
		return c
	}
	c.Title += " " + lower.Title
	c.Unit = cmp.Or(lower.Unit, above.Unit)
	c.understand(termsOf(c.Title))
	if c.sense == "" && lower.sense != "" && !lower.isBareEnd() && !above.Terms.Has(words.Mass|words.Volume) {
		c.Title = lower.Title
		c.understand(lower.Terms)
	}
	return c
}
