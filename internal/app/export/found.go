package export

import (
	"iter"
	"slices"

	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/internal/geom/zoning"
	"github.com/zonegraph/zonegraph/model"
)

// zoneSeat is a zone in one breakdown version, with the ancestors of all that version's members.
type zoneSeat struct {
	breakdown *model.Breakdown
	member    int32
	ancestors [][]int32
}

// placing has where one occurrence is in each version of a zonal breakdown.
type placing map[*model.Breakdown][]model.Location

func isByGeometry(l model.Location) bool { return l.Basis == model.ByGeometry }

func zonalBreakdowns(m *model.Model) []*model.Breakdown {
	return slices.DeleteFunc(slices.Clone(m.Breakdowns), func(b *model.Breakdown) bool { return b.Kind != model.KindZone })
}

// foundByGeometry makes statements of what geometry found, for one occurrence at a time. A path overrides all else that is said of
// its occurrence, so each such occurrence has its other locations stated too. Each list is good until the next is given.
func foundByGeometry(c contents, isWanted func(occurrence int32) bool) iter.Seq[[]statement] {
	breakdowns := zonalBreakdowns(c.Head())
	seats := map[*model.Definition][]zoneSeat{}
	for _, b := range breakdowns {
		ancestors := b.Ancestors()
		for i, member := range b.Members {
			seats[member.Element] = append(seats[member.Element], zoneSeat{b, int32(i), ancestors})
		}
	}
	return func(yield func([]statement) bool) {
		at := placing{}
		var made []statement
		for i := range c.Len() {
			if !isWanted(i) {
				continue
			}
			isFound := false
			for _, b := range breakdowns {
				at[b] = c.In(b, i)
				isFound = isFound || slices.ContainsFunc(at[b], isByGeometry)
			}
			if !isFound {
				continue
			}
			made = made[:0]
			located := itemOf(c, i, wholePath)
			for _, b := range breakdowns {
				for _, l := range at[b] {
					zone := b.Members[l.Member].Element
					s := statement{claim: tree.IsInZone, element: zone, item: located, onlyIn: at.breakdownsHolding(seats[zone])}
					s.Name = nameOfFound(c.Part(i), l.Basis)
					made = append(made, s)
				}
			}
			if !yield(made) {
				return
			}
		}
	}
}

func nameOfFound(part *model.Definition, basis model.Basis) string {
	switch {
	case len(part.Uses) > 0:
		return zoning.AssemblyAlone
	case basis == model.ByGeometry:
		return "found by geometry"
	}
	return basis.String()
}

// breakdownsHolding lists those in which a zone holds the occurrence, or gives nil if it does in all. Its shape may differ between them.
func (at placing) breakdownsHolding(seats []zoneSeat) (onlyIn []*model.Breakdown) {
	if !slices.ContainsFunc(seats, at.isOutside) {
		return nil
	}
	for _, seat := range seats {
		if !at.isOutside(seat) {
			onlyIn = append(onlyIn, seat.breakdown)
		}
	}
	return onlyIn
}

func (at placing) isOutside(seat zoneSeat) bool {
	return !slices.ContainsFunc(at[seat.breakdown], func(l model.Location) bool {
		return l.Member == seat.member || slices.Contains(seat.ancestors[l.Member], seat.member)
	})
}
