package table

import (
	"cmp"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/grid"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/measure"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/words"
	"github.com/zonegraph/zonegraph/model"
)

// headedItems lists the columns whose headers say that they name items, without those that only count the rows.
func (t *Table) headedItems(known Known) []*Column {
	return slices.DeleteFunc(t.sensing(Item), func(c *Column) bool {
		return c.Terms.Is(words.Item, words.ID) && c.isCounter() && (!c.mostlyText(known.IsItem) || t.mentions(words.Tag))
	})
}

// matchedItems lists the other columns whose values name things in the model. A number may do so by chance.
func (t *Table) matchedItems(known Known) []*Column {
	return t.free(func(c *Column) bool {
		mayName := c.sense == "" && !isMeasure(c.Unit) || c.sense == Position || c.sense == Name && !c.Terms.Has(places|levels)
		if c.sense == anyID && !c.isCounter() || mayName && !c.isNumeric() {
			return c.mostlyText(known.IsItem)
		}
		return false
	})
}

func (t *Table) hasPoints() bool {
	return t.has(Point[0]) || t.has(Frame) && t.has(Point[2])
}

func (t *Table) listsItems(known Known) bool {
	// This spares a plain list of zones the index of a large model's names.
	if t.hasStructure() && !t.has(Item) && !t.hasMass() {
		return false
	}
	zone := cmp.Or(t.First(Zone), t.locationColumn(known))
	headed := first(t.headedItems(known))
	matched := first(t.matchedItems(known))
	isOfTanks := t.mentions(words.Volume) || t.titleTerms().Has(words.Room|words.Zone)
	switch {
	case (headed != nil || matched != nil) && len(t.tickColumns(known)) > 1:
		return true
	case headed != nil && headed.mostlyText(known.IsItem) && (zone != nil || !t.hasStructure()):
		return !t.hasStructure() || headed.mostlyText(known.IsTag) && !headed.mostlyText(known.IsZone) && zone.mostlyText(known.IsZone)
	case t.hasStructure():
		return zone == nil && t.hasMass() && t.hasPoints() && !isOfTanks && !t.mentions(words.Room)
	case headed != nil && zone != nil:
		// A list of rooms may say what equipment each has.
		isRooms := zone.Index < headed.Index && !zone.hasRepeats() && !zone.mostlyText(known.IsZone) && len(zone.values) >= len(headed.values)
		return matched != nil || !isRooms || headed.Terms.Has(words.Tag|words.ID) || !t.has(Name) && !t.mentions(words.Volume)
	case headed != nil:
		return matched != nil || t.has(System) || t.hasPoints() || t.hasMass()
	case matched != nil && zone != nil:
		// A zone may be called as the assembly in it is.
		return matched.sense != Name || zone.hasRepeats() || zone.mostlyText(known.IsZone) && !matched.mostlyText(known.IsZone)
	case matched != nil:
		return (matched.mostlyText(known.IsTag) || t.hasMass() || t.has(System)) && !t.mentions(words.Room|words.Volume)
	}
	return t.listsUnknownItems(zone, isOfTanks, known)
}

// listsUnknownItems is for a table in which neither a header nor the model says that a column names items.
func (t *Table) listsUnknownItems(zone *Column, isOfTanks bool, known Known) bool {
	label := first(t.free(func(c *Column) bool {
		return c.sense == Name && !c.Terms.Has(places|levels) || c.sense == anyID && !c.isCounter()
	}))
	switch {
	case label == nil && zone == nil && t.has(Item):
		return t.hasPoints()
	case label == nil:
		return zone != nil && t.has(Item) && zone.mostlyText(known.IsZone) && !t.has(Name)
	case zone == nil:
		isWeights := t.hasPoints() && (t.hasMass() || t.has(Point[1]) && t.has(Point[2]))
		return isWeights && !isOfTanks && !t.mentions(places)
	case zone.Chosen && !zone.mostlyText(known.IsZone):
		return false
	case t.hasMass() && t.hasPoints() && !isOfTanks && label.Index < zone.Index && (label.sense == Name || t.has(Name)):
		return true
	}
	isLocation := zone.Terms == words.Location && label.Index < zone.Index
	return zone.mostlyText(known.IsZone) && !label.mostlyText(known.IsZone) && (zone.hasRepeats() && zone.sense == Zone || isLocation) &&
		(zone.Terms.Has(words.Room|words.Location) || label.sense == Name && !t.has(anyID)) && !t.has(Breakdown, Version)
}

// locationColumn finds the column that says where an item is: the finest whose values are known zones, or else the surest header.
func (t *Table) locationColumn(known Known) *Column {
	headed := slices.DeleteFunc(t.sensing(Zone), (*Column).holdsAmounts)
	others := t.free(func(c *Column) bool {
		mayName := c.sense == "" && !isMeasure(c.Unit) || c.sense == Position
		return c.sense == Level || c.Terms.Has(places) && (c.sense == Name || c.sense == Parent) || mayName && !c.isNumeric()
	})
	var best *Column
	for _, c := range slices.Concat(headed, others) {
		switch {
		case !c.mostlyText(known.IsZone) || c.sense != Zone && c.mostlyText(known.IsTag):
		case c.sense == Level && t.has(Zone) && best == nil:
		case best == nil:
			best = c
		case c.sense == Zone && !c.hidden && c.Terms.Has(words.Room) && !best.Terms.Has(words.Room) && c.distinct >= best.distinct:
			best = c
		}
	}
	return cmp.Or(best, first(headed))
}

// doubtLocation names a column that could say as well where the items are, and one that seems to but names no zones.
func (t *Table) doubtLocation(known Known) {
	zone := t.First(Zone)
	rival := first(t.free(func(c *Column) bool {
		if zone == nil {
			return !isMeasure(c.Unit) && !c.isNumeric() && len(c.values) > 0 && words.Among(c.Title).Has(places)
		}
		return (c.sense == "" || c.Terms == zone.Terms) && !c.isNumeric() && c.mostlyText(known.IsZone)
	}))
	switch {
	case rival == nil:
	case zone == nil:
		t.doubt(model.Warning, "table.column",
			`%q names no known zones, so it was kept as a property. If it says where the items are, say --column "zone=%[1]s".`, rival.Label())
	default:
		t.doubt(model.Warning, "table.column",
			`Both %q and %q name zones; the items were put in those of the first. To take the other, say --column "zone=@%s".`,
			zone.Label(), rival.Label(), grid.Letter(rival.Index))
	}
}

func (t *Table) judgeItems(known Known) {
	if t.First(Item) == nil {
		t.judgeItemColumns(known)
	}
	t.judgeMoreItems(known)
	if t.First(Zone) == nil {
		t.judgeTicks(known)
	}
	if t.First(Zone) == nil && t.First(Tick) == nil {
		t.give(t.locationColumn(known), Zone)
		t.doubtLocation(known)
	}
	for _, c := range slices.Concat(t.With(Mass), t.With(TotalMass)) {
		c.Kept = true
	}
	t.giveBest(System)
	t.judgePoint()
	t.giveBest(Quantity)
	if t.First(Name) == nil {
		isOwnName := func(c *Column) bool { return c.Terms.Is(naming, things|tongue) }
		names := t.sensing(Name, Item)
		if i := slices.IndexFunc(names, isOwnName); i >= 0 {
			t.give(names[i], Name)
		}
	}
	if t.First(Point[0]) != nil || t.hasMass() {
		t.giveBest(Unit)
	}
	for _, c := range t.Columns {
		c.Kept = c.Kept || !c.Fixed && (c.Role == Name || c.Role == Quantity || c.Role == Unit || c.Role.isLength())
	}
	if t.First(Item) == nil && t.First(Point[0]) == nil {
		t.leaveOut(Unknown, "no column names the items")
	}
}

// judgeItemColumns lets a row name its item in any of several columns. Those that match the model come first, and tags before parts.
func (t *Table) judgeItemColumns(known Known) {
	headed := t.headedItems(known)
	matches := func(c *Column) bool { return c.share(func(cell grid.Cell) bool { return known.IsItem(cell.Text) }) > 0 }
	columns := slices.DeleteFunc(slices.Clone(headed), func(c *Column) bool { return !matches(c) || c.rank >= rankOfItemNames-1 })
	if len(columns) == 0 || !columns[0].mostlyText(known.IsTag) {
		others := slices.DeleteFunc(t.matchedItems(known), func(c *Column) bool { return len(columns) > 0 && !c.mostlyText(known.IsTag) })
		if len(columns) == 0 {
			others = append(slices.DeleteFunc(slices.Clone(headed), func(c *Column) bool { return !matches(c) }), others...)
		}
		columns = append(columns, others...)
	}
	slices.SortStableFunc(columns, func(a, b *Column) int {
		return cmp.Compare(b.certainty(known), a.certainty(known))
	})
	if len(columns) == 0 {
		ids := slices.DeleteFunc(t.sensing(anyID), (*Column).isCounter)
		columns = slices.Concat(headed, ids, t.sensing(Name), t.sensing(Item))
		columns = columns[:min(len(columns), max(1, len(headed)))]
	}
	for i, c := range columns {
		// A name or an unknown header stands in for no id: a row without a tag does not mean every "Pump".
		if i == 0 || c.sense == Item && c.rank < rankOfItemNames-1 {
			t.give(c, Item)
		}
	}
	if surest := first(headed); surest != nil && surest.Role != Item && surest.Terms.Has(words.Tag|words.ID) && len(surest.values) > 0 {
		t.doubt(model.Warning, "table.column",
			`Nothing under %q is in the model, so the items are taken from %q. To overrule that, say --column "item=%[1]s".`,
			surest.Label(), t.First(Item).Label())
	}
}

func (c *Column) certainty(known Known) int {
	switch {
	case c.hidden:
		return 0
	case c.mostlyText(known.IsTag):
		return 2
	}
	return 1
}

func (t *Table) judgePoint() {
	for axis, role := range Point {
		if t.First(role) != nil {
			continue
		}
		columns := t.sensing(role)
		if axis == 0 && (t.has(Point[1]) || t.has(Point[2])) {
			columns = append(columns, t.sensing(Frame, Position)...)
		}
		t.give(first(slices.DeleteFunc(columns, func(c *Column) bool {
			return isMeasure(c.Unit) && measure.Millimetres(c.Unit) == 0 || !c.Terms.Has(words.Centre) && !c.holdsPlaces(axis)
		})), role)
	}
	t.judgeOffsets(Point[0])
	for _, c := range slices.Concat(t.With(Point[0]), t.With(Point[1])) {
		t.doubtOrigin(c)
	}
}
