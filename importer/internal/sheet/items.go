package sheet

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/input"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/measure"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/table"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/words"
	"github.com/zonegraph/zonegraph/model"
)

// itemList is a table of items as far as it has been read.
type itemList struct {
	rows
	zones, systems *runs
	// heading is the zone that the latest heading names.
	heading string
	// makes is true if the rows may become items, rather than speak of those in the model.
	makes bool
	// mayBeGrouped is true if blank zones could mean "as above", though they are not read so.
	mayBeGrouped bool
	// exported is nil unless one of our exports wrote the table.
	exported      *exportedList
	propertyTerms map[string]words.Term
	pairs         *draft.Allowance
}

func (r rows) statements(pairs *draft.Allowance) (statements []draft.Statement) {
	key := r.First(table.Item)
	l := &itemList{rows: r, zones: r.runsOf(table.Zone, key), systems: r.runsOf(table.System, key)}
	l.pairs = pairs
	l.exported = newExportedList(r)
	l.propertyTerms = map[string]words.Term{}
	l.makes = r.Kind == table.Weights || r.First(table.Point[0]) != nil && !r.known.hasParts
	l.mayBeGrouped = r.First(table.Zone) != nil && r.isGrouped(r.First(table.Zone))
	if l.makes && !r.Exported {
		l.dropSums()
	}
	l.heading = l.zoneOfTable()
	for _, row := range r.Rows {
		if row.Heading != "" {
			l.readHeading(row)
		} else {
			statements = append(statements, l.read(row)...)
		}
	}
	return statements
}

func (l *itemList) readHeading(row table.Row) {
	l.zones.next(row)
	l.systems.next(row)
	if l.First(table.Zone) == nil {
		l.heading = l.zoneIn(row.Heading)
	}
	switch {
	case l.heading != "":
		l.report(row, model.Note, "table.heading", "The items below the heading %.60q were put in that zone.", row.Heading)
	case l.Text(row, table.Item) != "":
		l.leaveOut(row, model.Warning, "table.heading", "The row %.60q states nothing. It was taken for a heading, and left out.", row.Heading)
	case l.zones.fills && l.Text(row, table.Zone) != "" || l.systems.fills && l.Text(row, table.System) != "":
	default:
		l.leaveOutHeading(row)
	}
}

// read gives a statement for each item, zone and system that a row names.
func (l *itemList) read(row table.Row) (statements []draft.Statement) {
	s := draft.Statement{Source: l.Source(row.Number), Selector: l.selector(row), Properties: l.properties(row)}
	zone := cmp.Or(l.next(l.zones, row), l.heading)
	if measure.IsNothing(zone) && !l.known.IsZone(zone) {
		zone = ""
	}
	system := l.next(l.systems, row)
	if measure.IsNothing(system) {
		system = ""
	}
	if l.Exported && !l.makes {
		zone, system = l.exported.sift(row, &s, zone, system)
	}
	items := splitList(s.Selector, listMarks, func(text string) bool {
		_, found := l.known.items()[draft.Loose(text)]
		return found
	})
	for _, c := range l.With(table.MoreItems) {
		if text := row.Cell(c.Index).Text; !measure.IsNothing(text) {
			items = append(items, text)
		}
	}
	if len(items) == 1 {
		s.Quantity = l.quantity(row)
	}
	if l.makes || !l.Exported {
		l.massOfEach(row, &s, len(items))
	}
	ticked := l.tickedZones(row)
	if l.First(table.Point[0]) != nil || l.makes {
		s.Weight = l.weight(row)
	}
	if zone == "" && ticked == nil && system == "" && s.Selector != "" && s.Weight == nil && !l.Exported {
		l.reportIdle(row, s)
	}
	zones := slices.Concat(ticked, l.zonesNamed(zone))
	systems := strings.FieldsFunc(system, func(r rune) bool { return r == ';' || r == '\n' })
	if !l.pairs.Permits((len(items)-1)*max(0, len(zones)-1, len(systems)-1), s.Source) {
		return nil
	}
	for _, item := range items {
		next := s
		next.Selector = item
		for i := range max(1, len(zones), len(systems)) {
			next.Zone = at(zones, i)
			next.System = strings.TrimSpace(at(systems, i))
			statements = append(statements, next)
			next = draft.Statement{Source: s.Source, Selector: item, Continues: true}
		}
	}
	return statements
}

func at(list []string, i int) string {
	if i >= len(list) {
		return ""
	}
	return list[i]
}

func (l *itemList) next(column *runs, row table.Row) string {
	text, filled := column.next(row)
	if filled {
		l.report(row, model.Note, "table.as-above", "The row names no %s, so it takes that of the rows above, %s.", column.role, text)
	}
	return text
}

// listMarks part the names in a list. A slash does so only for zones, since it also parts the steps of an item's path.
const listMarks = ",;&+\n、，"

// splitList parts "ER, HOLD" if the whole is not known, but each part is.
func splitList(text, marks string, isKnown func(string) bool) []string {
	if !strings.ContainsAny(text, marks) || isKnown(text) {
		return []string{text}
	}
	parts := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(marks, r) })
	for i := range parts {
		parts[i] = strings.TrimSpace(parts[i])
	}
	if len(parts) < 2 || slices.ContainsFunc(parts, func(part string) bool { return !isKnown(part) }) {
		return []string{text}
	}
	return parts
}

// selector takes the surest column that is filled in. Items that are made are named by all the columns that were chosen, or by their row.
func (l *itemList) selector(row table.Row) string {
	columns := l.With(table.Item)
	if !l.makes || len(columns) > 0 && !columns[0].Chosen {
		text := l.id(row, table.Item)
		if l.makes {
			return cmp.Or(text, l.Text(row, table.Name), fmt.Sprint("row ", row.Number))
		}
		return text
	}
	var parts []string
	for _, c := range columns {
		if text := row.Cell(c.Index).Text; text != "" {
			parts = append(parts, text)
		}
	}
	return cmp.Or(strings.Join(parts, "-"), l.Text(row, table.Name), fmt.Sprint("row ", row.Number))
}

func (l *itemList) quantity(row table.Row) *float64 {
	cell, c := l.Cell(row, table.Quantity)
	number, ok := l.Notation.Number(cell)
	if !ok || measure.Millimetres(cmp.Or(number.Rest, c.Unit)) > 0 || !(number.Value >= 0 && number.Value < 1e9) {
		return nil
	}
	return &number.Value
}

// reportIdle warns of a row that names no zone, where that may not be what was meant.
func (l *itemList) reportIdle(row table.Row, s draft.Statement) {
	isMeasure := func(p model.Property) bool { return p.Unit != "" }
	switch {
	case len(s.Properties) == 0:
		l.report(row, model.Warning, "table.idle", "The row of %s names no zone and states nothing else, so it does nothing.", s.Selector)
	case l.mayBeGrouped && !slices.ContainsFunc(s.Properties, isMeasure):
		l.report(row, model.Warning, "table.as-above",
			"The row of %s names no zone, so it is put in none. If that of the row above is meant, fill it in.", s.Selector)
	}
}

// weight reads a row's position. Its faults matter only if the row becomes an item, so they wait in the result.
func (l *itemList) weight(row table.Row) *draft.Weight {
	w := &draft.Weight{Name: l.Text(row, table.Name), List: cmp.Or(l.Sheet.Title, input.Stem(l.Sheet.File)), Always: l.Kind == table.Weights}
	if _, c := l.Cell(row, table.Item); c != nil {
		w.Tagged = c.Chosen || !c.Terms.Has(words.Name|words.Description|words.Part) && (c.Terms.Has(words.Tag|words.ID) || w.Name != "")
	}
	if l.Exported {
		l.exported.describe(row, w)
	}
	quiet := l.rows
	if !l.makes {
		quiet.findings = &model.Findings{}
	}
	for axis, role := range table.Point {
		if c := l.First(role); c != nil && c.Terms.Has(words.Centre) {
			w.IsCentre = true
		}
		place, err := quiet.place(row, role)
		if axis == 1 {
			quiet.toStarboard(row, place)
		}
		switch {
		case err != nil:
			w.Fault = err.Error()
		case place != nil && !place.Open:
			w.Point[axis] = &place.Limit
		case place != nil:
			w.Fault = fmt.Sprintf("%q is no point", place.Typed)
		}
	}
	return w
}
