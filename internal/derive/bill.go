package derive

import (
	"fmt"
	"slices"
	"sort"

	"github.com/zonegraph/zonegraph/model"
)

// Units numbers the units of quantities. The first is empty, and stands for a count.
type Units []string

func (u *Units) number(unit string) int32 {
	i := slices.Index(*u, unit)
	if i < 0 {
		i = len(*u)
		*u = append(*u, unit)
	}
	return int32(i)
}

// Line is the items of one part, in one unit.
type Line struct {
	// Part is a rank, and Unit a number in Units.
	Part, Unit int32
	// Count is of occurrences, and WithoutMass of those that MassKg lacks.
	Count, WithoutMass int32
	Quantity, MassKg   float64
	// EachKg is zero unless every piece has this mass.
	EachKg float64
	Basis  Basis
}

func (l *Line) add(other *Line) {
	l.Count += other.Count
	l.WithoutMass += other.WithoutMass
	l.Quantity += other.Quantity
	l.MassKg += other.MassKg
	l.Basis |= other.Basis
	if differ(l.EachKg, other.EachKg, rounding) {
		l.EachKg = 0
	}
}

// Bill is a bill of materials, or a list of users. It has a line for each part and unit, in order of rank.
type Bill []Line

// add is quick for lines that come in order of rank, or nearly so.
func (b *Bill) add(l Line) {
	lines := *b
	end := len(lines)
	if end > 0 && lines[end-1].Part > l.Part {
		end = sort.Search(end, func(i int) bool { return lines[i].Part > l.Part })
	}
	for i := end - 1; i >= 0 && lines[i].Part == l.Part; i-- {
		if lines[i].Unit == l.Unit {
			lines[i].add(&l)
			return
		}
	}
	*b = slices.Insert(lines, end, l)
}

// addAfter is add for a caller that keeps a number above the ranks of all the lines, as a Tally does.
func (b *Bill) addAfter(next *int32, l Line) {
	if l.Part < *next {
		b.add(l)
		return
	}
	*next = l.Part + 1
	*b = append(*b, l)
}

// lineRanks gives for each definition the rank that its line has in a bill. Many exporters write a product
// afresh for each use of it; those that are alike in all that a bill shows, and in size, share the first one's line.
// So do the variants of a type that are of one material.
func lineRanks(definitions []*model.Definition) []int32 {
	type likeness struct {
		id, name, version, material, size string
		massKg, density                   float64
		components                        int
	}
	ranks := make([]int32, len(definitions))
	var firsts map[likeness]int32
	for rank, d := range definitions {
		ranks[rank] = int32(rank)
		followsTwin := rank > 0 && definitions[rank-1].ID == d.ID
		precedesTwin := rank+1 < len(definitions) && definitions[rank+1].ID == d.ID
		if !followsTwin {
			firsts = nil
		}
		if !followsTwin && !precedesTwin || d.Role != model.RolePart || d.ID == "" && d.Name == "" {
			continue
		}
		if firsts == nil {
			firsts = map[likeness]int32{}
		}
		key := likeness{d.ID, d.Name, d.Version.ID, d.Material, sizeOf(d.Shape), d.MassKg, d.DensityKgM3, len(d.Uses)}
		if d.IsVariant() {
			key = likeness{id: d.ID, name: d.Name, version: d.Version.ID, material: d.Material, components: min(1, len(d.Uses))}
		}
		if first, seen := firsts[key]; seen {
			ranks[rank] = first
		} else {
			firsts[key] = int32(rank)
		}
	}
	return ranks
}

// TypeRanks gives for each variant the rank of the first of its type, and for any other definition its own.
func TypeRanks(definitions []*model.Definition) []int32 {
	ranks := make([]int32, len(definitions))
	for rank, d := range definitions {
		ranks[rank] = int32(rank)
		if rank > 0 && d.IsVariant() && definitions[rank-1].IsVariant() && definitions[rank-1].Version == d.Version {
			ranks[rank] = ranks[rank-1]
		}
	}
	return ranks
}

// sizeOf is the same for copies of a shape, though they be moved or turned by right angles.
func sizeOf(shape *model.Shape) string {
	if shape == nil {
		return ""
	}
	sides := shape.Bounds.Max.Sub(shape.Bounds.Min)
	slices.Sort(sides[:])
	return fmt.Sprintf("%.4g %.4g", sides, shape.VolumeM3)
}

// Tally counts occurrences by the rank of their part or their place.
type Tally struct {
	Ranks, Counts []int64
	// next is above all the ranks. The end of a list is seldom in the processor's cache, and this spares reading it.
	next int64
}

// add must be called in order of rank.
func (t *Tally) add(rank, count int64) {
	if rank+1 == t.next {
		t.Counts[len(t.Counts)-1] += count
		return
	}
	t.next = rank + 1
	t.Ranks = append(t.Ranks, rank)
	t.Counts = append(t.Counts, count)
}
