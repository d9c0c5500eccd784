package table

import (
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/words"
)

// Steps parts a path such as SHIP/MVZ1/ER or SHIP > MVZ1 > ER.
func Steps(path string) []string { return trimmedFields(path, `/\>›→`) }

// Listed parts a list such as "SG, ER".
func Listed(list string) []string { return trimmedFields(list, ",;\n、，") }

func trimmedFields(text, marks string) (fields []string) {
	for field := range strings.FieldsFuncSeq(text, func(r rune) bool { return strings.ContainsRune(marks, r) }) {
		if trimmed := strings.TrimSpace(field); trimmed != "" {
			fields = append(fields, trimmed)
		}
	}
	return fields
}

// mostRows reports whether a column has values, and most of the rows that fill it fit.
func (t *Table) mostRows(c *Column, fits func(row Row, text string) bool) bool {
	const sample = 200
	balance := 0
	for _, row := range t.Rows[:min(len(t.Rows), sample)] {
		switch text := row.Cell(c.Index).Text; {
		case text == "":
		case fits(row, text):
			balance++
		default:
			balance--
		}
	}
	return balance > 0
}

// pathColumn finds the column whose paths end in each row's own zone.
func (t *Table) pathColumn(zone *Column) *Column {
	endsInOwn := func(row Row, text string) bool {
		steps := Steps(text)
		return len(steps) > 1 && steps[len(steps)-1] == row.Cell(zone.Index).Text
	}
	return first(t.free(func(c *Column) bool { return c != zone && c.sense != Name && t.mostRows(c, endsInOwn) }))
}

// listsPaths tells the paths of zones from those of items.
func (t *Table) listsPaths(known Known) bool {
	zone := first(t.sensing(Zone))
	if zone == nil {
		return false
	}
	paths := t.pathColumn(zone)
	namesItems := func(c *Column) bool { return c != paths }
	if paths == nil || slices.ContainsFunc(t.sensing(Item), namesItems) {
		return false
	}
	return !paths.mostlyText(known.IsItem) && len(t.matchedItems(known)) == 0
}

// judgeParentPaths takes "Ship > Deck 1" under a header such as "Hierarchy" for the zones above the row's own.
func (t *Table) judgeParentPaths() {
	if t.First(Path) != nil || t.has(Parent) {
		return
	}
	isPath := func(text string) bool { return strings.ContainsAny(text, `\>›→`) && len(Steps(text)) > 1 }
	paths := first(t.free(func(c *Column) bool {
		return c.Terms.Is(words.Breakdown|words.Location|words.Item, words.Zone) && c.mostlyText(isPath)
	}))
	if paths != nil && len(t.sensing(Zone, anyID, Name)) > 1 {
		t.give(paths, Path)
		paths.Kept = true
	}
}

// judgeRelatives finds a column of paths, or one that lists the table's own zones as lying in the row's.
func (t *Table) judgeRelatives(zone *Column) {
	if t.First(Path) != nil || t.First(Children) != nil || t.First(Level) != nil {
		return
	}
	t.give(t.pathColumn(zone), Path)
	ids := map[string]bool{}
	for _, cell := range zone.values {
		ids[cell.Text] = true
	}
	listsOthers := func(row Row, text string) bool {
		return !slices.ContainsFunc(Listed(text), func(id string) bool { return !ids[id] || id == row.Cell(zone.Index).Text })
	}
	t.give(first(t.free(func(c *Column) bool { return c.Terms.Is(words.Sub, places) && t.mostRows(c, listsOthers) })), Children)
	for _, c := range slices.Concat(t.With(Path), t.With(Children)) {
		c.Kept = true
	}
}
