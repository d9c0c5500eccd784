package graph

import (
	"maps"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/model"
)

// itemList has what summing needs of each occurrence, side by side in the order of listing,
// since fetching it from all over the model for each breakdown takes most of the time.
type itemList struct {
	items []item
	// systemSets has each combination of system keys that occurs; the first is empty.
	systemSets [][]string
}

type item struct {
	quantity                          float64
	occurrence, part, unit, systemSet int32
	leaf                              bool
}

func (w *writer) listItems() *itemList {
	systems := w.newLocator(func(b *model.Breakdown) []model.Location {
		return map[bool][]model.Location{true: b.Locations}[b.Kind == model.KindSystem]
	})
	list, sets := &itemList{items: make([]item, len(w.ordered)), systemSets: [][]string{nil}}, map[string]int32{"": 0}
	for n, i := range w.ordered {
		var keys []string
		for _, system := range systems.of(i) {
			keys = append(keys, system.element.Key)
		}
		name := strings.Join(keys, "\x00")
		if _, known := sets[name]; !known {
			sets[name], list.systemSets = int32(len(list.systemSets)), append(list.systemSets, keys)
		}
		o := &w.Occurrences[i]
		list.items[n] = item{o.Quantity, i, int32(w.ranks[o.Part]), int32(w.unitNumber(o.Unit())), sets[name], o.Leaf()}
	}
	return list
}

// contents is what one place holds, with and without its subzones.
type contents struct {
	items, direct    int64
	first            []int32
	parts, own       rankCounts
	bill, directBill tally
	systems          map[string]int64
	unassigned       int64
	// last is the latest occurrence counted, plus one, so that one in two subzones counts once.
	last int32
}

func (c *contents) count(it *item, systems []string) {
	if c.last == it.occurrence+1 {
		return
	}
	if c.last, c.items = it.occurrence+1, c.items+1; len(c.first) < firstItems {
		c.first = append(c.first, it.occurrence)
	}
	if c.parts.add(int64(it.part), 1); it.leaf {
		c.bill.add(int64(it.part), int64(it.unit), 1, it.quantity)
	}
	if len(systems) == 0 {
		c.unassigned++
	} else if c.systems == nil {
		c.systems = map[string]int64{}
	}
	for _, key := range systems {
		c.systems[key]++
	}
}

func (c *contents) bySystem() (keys []string, counts []int64) {
	keys = slices.Sorted(maps.Keys(c.systems))
	for _, key := range keys {
		counts = append(counts, c.systems[key])
	}
	if c.unassigned > 0 {
		keys, counts = append(keys, "none"), append(counts, c.unassigned)
	}
	return keys, counts
}

// gather gives the contents of each member of a breakdown, and last of the whole.
func (w *writer) gather(b *model.Breakdown, locations byOccurrence, list *itemList) []contents {
	held, ancestors := make([]contents, len(b.Members)+1), b.Ancestors()
	for n := range list.items {
		it := &list.items[n]
		systems := list.systemSets[it.systemSet]
		for _, location := range locations.of(it.occurrence) {
			c := &held[location.Member]
			c.direct++
			if c.own.add(int64(it.part), 1); it.leaf {
				if len(c.directBill.parts) > 0 && c.directBill.parts[0] != int64(it.part) {
					w.sumUp(&c.directBill)
				}
				c.directBill.add(int64(it.part), int64(it.unit), 1, it.quantity)
			}
			c.count(it, systems)
			for _, ancestor := range ancestors[location.Member] {
				held[ancestor].count(it, systems)
			}
			held[len(b.Members)].count(it, systems)
		}
	}
	for _, location := range b.Locations {
		w.zoned[location.Occurrence] = w.zoned[location.Occurrence] || b.Kind == model.KindZone && b.Current
	}
	return held
}
