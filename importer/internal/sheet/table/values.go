package table

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/grid"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/measure"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/words"
)

func (c *Column) countDistinct() {
	if c.sense == "" {
		return
	}
	seen := map[string]bool{}
	for _, cell := range c.values {
		seen[cell.Text] = true
	}
	c.distinct = len(seen)
}

// share gives the fraction of a column's values that fit, judged by an even sample.
func (c *Column) share(fits func(grid.Cell) bool) float64 {
	const sample = 200
	fitting, tried := 0, 0
	for i := 0; i < len(c.values); i += 1 + len(c.values)/sample {
		tried++
		if fits(c.values[i]) {
			fitting++
		}
	}
	return float64(fitting) / float64(max(tried, 1))
}

func (c *Column) mostly(fits func(grid.Cell) bool) bool { return c.share(fits) >= 0.5 }

func (c *Column) mostlyText(fits func(string) bool) bool {
	return c.mostly(func(cell grid.Cell) bool { return fits(cell.Text) })
}

func (c *Column) isNumeric() bool { return c.share(measure.IsNumber) > 0.5 }

func (c *Column) hasRepeats() bool { return c.distinct < len(c.values) }

// isWordy tells a name from a code: it has a word in lower case, or in a script without case.
func isWordy(text string) bool {
	return slices.ContainsFunc(words.Split(text), func(word string) bool {
		letters := []rune(word)
		last := letters[len(letters)-1]
		return len(letters) >= 4 && unicode.IsLower(last) || len(letters) >= 2 && unicode.In(last, unicode.Han, unicode.Hangul)
	})
}

// isName also accepts a name in capitals, if it has several words.
func isName(text string) bool {
	isLong := func(word string) bool { return len([]rune(word)) >= 4 }
	return isWordy(text) || strings.Contains(text, " ") && slices.ContainsFunc(words.Split(text), isLong)
}

func (c *Column) holdsNames() bool { return c.mostlyText(isName) }

// HoldsLabels reports whether it has several names, and each only once.
func (c *Column) HoldsLabels() bool {
	seen := map[string]bool{}
	for _, cell := range c.values {
		seen[cell.Text] = true
	}
	return len(seen) > 1 && len(seen) == len(c.values) && c.holdsNames()
}

// isCounter reports whether the values only count the rows. They may start again under a heading.
func (c *Column) isCounter() bool {
	last, counted := 0, 0
	for _, cell := range c.values {
		n, err := strconv.Atoi(strings.TrimSuffix(cell.Text, "."))
		switch {
		case err != nil:
		case strings.HasPrefix(cell.Text, "0") || n != 1 && (last == 0 || n <= last || n > last+3):
			return false
		default:
			last = n
			counted++
		}
	}
	return 2*counted > len(c.values)
}

// holdsAmounts is true of an "Area" that is in square metres, though its header does not say so.
func (c *Column) holdsAmounts() bool {
	return c.Terms == words.Area && c.mostly(func(cell grid.Cell) bool {
		number, ok := measure.Notation{}.Number(cell)
		return ok && (number.Rest == "" || isMeasure(number.Rest))
	})
}

// holdsDepths reports whether the values could be the depths of a tree in preorder, and whether they could be decks too.
func (c *Column) holdsDepths() (could, unclear bool) {
	top, last := 0, 0
	tops, falls := 0, 0
	for i, cell := range c.values {
		n, err := strconv.Atoi(cell.Text)
		if i == 0 {
			top = n
			last = n
		}
		if err != nil || top > 1 || n < top || n > last+1 {
			return false, false
		}
		if n == top {
			tops++
		}
		if n < last {
			falls++
		}
		last = n
	}
	return tops < len(c.values) && (tops == 1 || falls > 0), falls == 0
}

// OutlineParent gives 1.2 for 1.2.3, 1 for 1.2, and nothing for 1 or for what is no outline number.
func OutlineParent(number string) string {
	number = OutlineNumber(number)
	return number[:max(0, strings.LastIndex(number, "."))]
}

// OutlineNumber writes 1.2. and 1.2.0 as 1.2.
func OutlineNumber(number string) string {
	number = strings.TrimSuffix(number, ".")
	for strings.HasSuffix(number, ".0") {
		number = strings.TrimSuffix(number, ".0")
	}
	return number
}

// holdsOutline reports whether some values have dots, and most of those have their parent above them.
func (c *Column) holdsOutline() bool {
	seen := map[string]bool{}
	dotted, placed := 0, 0
	for _, cell := range c.values {
		if parent := OutlineParent(cell.Text); parent != "" {
			dotted++
			if seen[parent] {
				placed++
			}
		}
		seen[OutlineNumber(cell.Text)] = true
	}
	return placed > 0 && 4*placed >= 3*dotted
}

// holdsRanges reports whether most values are two places. Sure asks that they say that they are frames.
func (c *Column) holdsRanges(axis int, sure bool) bool {
	scale := measure.Scale{Axis: axis, InFrames: c.InFrames}
	return c.mostly(func(cell grid.Cell) bool {
		if cell.IsNumber || cell.IsDate {
			return cell.IsDate && c.InFrames
		}
		ends, err := scale.Range(cell)
		return err == nil && (!sure || ends[0].Frame != nil && (words.Among(cell.Text).Has(words.Frame) || cell.Text[0] == '#'))
	})
}

func (c *Column) holdsPlaces(axis int) bool {
	scale := measure.Scale{Axis: axis, InFrames: c.InFrames}
	return len(c.values) == 0 || c.mostly(func(cell grid.Cell) bool {
		_, err := scale.Place(cell)
		return err == nil
	})
}

// holdsSmallWholes is true of what may be frame numbers.
func (c *Column) holdsSmallWholes() bool {
	const mostFrames = 500
	return c.share(measure.IsNumber) > 0 && c.share(func(cell grid.Cell) bool {
		number, ok := measure.Notation{}.Number(cell)
		isWhole := ok && number.Rest == "" && number.Value == math.Trunc(number.Value)
		return isWhole && math.Abs(number.Value) < mostFrames || measure.NamesFrame(cell.Text)
	}) == 1
}

func (c *Column) rises() bool {
	last := math.Inf(-1)
	for _, cell := range c.values {
		number, ok := measure.Notation{}.Number(cell)
		if !ok || number.Value <= last {
			return false
		}
		last = number.Value
	}
	return len(c.values) > 1
}

// references counts the values that other rows, or other parts of the input, use to name a row.
func (t *Table) references(c *Column, known Known) (count int) {
	lineOf := map[string]int{}
	for _, row := range t.Rows {
		if text := row.Cell(c.Index).Text; !measure.IsNothing(text) {
			lineOf[text] = row.Number
		}
	}
	for text := range lineOf {
		if known.IsMentioned(text) {
			count++
		}
	}
	for _, row := range t.Rows {
		for _, cell := range row.Cells {
			line, found := lineOf[cell.Text]
			if !found || cell.Column == c.Index || line == row.Number {
				continue
			}
			// A number may recur by chance.
			if t.ColumnOf(cell).sense == Parent || !measure.IsNumber(cell) {
				count++
			}
		}
	}
	return count
}
