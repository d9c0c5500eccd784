package derive

import (
	"maps"
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// Contents is what a zone or another element holds. What is named Direct leaves out its subzones.
type Contents struct {
	Items  Selection
	Parts  Tally
	Bill   Bill
	Weight Weight

	DirectItems int64
	DirectParts Tally
	// DirectBill is nil unless HasSubzones, since Bill is then the same.
	HasSubzones  bool
	DirectBill   Bill
	DirectWeight Weight

	systems    map[string]int64
	inNoSystem int64
	// These are for addAfter.
	nextLine, nextDirectLine int32
	// last is the latest occurrence counted, plus one, so that one in two subzones counts once.
	last int32
	// fraction is how much of that occurrence is here, and moment where.
	fraction float64
	moment   model.Vec
}

// gatherer sums one breakdown.
type gatherer struct {
	*Items
	locations byOccurrence
	*divider
	held []Contents
	// reached lists the members that the current item counts in.
	reached []int32
}

// Contents gives those of each member of a breakdown, and last those of the whole.
func (items *Items) Contents(b *model.Breakdown) []Contents {
	g := gatherer{
		Items:     items,
		locations: indexLocations(b.Locations, len(items.list)),
		divider:   newDivider(items.masses, b),
		held:      make([]Contents, len(b.Members)+1),
	}
	for i := range g.held {
		g.held[i].HasSubzones = i == len(b.Members) || len(b.Members[i].Children) > 0
	}
	var fetched [256]fetchedItem
	for some := range slices.Chunk(items.list, len(fetched)) {
		// In a loop of their own, these reads from all over the model wait for memory together.
		for n, it := range some {
			fetched[n] = fetchedItem{own: g.masses.own[it.occurrence], locations: g.locations.of(it.occurrence)}
		}
		for n := range some {
			g.gather(&some[n], fetched[n].own, fetched[n].locations)
		}
	}
	return g.held
}

type fetchedItem struct {
	own       ownMass
	locations []model.Location
}

func (g *gatherer) whole() int32 { return int32(len(g.breakdown.Members)) }

func (g *gatherer) gather(it *item, own ownMass, locations []model.Location) {
	if len(locations) == 0 {
		return
	}
	g.reached = g.reached[:0]
	for _, p := range g.divide(locations) {
		g.countDirect(it, p)
		g.reach(p.member, it, p)
		for _, ancestor := range g.ancestry[p.member] {
			g.reach(ancestor, it, p)
		}
		g.reach(g.whole(), it, p)
	}
	for _, member := range g.reached {
		c := &g.held[member]
		c.count(it, g.typeRanks[it.part], g.systemSets[it.systemSet])
		if !own.isItem {
			continue
		}
		// Zones that overlap may each have all of an item, but their parent has it once.
		own.centre = c.moment.Scale(1 / c.fraction)
		weight := own.weight(own.pieces*min(1, c.fraction), g.isCovered(&own, member))
		c.Weight.add(&weight, 1)
		c.Bill.addAfter(&c.nextLine, g.lineOf(it, &own, it.quantity, &weight))
	}
}

func (g *gatherer) reach(member int32, it *item, p portion) {
	c := &g.held[member]
	if c.last != it.occurrence+1 {
		c.last = it.occurrence + 1
		c.fraction = 0
		c.moment = model.Vec{}
		g.reached = append(g.reached, member)
	}
	c.fraction += p.fraction
	c.moment = c.moment.Add(p.centre.Scale(p.fraction))
}

func (g *gatherer) countDirect(it *item, p portion) {
	c := &g.held[p.member]
	if !p.isRest {
		c.DirectItems++
		c.DirectParts.add(int64(g.typeRanks[it.part]), 1)
	}
	own := g.masses.own[it.occurrence]
	if !own.isItem {
		return
	}
	own.centre = p.centre
	weight := own.weight(own.pieces*p.fraction, g.isCoveredDirectly(&own, p.member))
	c.DirectWeight.add(&weight, 1)
	if c.HasSubzones {
		c.DirectBill.addAfter(&c.nextDirectLine, g.lineOf(it, &own, it.quantity, &weight))
	}
}

// isCovered reports whether a member counts the rest of the stated total that an item is part of.
// Only then is an item that has no mass not missed there.
func (g *gatherer) isCovered(own *ownMass, member int32) bool {
	if own.cover == model.NoParent {
		return false
	}
	locations := g.locations.of(own.cover)
	if member == g.whole() {
		return len(locations) > 0
	}
	return g.holdsAll(member, locations, g.breakdown.Kind)
}

func (g *gatherer) isCoveredDirectly(own *ownMass, member int32) bool {
	isThere := func(l model.Location) bool { return l.Member == member }
	return g.isCovered(own, member) && slices.ContainsFunc(g.locations.of(own.cover), isThere)
}

func (c *Contents) count(it *item, part int32, systems []string) {
	c.Items.add(it.occurrence)
	c.Parts.add(int64(part), 1)
	if len(systems) == 0 {
		c.inNoSystem++
		return
	}
	if c.systems == nil {
		c.systems = map[string]int64{}
	}
	for _, key := range systems {
		c.systems[key]++
	}
}

// BySystem counts the items by the keys of their systems; "none" stands last for those of no system.
func (c *Contents) BySystem() (keys []string, counts []int64) {
	keys = slices.Sorted(maps.Keys(c.systems))
	for _, key := range keys {
		counts = append(counts, c.systems[key])
	}
	if c.inNoSystem > 0 {
		keys = append(keys, "none")
		counts = append(counts, c.inNoSystem)
	}
	return keys, counts
}
