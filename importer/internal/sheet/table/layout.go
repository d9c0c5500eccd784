package table

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/grid"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/measure"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/words"
)

// Find gives the tables on a sheet, not yet judged. A sheet with any row has at least one, whether or not its header is understood.
func Find(s *grid.Sheet, choices Choices) (tables []*Table) {
	if len(s.Rows) == 0 {
		return nil
	}
	choices = choices.on(s)
	start := firstHeader(s.Rows, choices)
	turned := liesOnItsSide(s.Rows, start, choices)
	if turned {
		s = s.Turned()
		start = 0
	}
	title := s.Rows[:start]
	symbol := ""
	for rest := s.Rows[start:]; len(rest) > 0; {
		h := headerAt(rest)
		var rows, caption []grid.Row
		rows, rest = h.body(rest[len(h.rows):], choices)
		if len(rest) > 0 {
			rows, caption = cutCaption(rows, rest[0])
		}
		symbol = cmp.Or(statedUnit(title), symbol)
		for _, part := range h.sideBySide(choices) {
			t := newTable(s, part, rows)
			t.statedUnit = symbol
			t.title = title
			title = nil
			t.MassUnit = t.statedMassUnit()
			t.choose(choices)
			t.takeAsExported()
			tables = append(tables, t)
		}
		title = caption
	}
	tables[0].turned = turned
	tables[0].alone = len(tables) == 1
	return tables
}

// firstHeader finds the row that is most like a header among the first ones.
func firstHeader(rows []grid.Row, choices Choices) int {
	const searched = 100
	var headers []header
	best, bestScore, widest := 0, 0, 0
	for i := range rows[:min(len(rows), searched)] {
		headers = append(headers, headerAt(rows[i:]))
		widest = max(widest, len(rows[i].Cells))
		if score := headers[i].score(choices); score > bestScore && !isForm(rows[i]) && !isLikeItsNeighbours(rows, i) {
			best = i
			bestScore = score
		}
	}
	// Ids such as AFT or TOP make a row of data look like a header, but a title is seldom as wide as the table.
	for i, h := range headers {
		if i == best && bestScore > 0 {
			break
		}
		score := h.score(choices)
		isAsWide := len(h.columns) >= len(headers[best].columns)
		switch {
		case isForm(rows[i]):
		case bestScore == 0 && isWords(rows[i]) && 3*len(rows[i].Cells) >= 2*widest:
			return i
		case bestScore == 0:
		case score >= 2 && (isAsWide || i+len(h.rows) < best && !rows[best].Follows(rows[best-1])):
			return i
		case isAsWide && isWords(rows[i]) && unbroken(rows[i:best+1]):
			if score > 0 || !headers[best].isMostlyKnown() || bestScore == 1 && i+1 < best {
				return i
			}
		}
	}
	return best
}

// isLikeItsNeighbours knows a row of data by the values that it shares with two rows beside it, such as a type and a remark.
func isLikeItsNeighbours(rows []grid.Row, i int) bool {
	alike := 0
	for _, other := range rows[max(0, i-2):min(len(rows), i+3)] {
		shared := 0
		for _, cell := range own(other) {
			if mine := rows[i].Cell(cell.Column); mine.Text == cell.Text && !mine.FromAbove {
				shared++
			}
		}
		if 2*shared >= len(rows[i].Cells) && shared < len(rows[i].Cells) {
			alike++
		}
	}
	return alike >= 2
}

// isForm knows a row of a title block, such as "Zone:", "ER".
func isForm(row grid.Row) bool {
	isLabel := func(c grid.Cell) bool { return strings.HasSuffix(c.Text, ":") || strings.HasSuffix(c.Text, "：") }
	return len(row.Cells) > 1 && isLabel(row.Cells[0]) && !isLabel(row.Cells[1])
}

func isWords(row grid.Row) bool { return !slices.ContainsFunc(row.Cells, measure.IsNumber) }

func unbroken(rows []grid.Row) bool {
	for i := 1; i < len(rows); i++ {
		if !rows[i].Follows(rows[i-1]) {
			return false
		}
	}
	return true
}

func (h header) isMostlyKnown() bool {
	known := 0
	for _, c := range h.columns {
		if c.Terms != 0 || isMeasure(c.Unit) {
			known++
		}
	}
	return 2*known > len(h.columns)
}

// body takes rows up to the next header, which follows a blank row or a caption. It skips the header where that is repeated.
func (h header) body(rows []grid.Row, choices Choices) (body, rest []grid.Row) {
	// numeric says of each column whether it has held only numbers so far.
	numeric := map[int]bool{}
	for i, row := range rows {
		if h.isRepeatedBy(row) && !h.changesBelow(rows[i:]) {
			continue
		}
		isApart := i > 0 && (!row.Follows(rows[i-1]) || len(rows[i-1].Cells) == 1 && len(h.columns) > 1)
		if isApart && len(row.Cells) > 1 && isWords(row) && (startsTable(rows[i:], choices) || breaksNumbers(row, numeric)) {
			return body, rows[i:]
		}
		for _, cell := range row.Cells {
			if was, seen := numeric[cell.Column]; (was || !seen) && !measure.IsNothing(cell.Text) {
				numeric[cell.Column] = measure.IsNumber(cell)
			}
		}
		body = append(body, row)
	}
	return body, nil
}

// changesBelow reports whether a header's first row is repeated with other units or words under it.
func (h header) changesBelow(rows []grid.Row) bool {
	sameHeader := func(a, b *Column) bool { return a.Header == b.Header }
	return rows[0].Cells[0].Text == h.rows[0].Cells[0].Text && !slices.EqualFunc(headerAt(rows).columns, h.columns, sameHeader)
}

func startsTable(rows []grid.Row, choices Choices) bool {
	h := headerAt(rows)
	return h.score(choices) >= 2 && h.isMostlyKnown() || h.score(choices) >= 3
}

// breaksNumbers reports whether a row has plain words, and no places, in all the columns where those above have numbers.
func breaksNumbers(row grid.Row, numeric map[int]bool) bool {
	broken := 0
	for _, cell := range row.Cells {
		if !numeric[cell.Column] {
			continue
		}
		if !isWordy(cell.Text) || words.Of(cell.Text).Has(words.Datum|words.Shell|words.Aft|words.Forward|words.Port|words.Starboard) {
			return false
		}
		broken++
	}
	return broken >= 2
}

// cutCaption takes off a lone cell that stands apart from a table, and right above the next.
func cutCaption(body []grid.Row, header grid.Row) (rows, caption []grid.Row) {
	last := len(body) - 1
	if last > 0 && len(body[last].Cells) == 1 && !body[last].Follows(body[last-1]) && header.Follows(body[last]) {
		return body[:last], body[last:]
	}
	return body, nil
}

// liesOnItsSide reports whether the headers run down the first column. Ids such as AFT and TOP are not enough for that.
func liesOnItsSide(rows []grid.Row, start int, choices Choices) bool {
	const mostHeaders = 50
	if len(rows) > mostHeaders {
		return false
	}
	var down grid.Row
	for i, row := range rows {
		down.Cells = append(down.Cells, grid.Cell{Column: i, Text: row.Cells[0].Text})
	}
	h := headerOf(down)
	isSure := func(c *Column) bool {
		return c.sense != "" && c.Terms.Has(words.X|words.Y|words.Z|words.Frame|words.Position|words.Parent)
	}
	isOfTheRow := len(h.columns) > 1 && slices.ContainsFunc(h.columns[1:], isSure) && h.isMostlyKnown()
	isWide := len(rows[0].Cells) > 2 && rows[0].Cells[0].Column == rows[len(rows)-1].Cells[0].Column
	return isWide && isOfTheRow && headerAt(rows[start:]).score(choices) < 2 && h.score(choices) >= 2
}

// part is a header with the columns that its table may reach over.
type part struct {
	header
	from, to int
}

// sideBySide divides a header where it starts again, or where a blank column stands between two that are whole.
func (h header) sideBySide(choices Choices) (parts []part) {
	const mostParts = 50
	current := part{header: header{rows: h.rows}, to: math.MaxInt}
	for i, c := range h.columns {
		if i > 0 && len(parts) < mostParts && current.endsBefore(header{columns: h.columns[i:]}, choices) {
			current.to = c.Index
			parts = append(parts, current)
			current = part{header: header{rows: h.rows}, from: c.Index, to: math.MaxInt}
		}
		current.columns = append(current.columns, c)
	}
	return append(parts, current)
}

func (p part) endsBefore(right header, choices Choices) bool {
	next, last := right.columns[0], p.columns[len(p.columns)-1]
	if len(p.columns) < 2 || len(right.columns) < 2 {
		return false
	}
	startsAgain := next.Header == p.columns[0].Header && right.columns[1].Header == p.columns[1].Header && next.sense != ""
	if startsAgain || next.Index <= last.Index+last.across+1 {
		return startsAgain
	}
	hasKey := func(h header, senses ...Role) bool {
		return slices.ContainsFunc(h.columns, func(c *Column) bool { return slices.Contains(senses, c.sense) })
	}
	isFrames := func(h header) bool {
		return h.columns[0].sense == Frame && hasKey(h, Position, Point[0], Spacing) && !hasKey(h, Point[2])
	}
	bothHaveZones := hasKey(p.header, Zone) && hasKey(right, Zone) && (next.sense == Item || next.sense == p.columns[0].sense)
	isStations := words.Among(next.Header).Has(words.Station)
	return p.score(choices) > 0 && (bothHaveZones || isFrames(p.header) || isFrames(right) && !hasKey(p.header, Item) || isStations)
}

func newTable(s *grid.Sheet, p part, rows []grid.Row) *Table {
	t := &Table{Sheet: s, Line: p.rows[0].Number}
	columns := map[int]*Column{}
	for _, c := range p.columns {
		columns[c.Index] = c
		// One head over two columns of places stands for both ends.
		if c.across == 1 && p.at(c.Index+1) == nil && (c.sense == Frame || c.sense.axis() >= 0) {
			second := *c
			second.Index++
			columns[second.Index] = &second
		}
	}
	for _, row := range rows {
		row = row.Between(p.from, p.to)
		if len(row.Cells) == 0 {
			continue
		}
		t.Rows = append(t.Rows, Row{Row: row})
		for _, cell := range row.Cells {
			if columns[cell.Column] == nil {
				columns[cell.Column] = &Column{Index: cell.Column, Role: Property}
			}
			if !measure.IsNothing(cell.Text) {
				columns[cell.Column].values = append(columns[cell.Column].values, cell)
			}
		}
	}
	t.size = len(t.Rows)
	t.Columns = slices.SortedFunc(maps.Values(columns), func(a, b *Column) int { return cmp.Compare(a.Index, b.Index) })
	for _, c := range t.Columns {
		c.hidden = s.Hides(c.Index)
		c.countDistinct()
	}
	return t
}
