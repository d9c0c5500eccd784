package derive

import (
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// Units numbers the units of quantities. The first is empty, and stands for a count.
type Units []string

func (u *Units) number(unit string) int64 {
	i := slices.Index(*u, unit)
	if i < 0 {
		i = len(*u)
		*u = append(*u, unit)
	}
	return int64(i)
}

// Bill is a bill of materials, or a list of users, in columns. It has a line for each part and unit, in order of rank.
type Bill struct {
	Parts, Units, Counts []int64
	Quantities           []float64
}

type line struct {
	part, unit, count int64
	quantity          float64
}

func (b *Bill) line(i int) line {
	return line{part: b.Parts[i], unit: b.Units[i], count: b.Counts[i], quantity: b.Quantities[i]}
}

// add must be called in order of rank.
func (b *Bill) add(l line) {
	for i := len(b.Parts) - 1; i >= 0 && b.Parts[i] == l.part; i-- {
		if b.Units[i] == l.unit {
			b.Counts[i] += l.count
			b.Quantities[i] += l.quantity
			return
		}
	}
	b.Parts = append(b.Parts, l.part)
	b.Units = append(b.Units, l.unit)
	b.Counts = append(b.Counts, l.count)
	b.Quantities = append(b.Quantities, l.quantity)
}

func (b *Bill) clear() {
	*b = Bill{Parts: b.Parts[:0], Units: b.Units[:0], Counts: b.Counts[:0], Quantities: b.Quantities[:0]}
}

// Weight is the mass of some items.
type Weight struct {
	MassKg float64
	// WithoutMass counts the occurrences that MassKg lacks.
	WithoutMass int64
}

// addBill adds the mass of a bill's lines. A part's mass is for one piece, so it says nothing of a quantity in metres.
func (w *Weight) addBill(b *Bill, parts []*model.Definition, units Units) {
	for i, rank := range b.Parts {
		each := parts[rank].MassKg
		unit := units[b.Units[i]]
		switch {
		case unit == "kg":
			w.MassKg += b.Quantities[i]
		case unit == "" && each > 0:
			w.MassKg += each * b.Quantities[i]
		default:
			w.WithoutMass += b.Counts[i]
		}
	}
}

// Tally counts occurrences by the rank of their part or their place.
type Tally struct{ Ranks, Counts []int64 }

// add must be called in order of rank.
func (t *Tally) add(rank, count int64) {
	last := len(t.Ranks) - 1
	if last >= 0 && t.Ranks[last] == rank {
		t.Counts[last] += count
		return
	}
	t.Ranks = append(t.Ranks, rank)
	t.Counts = append(t.Counts, count)
}
