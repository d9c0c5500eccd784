package derive

import (
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// Rollup is what follows for one part or assembly.
type Rollup struct {
	// Bill and Weight are those of one of it.
	Bill   Bill
	Weight Weight
	// Users lists the assemblies that use it directly.
	Users       Bill
	Occurrences Selection
}

// Rollups gives one for each definition, by rank, and the units that their bills refer to.
func (items *Items) Rollups() ([]Rollup, Units) {
	m := items.listing.model
	r := roller{
		ranks:   items.listing.Ranks,
		units:   slices.Clone(items.Units),
		rollups: make([]Rollup, len(m.Definitions)),
		billed:  make([]bool, len(m.Definitions)),
	}
	for rank, d := range m.Definitions {
		bill := r.bill(d)
		r.rollups[rank].Weight.addBill(bill, m.Definitions, r.units)
	}
	for rank, d := range m.Definitions {
		for _, u := range d.Uses {
			used := line{part: int64(rank), unit: r.units.number(u.Unit), count: 1, quantity: u.Quantity}
			r.rollups[r.ranks[u.Child]].Users.add(used)
		}
	}
	for n := range items.list {
		it := &items.list[n]
		r.rollups[it.part].Occurrences.add(it.occurrence)
	}
	return r.rollups, r.units
}

type roller struct {
	ranks   map[*model.Definition]int
	units   Units
	rollups []Rollup
	billed  []bool
}

// bill gives the bill of materials of one of an assembly.
func (r *roller) bill(d *model.Definition) *Bill {
	rank := r.ranks[d]
	bill := &r.rollups[rank].Bill
	if r.billed[rank] {
		return bill
	}
	r.billed[rank] = true
	var lines []line
	for _, u := range d.Uses {
		if len(u.Child.Uses) == 0 {
			lines = append(lines, line{part: int64(r.ranks[u.Child]), unit: r.units.number(u.Unit), count: 1, quantity: u.Quantity})
			continue
		}
		inner := r.bill(u.Child)
		for i := range inner.Parts {
			l := inner.line(i)
			l.quantity *= u.Quantity
			lines = append(lines, l)
		}
	}
	slices.SortStableFunc(lines, func(a, b line) int { return int(a.part - b.part) })
	for _, l := range lines {
		bill.add(l)
	}
	return bill
}

// Spread says how often a part occurs, and how many occurrences lie below one of it.
type Spread struct{ Occurrences, Descendants int }

// Spreads gives that of each part that occurs.
func Spreads(m *model.Model) map[*model.Definition]Spread {
	spreads := map[*model.Definition]Spread{}
	for i := range m.Occurrences {
		o := &m.Occurrences[i]
		spreads[o.Part] = Spread{Occurrences: spreads[o.Part].Occurrences + 1, Descendants: int(o.End) - i - 1}
	}
	return spreads
}

// PartPlaces has for each part, by rank, how many of its occurrences are directly in each place.
type PartPlaces []Tally

// Add notes what a place holds. Places must be added in order of rank.
func (p PartPlaces) Add(place int, c *Contents) {
	for i, part := range c.DirectParts.Ranks {
		p[part].add(int64(place), c.DirectParts.Counts[i])
	}
}
