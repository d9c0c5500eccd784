package derive

import (
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// Rollup is what follows for one part or assembly.
type Rollup struct {
	// Bill and Weight are those of one of it, as weighed at the occurrence Sample. A leaf has no bill.
	Bill   Bill
	Weight Weight
	// Sample is NoParent for a part that does not occur.
	Sample int32
	// Varies is true if another occurrence of it weighs something else.
	Varies bool
	// Users lists the assemblies that use it directly. The first variant of a type has those of all.
	Users       Bill
	Occurrences Selection
}

// Rollups gives one for each definition, by rank, and the units that their bills refer to.
func (items *Items) Rollups() ([]Rollup, Units) {
	m := items.listing.model
	units := slices.Clone(items.Units)
	rollups := make([]Rollup, len(m.Definitions))
	for rank, d := range m.Definitions {
		rollups[rank].Sample = model.NoParent
		for _, u := range d.Uses {
			used := Line{Part: items.typeRanks[rank], Unit: units.number(u.Unit), Count: 1, Quantity: u.Quantity}
			rollups[items.typeRanks[items.listing.Ranks[u.Child]]].Users.add(used)
		}
	}
	b := biller{Items: items, positions: make([]int32, len(items.list)), lines: map[lineKey]int{}}
	for n := range items.list {
		it := &items.list[n]
		b.positions[it.occurrence] = int32(n)
		rollups[it.part].count(it.occurrence, items.masses)
	}
	for rank, d := range m.Definitions {
		r := &rollups[rank]
		switch {
		case r.Sample == model.NoParent:
			r.Weight = weightOfPart(d)
		case len(d.Uses) > 0:
			r.Weight = items.masses.each(r.Sample)
			r.Bill = b.bill(r.Sample)
		case m.Occurrences[r.Sample].Unit() != "":
			// It is used only by length or by mass, which says nothing of one piece.
			r.Sample = model.NoParent
			r.Varies = false
			r.Weight = weightOfPart(d)
		default:
			r.Weight = items.masses.each(r.Sample)
		}
	}
	return rollups, units
}

func weightOfPart(d *model.Definition) Weight {
	own := ownMass{isItem: true}
	own.eachKg, own.basis = PartMass(d)
	own.centre, own.placed = PartCentre(d)
	return own.weight(1, false)
}

// count takes as the sample the first occurrence of which least is said in particular.
func (r *Rollup) count(occurrence int32, masses *Masses) {
	r.Occurrences.add(occurrence)
	if r.Sample == model.NoParent {
		r.Sample = occurrence
		return
	}
	occurrences := masses.model.Occurrences
	arePieces := occurrences[occurrence].Unit() == "" && occurrences[r.Sample].Unit() == ""
	if arePieces && differ(masses.each(occurrence).MassKg, masses.each(r.Sample).MassKg, agreement) {
		r.Varies = true
	}
	if masses.exceptions(occurrence) < masses.exceptions(r.Sample) {
		r.Sample = occurrence
	}
}

func (m *Masses) exceptions(occurrence int32) (n int) {
	o := &m.model.Occurrences[occurrence]
	if o.Unit() != "" {
		n += len(m.own)
	}
	if ownMassKg(o) > 0 || ownDensity(o) > 0 {
		n++
	}
	if !o.Leaf() {
		n += m.assemblies[occurrence].exceptions
	}
	return n
}

type lineKey struct{ part, unit int32 }

// biller makes the bills of assemblies.
type biller struct {
	*Items
	// positions has each occurrence's index in the list of items.
	positions []int32
	lines     map[lineKey]int
	top       int32
	made      Bill
}

// bill is for one piece of an assembly. It has a line for the assembly itself if that is an item too.
func (b *biller) bill(assembly int32) Bill {
	b.top = assembly
	b.made = nil
	b.add(assembly, 1, 1)
	for _, l := range b.made {
		delete(b.lines, lineKey{l.Part, l.Unit})
	}
	slices.SortStableFunc(b.made, func(x, y Line) int { return int(x.Part - y.Part) })
	return b.made
}

func (b *biller) add(occurrence int32, quantity, pieces float64) {
	own := &b.masses.own[occurrence]
	if own.isItem {
		it := b.list[b.positions[occurrence]]
		if occurrence == b.top {
			it.unit = 0
		}
		weight := own.weight(pieces, own.cover >= b.top)
		b.addLine(b.lineOf(&it, own, quantity, &weight))
	}
	occurrences := b.listing.model.Occurrences
	for child := occurrence + 1; child < occurrences[occurrence].End; child = occurrences[child].End {
		u := occurrences[child].Usage
		b.add(child, pieces*u.Quantity, pieces*u.Pieces())
	}
}

func (b *biller) addLine(l Line) {
	key := lineKey{l.Part, l.Unit}
	if i, seen := b.lines[key]; seen {
		b.made[i].add(&l)
		return
	}
	b.lines[key] = len(b.made)
	b.made = append(b.made, l)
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
