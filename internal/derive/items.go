package derive

import (
	"strings"

	"github.com/zonegraph/zonegraph/model"
)

// Items has what summing needs of each occurrence, side by side in the order of listing,
// since fetching it from all over the model for each breakdown takes most of the time.
type Items struct {
	listing *Listing
	masses  *Masses
	list    []item
	// lineRanks has for each definition the rank of its line in a bill.
	lineRanks []int32
	// typeRanks has the rank under which it is counted.
	typeRanks []int32
	// Units are those that the bills of Contents refer to.
	Units Units
	// systemSets has each combination of system keys that occurs; the first is empty.
	systemSets [][]string
}

type item struct {
	quantity                          float64
	occurrence, part, unit, systemSet int32
}

// lineOf gives an item's line in a bill, for so much of it and of its weight.
func (items *Items) lineOf(it *item, own *ownMass, quantity float64, weight *Weight) Line {
	l := Line{
		Part: items.lineRanks[it.part], Unit: it.unit, Count: 1, WithoutMass: int32(weight.WithoutMass),
		Quantity: quantity, MassKg: weight.MassKg, Basis: own.basis,
	}
	if it.unit == 0 {
		l.EachKg = own.eachKg
	}
	return l
}

// Items makes the occurrences ready for summing.
func (l *Listing) Items() *Items {
	items := &Items{
		listing:    l,
		masses:     l.Masses,
		list:       make([]item, len(l.Ordered)),
		lineRanks:  lineRanks(l.model.Definitions),
		typeRanks:  TypeRanks(l.model.Definitions),
		Units:      Units{""},
		systemSets: [][]string{nil},
	}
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
			unit:       items.Units.number(o.Unit()),
			systemSet:  setNumbers[set],
		}
	}
	return items
}

func systemLocations(b *model.Breakdown) []model.Location {
	if b.Kind != model.KindSystem || !b.Current {
		return nil
	}
	return b.Locations
}
