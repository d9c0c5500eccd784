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
	// DirectLines is the length of the bill of what it holds directly.
	DirectLines  int
	DirectWeight Weight

	// pending has the lines of the direct bill that are not summed yet. They are of one part, to save memory.
	pending    Bill
	systems    map[string]int64
	inNoSystem int64
	// last is the latest occurrence counted, plus one, so that one in two subzones counts once.
	last int32
}

// Contents gives those of each member of a breakdown, and last those of the whole.
func (items *Items) Contents(b *model.Breakdown) []Contents {
	m := items.listing.model
	held := make([]Contents, len(b.Members)+1)
	whole := &held[len(b.Members)]
	ancestors := b.Ancestors()
	locations := indexLocations(b.Locations, len(m.Occurrences))
	for n := range items.list {
		it := &items.list[n]
		systems := items.systemSets[it.systemSet]
		for _, location := range locations.of(it.occurrence) {
			items.countDirect(&held[location.Member], it)
			held[location.Member].count(it, systems)
			for _, ancestor := range ancestors[location.Member] {
				held[ancestor].count(it, systems)
			}
			whole.count(it, systems)
		}
	}
	for i := range held {
		c := &held[i]
		c.Weight.addBill(&c.Bill, m.Definitions, items.Units)
		items.sumPending(c)
	}
	return held
}

func (items *Items) countDirect(c *Contents, it *item) {
	c.DirectItems++
	c.DirectParts.add(int64(it.part), 1)
	if !it.leaf {
		return
	}
	if len(c.pending.Parts) > 0 && c.pending.Parts[0] != int64(it.part) {
		items.sumPending(c)
	}
	c.pending.add(it.line())
}

func (items *Items) sumPending(c *Contents) {
	c.DirectWeight.addBill(&c.pending, items.listing.model.Definitions, items.Units)
	c.DirectLines += len(c.pending.Parts)
	c.pending.clear()
}

func (c *Contents) count(it *item, systems []string) {
	if c.last == it.occurrence+1 {
		return
	}
	c.last = it.occurrence + 1
	c.Items.add(it.occurrence)
	c.Parts.add(int64(it.part), 1)
	if it.leaf {
		c.Bill.add(it.line())
	}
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
