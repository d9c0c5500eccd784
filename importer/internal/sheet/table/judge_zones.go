package table

import (
	"cmp"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/grid"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/words"
	"github.com/zonegraph/zonegraph/model"
)

func (t *Table) judgeZones(known Known) {
	t.judgeParentPaths()
	for _, role := range []Role{Breakdown, Version, Parent, Shape, Unit} {
		t.giveBest(role)
	}
	t.judgeLimits(known)
	t.judgeDepth()
	if t.First(Zone) == nil && t.First(Path) != nil && t.First(Path).Chosen && !t.has(Zone, anyID) {
		t.byRole[Zone] = t.With(Path)
	}
	if t.First(Zone) == nil {
		t.give(t.idColumn(known), Zone)
	}
	zone := t.First(Zone)
	if zone == nil {
		t.leaveOut(Unknown, "no column is left to name the zones")
		return
	}
	t.judgeName(zone)
	if parent := t.First(Parent); parent == nil || len(parent.values) == 0 {
		t.judgeRelatives(zone)
		t.judgeLevels(zone)
		t.judgeOutline(zone)
	}
	if t.chosenKind == "" && !zone.Chosen && !t.hasStructure() {
		t.doubtZones(zone, known)
	}
}

// judgeDepth takes a lone "Level" of 1, 2, 3, 2 for the depth in the tree.
func (t *Table) judgeDepth() {
	columns := t.free(func(c *Column) bool { return c.sense == Level && c.Terms.Has(words.Level) })
	if len(columns) != 1 || t.has(Parent, Depth) {
		return
	}
	could, unclear := columns[0].holdsDepths()
	if could {
		t.give(columns[0], Depth)
		columns[0].Kept = true
	}
	if could && unclear {
		t.doubt(model.Warning, "table.hierarchy",
			`%q was taken for each row's depth in the tree. If it holds decks, say --column "level=%[1]s".`, columns[0].Title)
	}
}

// idColumn takes the surest header, unless the values show that another column names the rows.
func (t *Table) idColumn(known Known) *Column {
	candidates := slices.DeleteFunc(t.sensing(Zone, Level, anyID, Outline), (*Column).holdsAmounts)
	name := first(t.sensing(Name))
	if len(candidates) == 0 {
		return first(append(t.sensing(Name), t.free(func(*Column) bool { return true })...))
	}
	best := candidates[0]
	if best.sense == Outline && len(candidates) > 1 {
		best = candidates[1]
	}
	for _, c := range candidates {
		if c != best && len(c.values) > 0 && t.namesRowsBetter(c, best, known) {
			best = c
		}
	}
	if name != nil && best.Terms.Has(words.Counter) && name.Terms.Has(places) && !name.hasRepeats() && !t.has(Parent) {
		return name
	}
	// In "Deck, Room name" the rooms are the zones.
	if name == nil || best.sense == anyID || best.Terms.Has(words.Room) {
		return best
	}
	isNumbered := slices.ContainsFunc(candidates, func(c *Column) bool { return c != best && c.Terms == best.Terms })
	isFiner := name.distinct > best.distinct
	if name.Terms.Has(words.Room) && (best.sense == Level || isFiner) || best.sense == Level && isFiner && !isNumbered {
		return name
	}
	return best
}

func (t *Table) namesRowsBetter(c, best *Column, known Known) bool {
	isFiner := c.distinct > best.distinct
	isRight := c.Index > best.Index
	switch {
	case c.sense == Outline || c.hidden && !best.hidden:
		return false
	case c.sense == Level:
		return best.sense == Level && (isFiner || isRight && (c.Terms == best.Terms || c.distinct == best.distinct))
	case c.sense == anyID && c.isCounter():
		return t.has(Parent) && t.references(best, known) == 0 && t.references(c, known) > 0
	case best.sense == Level:
		return c.distinct >= best.distinct && (isFiner || c.sense == Zone || !t.has(Name))
	case c.distinct >= best.distinct && t.references(best, known) == 0 && t.references(c, known) > 0:
		return true
	case t.has(Parent) || t.references(best, known) > 0 && !isFiner:
		return false
	case c.sense == anyID && best.sense == anyID:
		return best.isCounter() || isFiner
	case c.sense == anyID:
		bestIsName := best.holdsNames() && !c.holdsNames() && !t.has(Name) && !c.hasRepeats()
		return bestIsName || isFiner && !best.Terms.Has(words.Room) && !t.has(Breakdown, Version)
	case c.Terms.Has(words.Room | words.Sub | words.Zone):
		return isFiner || isRight && c.distinct == best.distinct && !c.holdsNames() && (c.Terms.Has(words.Sub) || !best.Terms.Has(words.Room))
	}
	return c.Terms.Has(words.Area) && isFiner && isRight && !best.Terms.Has(words.Room)
}

func (t *Table) judgeName(zone *Column) {
	if t.First(Name) != nil {
		return
	}
	// Beside "Compartment", neither "Zone name" nor "Deck name" is the compartment's.
	const owners = words.Zone | levels
	isOfAnother := func(c *Column) bool {
		return c.Terms.Has(owners&^zone.Terms) && (c.Terms.Has(levels) && zone.sense != anyID || c.distinct < zone.distinct && c.hasRepeats())
	}
	names := slices.DeleteFunc(t.sensing(Name), isOfAnother)
	if i := slices.IndexFunc(names, func(c *Column) bool { return c.Terms.Has(words.Room) }); i > 0 && names[0].Terms.Has(words.Zone) {
		names = names[i:]
	}
	if len(names) == 0 && !zone.holdsNames() {
		names = t.free(func(c *Column) bool {
			return c.sense == Zone && c.holdsNames() && (c.Terms.Has(words.Room) || c.Terms == words.Zone && zone.sense == anyID && !c.hasRepeats())
		})
	}
	t.give(first(names), Name)
}

// judgeLevels takes fire zones, decks and the like for zones that hold the row's own.
func (t *Table) judgeLevels(zone *Column) {
	if cmp.Or(t.First(Level), t.First(Depth), t.First(Path), t.First(Children)) != nil {
		return
	}
	columns := t.free(func(c *Column) bool {
		isLevel := c.sense == Level || c.sense == Zone && !c.Terms.Has(words.Location) && !c.holdsAmounts()
		isNameOfLevel := c.sense == Name && c.Terms.Has(levels) && !t.has(Level)
		// Of "Space id" and "Code", the one that lost is no level.
		isOtherID := c.Terms.Has(words.Room) && (c.Index > zone.Index || c.distinct >= zone.distinct)
		isCoarser := c.distinct <= zone.distinct || c.Terms == zone.Terms || c.Index < zone.Index
		return (isLevel || isNameOfLevel) && len(c.values) > 0 && isCoarser && !isOtherID && !c.hidden
	})
	if len(columns) == 1 && columns[0].Index > zone.Index && !columns[0].Terms.Has(words.MainZone|words.Zone) {
		t.doubt(model.Note, "table.hierarchy",
			`%q was kept as a property. To make zones of it that hold the rows, say --column "level=%[1]s".`, columns[0].Title)
		return
	}
	for _, c := range columns {
		t.give(c, Level)
		c.Kept = true
	}
}

func (t *Table) judgeOutline(zone *Column) {
	if t.First(Outline) != nil || t.First(Level) != nil || t.First(Depth) != nil {
		return
	}
	isFirstColumn := func(c *Column) bool {
		return c == t.Columns[0] && c.Unit == "" && c.Terms.Is(words.Position|words.Item, words.ID)
	}
	outlines := t.free(func(c *Column) bool {
		return (c.sense == Outline || c.sense == anyID || c.sense == Level || isFirstColumn(c)) && c.holdsOutline()
	})
	switch {
	case len(outlines) > 0:
		t.give(outlines[0], Outline)
		outlines[0].Kept = true
	case zone.holdsOutline():
		t.byRole[Outline] = []*Column{zone}
	}
}

// doubtZones questions a table that has neither parents nor limits to show that it lists zones.
func (t *Table) doubtZones(zone *Column, known Known) {
	isVague := !t.mentions(places|levels|words.Volume|words.Breakdown) && !t.titleTerms().Has(places|levels)
	isMentioned := zone.share(func(cell grid.Cell) bool { return known.IsMentioned(cell.Text) }) > 0
	t.doubtItemHeaders(known)
	if t.hasMass() && t.hasPoints() && !t.mentions(words.Volume) {
		t.doubt(model.Warning, "table.kind",
			`The rows were taken for zones, so their weights count in no total. If they are weights, say --column "item=%s".`, zone.Label())
	}
	switch {
	case isVague && !isMentioned && known.HasZonesInFile():
		t.leaveOut(Ignored, "no header says that it lists zones, and another table of the file does")
	case isVague && !isMentioned:
		t.doubt(model.Warning, "table.kind",
			`No header says what %q stands for; the rows were taken for zones. Confirm it with --column "zone=%[1]s", or say "item=%[1]s".`,
			zone.Label())
	case t.First(Name) == nil && zone.mostlyText(known.IsZone):
		unread := t.free(func(c *Column) bool {
			return c.Terms == 0 && c.Unit == "" && len(c.values) > 0 && !c.isNumeric() && (c.Index < zone.Index || zone.hasRepeats())
		})
		if len(unread) > 0 {
			t.doubt(model.Warning, "table.kind",
				`%q was not understood, so the rows became properties of zones. If it names items, say --column "item=%[1]s".`, unread[0].Label())
		}
	}
}

// DeckHeights gives the column of heights above the base line if the table lists decks, and else nil.
func (t *Table) DeckHeights() *Column {
	isDeck := func(c *Column) bool { return c.Terms.Is(words.Deck, words.ID|naming) }
	if !slices.ContainsFunc(t.Columns, isDeck) || t.mentions(places|things) {
		return nil
	}
	return first(t.free(func(c *Column) bool { return c.sense == Point[2] && !c.Terms.Has(words.Centre) && c.holdsPlaces(2) }))
}
