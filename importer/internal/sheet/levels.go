package sheet

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/grid"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/measure"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/table"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/words"
	"github.com/zonegraph/zonegraph/model"
)

// level is a column of zones that hold others, such as fire zones or decks.
type level struct {
	*table.Column
	// ids has the zone that it names in each row, or nothing.
	ids      []string
	distinct int
	// crosses is true if its zones lie in several of the level above, as decks do in fire zones. It then has a breakdown of its own.
	crosses bool
}

// byLevels makes zones of the level columns. A row that fills no deeper column is the row of its deepest level's zone.
func (l *zoneList) byLevels() hierarchy {
	levels := l.readLevels()
	made := map[[2]zoneKey]bool{}
	// ensure lists a zone under a parent, once.
	ensure := func(like *draft.ListedZone, breakdown, id, parent string) {
		key := [2]zoneKey{{breakdown, like.Version, id}, {id: parent}}
		if !made[key] {
			made[key] = true
			l.listed = append(l.listed, draft.ListedZone{Source: like.Source, ID: id, Parent: parent, Breakdown: breakdown, Version: like.Version})
		}
	}
	index := -1
	return func(row table.Row, zone *draft.ListedZone) {
		index++
		if row.Heading != "" {
			return
		}
		var own *level
		if zone.ID == "" {
			own = ownLevel(levels, row, index, zone.Name)
		}
		if own != nil {
			zone.ID = own.ids[index]
			zone.Properties = slices.DeleteFunc(zone.Properties, func(p model.Property) bool { return p.Name == own.Title })
		}
		for _, level := range levels {
			id := level.ids[index]
			breakdown := strings.TrimSpace(l.breakdown + " " + level.noun())
			switch {
			case id == "" || zone.ID == "":
			case level.crosses && id == zone.ID:
				zone.Breakdown = breakdown
				zone.Parent = ""
			case id == zone.ID:
			case level.crosses && own == nil:
				ensure(zone, breakdown, id, "")
				ensure(zone, breakdown, zone.ID, id)
			case !level.crosses && id != zone.Parent:
				ensure(zone, l.breakdown, id, zone.Parent)
				zone.Parent = id
			}
			if level == own {
				break
			}
		}
		zone.Parent = cmp.Or(l.Text(row, table.Parent), zone.Parent)
	}
}

// ownLevel finds the deepest level that a row fills. It gives nil for a room that merely lacks its id.
func ownLevel(levels []*level, row table.Row, index int, name string) *level {
	for _, level := range slices.Backward(levels) {
		if level.ids[index] == "" || row.Cell(level.Index).Text == "" {
			continue
		}
		if name != "" && index > 0 && level.ids[index-1] == level.ids[index] {
			return nil
		}
		return level
	}
	return nil
}

// readLevels orders the levels from the coarsest, and finds those that cross another.
func (l *zoneList) readLevels() (levels []*level) {
	columns := slices.SortedFunc(slices.Values(l.With(table.Level)), func(a, b *table.Column) int { return a.Index - b.Index })
	var left *level
	for _, c := range columns {
		left = l.readLevel(c, left)
		levels = append(levels, left)
	}
	// Columns called "Level 1" and "Level 2" state their order, and that they make one tree.
	if len(levels) > 0 && levels[0].Terms == l.First(table.Zone).Terms && levels[0].Terms.Has(words.Level) {
		return levels
	}
	if !slices.ContainsFunc(levels, func(each *level) bool { return slices.Contains(each.ids, "") }) {
		slices.SortStableFunc(levels, func(a, b *level) int { return cmp.Compare(a.coarseness(), b.coarseness()) })
	}
	above := levels[0]
	for _, level := range levels[1:] {
		level.crosses = !level.liesWithin(above)
		if !level.crosses {
			above = level
			continue
		}
		l.findings.Add(model.Note, "table.hierarchy", l.Source(l.Line),
			"The zones under %q cross those under %q, so they have a breakdown of their own.", level.Label(), above.Label())
	}
	return levels
}

func (l *zoneList) readLevel(c *table.Column, left *level) *level {
	each := &level{Column: c, ids: make([]string, len(l.Rows))}
	fills := l.isGroupedLevel(c)
	mayFill := c.Index > l.First(table.Zone).Index && l.isGrouped(c)
	isListed := l.namesAlone(c)
	seen := map[string]bool{}
	areBare, areKnown := true, true
	above := ""
	reported := false
	for i, row := range l.Rows {
		cell := row.Cell(c.Index)
		startsAnew := left != nil && i > 0 && left.ids[i] != left.ids[i-1]
		switch {
		case row.Heading != "":
		case cell.Text == "" && !cell.Broken && fills && !startsAnew:
			if above != "" && !reported {
				reported = true
				l.report(row, model.Note, "table.as-above", "Blank cells under %q were taken to mean the same as above.", c.Label())
			}
		case measure.IsNothing(cell.Text) || isUndecided(cell.Text) && !l.known.IsZone(cell.Text):
			if cell.Text == "" && above != "" && mayFill {
				l.report(row, model.Warning, "table.as-above",
					"The row names nothing under %q, so it lies in none. If %s above is meant, fill it in.", c.Label(), above)
			} else if !measure.IsNothing(cell.Text) {
				l.report(row, model.Note, "table.hierarchy", "%q under %q was taken for no zone.", cell.Text, c.Label())
			}
			above = ""
		default:
			l.checkID(row, cell, c)
			named := splitList(cell.Text, listMarks+"/", isListed)
			if len(named) > 1 {
				l.report(row, model.Warning, "table.hierarchy",
					"%q under %q names several zones. The row was put in the first; give it a row for each.", cell.Text, c.Label())
			}
			above = named[0]
			seen[above] = true
			areBare = areBare && (measure.IsNumber(grid.Cell{Text: above}) || utf8.RuneCountInString(above) == 1 && !c.Terms.Has(words.Zone))
			areKnown = areKnown && l.known.IsZone(above)
		}
		each.ids[i] = above
	}
	each.distinct = len(seen)
	// Deck 1 and fire zone 1 are two zones.
	if areBare && !areKnown {
		for i, id := range each.ids {
			if id != "" {
				each.ids[i] = each.noun() + " " + id
			}
		}
	}
	return each
}

// namesAlone gives a test for the zones that are known, or that a cell of a column names by itself.
func (l *zoneList) namesAlone(c *table.Column) func(string) bool {
	alone := map[string]bool{}
	for _, row := range l.Rows {
		text := row.Cell(c.Index).Text
		alone[text] = !strings.ContainsAny(text, listMarks+"/")
	}
	return func(text string) bool { return alone[text] || l.known.IsZone(text) }
}

func isUndecided(text string) bool {
	return slices.Contains([]string{"tbd", "tba", "tbc", "?", "??", "???", "none", "unknown"}, strings.ToLower(text))
}

// isGroupedLevel lets a level start late, since the rows of the levels above it come first.
func (l *zoneList) isGroupedLevel(c *table.Column) bool {
	last := ""
	for _, row := range l.Rows {
		cell := row.Cell(c.Index)
		if cell.Text != "" && cell.Text == last && !cell.FromAbove && !l.startsGroup(row, c) {
			return false
		}
		last = cell.Text
	}
	return c.Index < l.First(table.Zone).Index
}

// startsGroup reports whether a row fills a level to the left of a column, where blanks show that it is grouped itself.
func (l *zoneList) startsGroup(row table.Row, c *table.Column) bool {
	return slices.ContainsFunc(l.With(table.Level), func(left *table.Column) bool {
		return left.Index < c.Index && row.Cell(left.Index).Text != "" && left.HasBlanks(len(l.Rows))
	})
}

// noun is the header without a word such as "No.".
func (v *level) noun() string {
	parts := slices.DeleteFunc(strings.Fields(v.Label()), func(word string) bool { return words.Of(word).Is(words.ID|words.Name, 0) })
	return cmp.Or(strings.Join(parts, " "), v.Label())
}

// coarseness is least for the level that should hold the others. A fire zone does, however many decks there are.
func (v *level) coarseness() int {
	if v.Terms.Has(words.MainZone) {
		return 0
	}
	return v.distinct
}

func (v *level) liesWithin(above *level) bool {
	parents := map[string]string{}
	for i, id := range v.ids {
		if id == "" || above.ids[i] == "" {
			continue
		}
		if parent, found := parents[id]; found && parent != above.ids[i] {
			return false
		}
		parents[id] = above.ids[i]
	}
	return true
}
