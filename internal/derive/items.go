package derive

import (
	"strings"

	"github.com/zonegraph/zonegraph/model"
)

// Items has what summing needs of each occurrence, side by side in the order of listing,
// since fetching it from all over the model for each breakdown takes most of the time.
type Items struct {
	listing *Listing
	list    []item
	// Units are those that the bills of Contents refer to.
	Units Units
	// systemSets has each combination of system keys that occurs; the first is empty.
	systemSets [][]string
}

type item struct {
	quantity                          float64
	occurrence, part, unit, systemSet int32
	leaf                              bool
}

func (it *item) line() line {
	return line{part: int64(it.part), unit: int64(it.unit), count: 1, quantity: it.quantity}
}

// Items makes the occurrences ready for summing.
func (l *Listing) Items() *Items {
	items := &Items{listing: l, list: make([]item, len(l.Ordered)), Units: Units{""}, systemSets: [][]string{nil}}
	systems := newLocator(l.model, systemLocations)
	setNumbers := map[string]int32{"": 0}
	for n, i := range l.Ordered {
		var keys []string
		for _, system := range systems.Of(i) {
			keys = append(keys, system.Element.Key)
		}
		set := strings.Join(keys, "\x00")
		if _, known := setNumbers[set]; !known {
			setNumbers[set] = int32(len(items.systemSets))
			items.systemSets = append(items.systemSets, keys)
		}
		o := &l.model.Occurrences[i]
		items.list[n] = item{
			quantity:   o.Quantity,
			occurrence: i,
			part:       int32(l.Ranks[o.Part]),
			unit:       int32(items.Units.number(o.Unit())),
			systemSet:  setNumbers[set],
			leaf:       o.Leaf(),
		}
	}
	return items
}

func systemLocations(b *model.Breakdown) []model.Location {
	if b.Kind != model.KindSystem {
		return nil
	}
	return b.Locations
}
