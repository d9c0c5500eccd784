package table

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/measure"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/words"
	"github.com/zonegraph/zonegraph/model"
)

// corners matches the six numbers of a box in one cell.
var corners = regexp.MustCompile(`^\W*(-?\d+(\.\d+)?[\s,;()\[\]]+){5}-?\d+(\.\d+)?\W*$`)

// doubtUnread names the properties that look like limits, since a zone that lacks one reaches as far as its parent or the model.
func (t *Table) doubtUnread() {
	const directions = words.Aft | words.Forward | words.Port | words.Starboard | words.Bottom | words.Top
	var given [3]int
	for axis, role := range Sizes {
		given[axis] = len(t.With(role))
	}
	for _, role := range extents {
		if t.First(role) != nil {
			given[role.axis()]++
		}
		if slices.Contains(Ranges[:], role) && t.First(role) != nil {
			given[role.axis()]++
		}
	}
	if given == [3]int{2, 2, 2} && !t.has(anyOffset) {
		return
	}
	lengths := t.free(func(c *Column) bool { return c.Terms == 0 && measure.Millimetres(c.Unit) > 0 && !c.isSize() })
	unread := t.free(func(c *Column) bool {
		axis := c.sense.axis()
		switch {
		case len(c.values) == 0 || c.Terms.Has(words.Centre):
			return false
		case axis == 1 && c.Unit == "" && !c.mostlyText(hasDigit) && words.Squeeze(c.Title) == "ps":
			return false
		case c.sense == anyOffset:
			return given[0] > 0
		case c.sense == Frame, given[0] < 2 && axis <= 0 && !c.Terms.Has(naming|words.Note) && c.mostlyText(mentionsFrame):
			return given[0] < 2
		case slices.Contains(extents, c.sense):
			isPaired := len(t.sensing(Limits[axis], Limits[axis+3])) > 1
			return (given[axis] < 2 || c.isBareEnd()) && (isPaired || given != [3]int{} && c.Terms.Has(directions) || c.InFrames)
		case c.Terms.Is(words.Length|words.Breadth|words.Height, 0):
			along := slices.IndexFunc(sizeTerms[:], c.Terms.Has)
			return given[along] == 1 || given == [3]int{} && t.has(Point[along])
		case c.sense == "" && given == [3]int{} && c.mostlyText(corners.MatchString):
			return true
		case c.Terms == 0 && words.Among(c.Title).Has(words.Breadth) && given[0] > 0:
			return given[1] == 0
		}
		said := words.Among(c.Title)
		isEnd := said.Has(directions|words.Min|words.Max) && !c.isSize() && measure.Millimetres(c.Unit) > 0
		isPlace := isEnd || said.Has(words.Frame) && given[0] < 2
		return c.sense == "" && (isPlace || len(lengths) > 1 && slices.Contains(lengths, c))
	})
	if len(unread) == 0 {
		return
	}
	var titles []string
	for _, c := range unread {
		titles = append(titles, fmt.Sprintf("%q", c.Label()))
	}
	outcome := "the zones take the limits that they lack from their parents or the model"
	if given == [3]int{} {
		outcome = "no zone has limits from this table"
	}
	t.doubt(model.Warning, "table.limits",
		`%s could not be read as limits and became properties, so %s. Name a role with --column, as in "x min=%s" or "property=%[3]s".`,
		strings.Join(titles, ", "), outcome, unread[0].Label())
}

// isSize is true of a header such as "Clear height".
func (c *Column) isSize() bool {
	return words.Among(c.Title).Has(words.Length|words.Breadth|words.Height) || slices.Contains([]string{"L", "B", "H", "W"}, c.Title)
}

func mentionsFrame(text string) bool {
	return hasDigit(text) && (words.Among(text).Has(words.Frame) || strings.HasPrefix(text, "#"))
}

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }
