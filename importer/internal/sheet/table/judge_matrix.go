package table

import (
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/measure"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/words"
	"github.com/zonegraph/zonegraph/model"
)

var (
	ticks = []string{"x", "х", "×", "✓", "✔", "√", "v", "●", "•", "■", "○", "o", "+", "*", "1", "y", "yes", "true", "да", "ja", "예", "是"}
	// crosses are written where a row is not in a zone.
	crosses = []string{"0", "n", "no", "false", "нет", "nein", "nei", "아니오", "否"}
)

// IsTick reports whether a cell of a matrix says yes, and whether it says either yes or no.
func IsTick(text string) (ticked, understood bool) {
	text = strings.ToLower(text)
	ticked = slices.Contains(ticks, text)
	return ticked, ticked || slices.Contains(crosses, text) || measure.IsNothing(text)
}

// tickColumns lists those that a zone heads, and that hold ticks or nothing.
func (t *Table) tickColumns(known Known) []*Column {
	return t.free(func(c *Column) bool { return known.IsZone(c.Header) && c.holdsTicks() })
}

func (c *Column) holdsTicks() bool {
	isUnderstood := func(text string) bool {
		_, understood := IsTick(text)
		return understood
	}
	return len(c.values) == 0 || c.mostlyText(isUnderstood)
}

// doubtItemHeaders knows a matrix with a row for each zone and a column for each item.
func (t *Table) doubtItemHeaders(known Known) {
	columns := t.free(func(c *Column) bool {
		return len(c.values) > 0 && (c.holdsTicks() || c.isNumeric()) && known.IsItem(c.Header)
	})
	if len(columns) > 1 {
		t.doubt(model.Warning, "table.kind",
			"Headers such as %q name items, but became properties of the zones, and no item was located. Give each item a row instead.",
			columns[0].Header)
	}
}

// judgeTicks needs two such columns, since one may be a property that happens to be called as a zone is.
func (t *Table) judgeTicks(known Known) {
	if len(t.tickColumns(known))+len(t.With(Tick)) < 2 {
		return
	}
	for _, c := range t.free(func(c *Column) bool { return known.IsZone(c.Header) }) {
		t.give(c, Tick)
	}
}

// judgeMoreItems finds "Equipment 2" and "Equipment 3" beside "Equipment 1".
func (t *Table) judgeMoreItems(known Known) {
	item := t.First(Item)
	if item == nil || item.Chosen {
		return
	}
	stem := func(c *Column) string { return strings.TrimRight(words.Squeeze(c.Header), "0123456789") }
	last := item.Index
	for _, c := range t.Columns[t.position(item.Index)+1:] {
		isAlike := c.Header != item.Header && stem(c) == stem(item) || c.Header == ""
		if c.Index != last+1 || !isAlike || len(c.values) > 0 && !c.mostlyText(known.IsItem) {
			return
		}
		// Without a header, a name or a part number may only describe the item beside it.
		if c.Header == "" && !c.mostlyText(known.IsTag) {
			return
		}
		t.give(c, MoreItems)
		last = c.Index
	}
}
