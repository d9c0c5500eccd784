package sheet

import (
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/table"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/words"
	"github.com/zonegraph/zonegraph/model"
)

// zonesNamed reads the cell that says where an item is: a zone, a list, or a path such as SHIP > ER.
func (l *itemList) zonesNamed(text string) []string {
	if text == "" {
		return nil
	}
	if steps := splitList(text, `>\`, l.known.IsZone); len(steps) > 1 {
		return steps[len(steps)-1:]
	}
	return splitList(text, listMarks+"/", l.known.IsZone)
}

func (l *itemList) tickedZones(row table.Row) (zones []string) {
	for _, c := range l.With(table.Tick) {
		text := row.Cell(c.Index).Text
		ticked, understood := table.IsTick(text)
		if ticked {
			zones = append(zones, c.Header)
		}
		if !understood {
			l.report(row, model.Warning, "table.item-zone", `%q under %q is no tick such as "x", so the item is not put there.`, text, c.Header)
		}
	}
	return zones
}

// zoneIn finds the zone that a heading names, as in "ER", "ER Engine room" and "Room: ER".
func (l *itemList) zoneIn(heading string) string {
	if zone := l.zoneCalled(heading); zone != "" {
		return zone
	}
	firstWord, _, _ := strings.Cut(heading, " ")
	if l.known.IsZone(firstWord) {
		return firstWord
	}
	return ""
}

// zoneCalled takes a text that is a zone's id or name, alone or after a word such as "Room".
func (l *itemList) zoneCalled(text string) string {
	text = strings.TrimSuffix(strings.Replace(text, "：", ":", 1), ":")
	if l.known.IsZone(text) {
		return text
	}
	for _, gap := range []string{":", " "} {
		label, name, _ := strings.Cut(text, gap)
		name = strings.TrimSpace(name)
		if words.Of(label).Is(words.Zone|words.Room|words.Area|words.Location|words.MainZone, words.ID|words.Name) && l.known.IsZone(name) {
			return name
		}
	}
	return ""
}

// zoneOfTable finds the zone of a table with no column for it: in its title or, if the book has a sheet for each zone, in its name.
func (l *itemList) zoneOfTable() string {
	if l.First(table.Zone) != nil || l.First(table.Tick) != nil || l.First(table.Point[0]) != nil {
		return ""
	}
	isOfAnotherZone := func(title string) bool { return title != l.Sheet.Title && l.zoneCalled(title) != "" }
	names := l.TitleTexts()
	if l.zoneCalled(l.Sheet.Title) != "" && slices.ContainsFunc(l.known.itemSheets[l.Sheet.File], isOfAnotherZone) {
		names = append(names, l.Sheet.Title)
	}
	for _, name := range names {
		if zone := l.zoneCalled(name); zone != "" {
			l.findings.Add(model.Warning, "table.heading", l.Source(l.Line),
				`No column names a zone, so the items were put in %s, which the title or the sheet names. A column "zone" would overrule that.`, zone)
			return zone
		}
	}
	return ""
}
