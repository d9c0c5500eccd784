package table

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/grid"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/measure"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/words"
	"github.com/zonegraph/zonegraph/model"
)

// Known is what the rest of the input says, by which a table's values are judged.
type Known interface {
	// IsItem reports whether a text names anything in the model, and IsTag whether it names one occurrence.
	IsItem(text string) bool
	IsTag(text string) bool
	// IsZone reports whether a zone of that id or name is defined, and IsMentioned whether a parent, a location or a mesh has that name.
	IsZone(text string) bool
	IsMentioned(text string) bool
	HasFrames() bool
	// IsDeck reports whether a text under a column names a deck whose height is listed.
	IsDeck(text string, under *Column) bool
	// HasZonesInFile reports whether another table of the same file says that it lists zones.
	HasZonesInFile() bool
}

// Judge sets the table's kind and its columns' roles. It may be called again once more is known.
func (t *Table) Judge(known Known) {
	t.doubts = nil
	t.Reason = ""
	t.reset(AllRoles())
	if t.chosenKind == "" && recordsEdits(t.Sheet) {
		t.reset(nil)
		t.leaveOut(Ignored, "it records edits, which stay with their model and are not read from a file")
		return
	}
	t.Kind = cmp.Or(t.chosenKind, t.guessKind(known))
	t.reset(RolesOf(t.Kind))
	switch t.Kind {
	case Zones:
		t.judgeZones(known)
	case Items, Weights:
		t.judgeItems(known)
	case Frames:
		t.judgeFrames(known)
	case Ignored:
		t.Reason = "it was named to be ignored"
	case Unknown:
		t.leaveOut(Unknown, "its headers are not those of zones, items or frames")
	}
	if t.chosenKind == "" {
		t.judgeSheet()
	}
	t.Notation = measure.NotationOf(t.measures(), t.Sheet.Separator)
}

// reset leaves only the roles that were chosen, if they are among those allowed.
func (t *Table) reset(allowed []Role) {
	t.byRole = map[Role][]*Column{}
	for _, c := range t.Columns {
		c.Role = Property
		c.Kept = false
		switch {
		case !c.Chosen:
		case slices.Contains(allowed, c.choice) || !t.Used():
			c.Role = c.choice
			t.byRole[c.Role] = append(t.byRole[c.Role], c)
		default:
			t.doubt(model.Warning, "table.column", "A table of %s has no role %q, so %q is kept as a property. Its roles are %s.",
				t.Kind, c.choice, c.Label(), joinRoles(allowed))
		}
	}
}

func (t *Table) leaveOut(kind Kind, reason string) {
	t.Kind = kind
	t.Reason = reason
	t.doubts = nil
}

// measures lists the cells whose numbers show the decimal mark.
func (t *Table) measures() (cells []grid.Cell) {
	for _, c := range t.Columns {
		if c.Role.isLength() || c.Unit != "" && c.IsProperty() {
			cells = append(cells, c.values...)
		}
	}
	return cells
}

// titleTerms is what the sheet's name, or else the file's, says of it.
func (t *Table) titleTerms() words.Term {
	if t.Sheet.Title != "" {
		return words.Among(t.Sheet.Title)
	}
	return words.Among(path.Base(t.Sheet.File))
}

// mentions reports whether any header has one of some terms. That of a parent says nothing of the rows themselves.
func (t *Table) mentions(terms words.Term) bool {
	return slices.ContainsFunc(t.Columns, func(c *Column) bool { return c.Terms.Has(terms) && c.sense != Parent })
}

func (t *Table) hasMass() bool {
	return slices.ContainsFunc(t.Columns, func(c *Column) bool {
		return c.Terms.Has(words.Mass|words.Each) || words.Among(c.Title).Has(words.Mass)
	})
}

// hasStructure reports whether the table has what only zones have.
func (t *Table) hasStructure() bool {
	limits := 0
	for _, c := range t.Columns {
		if slices.Contains(extents, cmp.Or(c.choice, c.sense)) {
			limits++
		}
	}
	isRange := func(c *Column) bool { return c.holdsRanges(0, false) }
	return limits >= 2 || t.has(Parent) || t.has(Ranges[0]) || slices.ContainsFunc(t.sensing(Frame), isRange)
}

func (t *Table) guessKind(known Known) Kind {
	chosen := func(roles ...Role) bool {
		return slices.ContainsFunc(roles, func(role Role) bool { return t.First(role) != nil })
	}
	switch {
	case chosen(Item, MoreItems, Tick):
		return Items
	case chosen(Position, Spacing) || t.listsFrames():
		return Frames
	case chosen(Parent, Level, Depth, Outline, Path, Children, Breakdown, Shape) || t.listsPaths(known):
		return Zones
	case t.listsItems(known) || chosen(Point[:]...) && !t.has(Zone):
		return Items
	case t.listsZones():
		return Zones
	}
	return Unknown
}

func (t *Table) listsZones() bool {
	isZone := func(c *Column) bool { return !c.holdsAmounts() && (c.Terms.Has(words.Zone|words.Room) || t.has(Name)) }
	namesPlaces := slices.ContainsFunc(t.sensing(Name), func(c *Column) bool { return c.Terms.Has(places) })
	switch {
	case t.DeckHeights() != nil:
		return true
	case t.First(Zone) != nil || namesPlaces || slices.ContainsFunc(t.sensing(Zone), isZone):
		return true
	case t.has(Level):
		return t.hasStructure() || t.has(Name) || len(t.sensing(Level, Zone)) > 1 || t.mentions(words.MainZone)
	case t.has(anyID, Zone, Outline):
		return t.hasStructure() || t.has(Name, Breakdown)
	}
	return t.has(Name) && (t.hasStructure() || t.mentions(words.Volume))
}

// judgeSheet leaves out what is hidden, and what the sheet's name or a header shows to be no data.
func (t *Table) judgeSheet() {
	const noData = words.Cover | words.Note | words.Revision
	const rooms = words.Zone | words.Room | words.MainZone
	title := t.titleTerms()
	zone := t.First(Zone)
	isChosen := slices.ContainsFunc(t.Columns, func(c *Column) bool { return c.Chosen && slices.Contains([]Role{Zone, Item, Frame}, c.Role) })
	isVague := t.Kind == Zones && !zone.Terms.Has(places|levels) && !t.mentions(words.Room|words.Volume) && !title.Has(rooms)
	isBare := !t.hasStructure()
	switch {
	case t.Sheet.Hidden:
		t.leaveOut(Ignored, "it is hidden")
	case isChosen:
	case t.Kind == Frames && title.Has(words.Station) && !t.mentions(words.Station):
		t.leaveOut(Ignored, "its name says that it lists stations, not frames")
	case isVague && t.Sheet.Title != "" && title.Has(words.OtherThings|words.Boundary|things|words.System) && !title.Has(words.Part):
		t.leaveOut(Ignored, "its name says that it lists other things than zones")
	case isVague && isBare && (title.Has(noData) || t.mentions(words.Revision)):
		t.leaveOut(Ignored, "it was taken for a cover, a legend or a list of revisions")
	case (t.Kind == Zones && isBare || t.Kind == Unknown) && words.Of(t.Sheet.Title).Is(noData, 0):
		t.leaveOut(Ignored, "its name says that it is a cover, a legend or notes")
	}
}

// Headers lists the first headers, for a message.
func (t *Table) Headers() string {
	const shown = 20
	var headers []string
	for _, c := range t.Columns {
		if c.Header != "" {
			headers = append(headers, fmt.Sprintf("%.40q", c.Header))
		}
	}
	if len(headers) > shown {
		headers = append(headers[:shown], fmt.Sprintf("and %d more", len(headers)-shown))
	}
	return strings.Join(headers, ", ")
}

// Report adds what is doubtful about the latest judgement to the findings.
func (t *Table) Report(findings *model.Findings) {
	t.reportTitle(findings)
	for _, add := range t.doubts {
		add(findings)
	}
}

// IgnoredByChoice reports whether a person asked to leave the table out.
func (t *Table) IgnoredByChoice() bool { return t.chosenKind == Ignored }

// IsAlone reports whether it is the only table on its sheet.
func (t *Table) IsAlone() bool { return t.alone }

// Example gives a header for an example in a message.
func (t *Table) Example() string {
	const longest = 40
	title := []rune(t.Columns[0].Title)
	if len(title) == 0 || len(title) > longest {
		return "@" + grid.Letter(t.Columns[0].Index)
	}
	return string(title)
}
