package weights

import (
	"iter"
	"math"

	"github.com/zonegraph/zonegraph/internal/derive/pack"
	"github.com/zonegraph/zonegraph/model"
)

// Sum is some mass. The part of it that has a centre is PlacedKg.
type Sum struct {
	Kg, PlacedKg float64
	Moment       model.Vec
}

// Centre is that of the mass that is placed.
func (s Sum) Centre() (centre model.Vec, known bool) {
	if s.PlacedKg <= 1e-9*math.Abs(s.Kg) {
		return centre, false
	}
	return s.Moment.Scale(1 / s.PlacedKg), true
}

// Less is what is left when a part of it is taken away.
func (s Sum) Less(part Sum) Sum {
	const rounding = 1e-9
	rest := Sum{s.Kg - part.Kg, s.PlacedKg - part.PlacedKg, s.Moment.Sub(part.Moment)}
	if math.Abs(rest.PlacedKg) <= rounding*s.Kg {
		rest = Sum{Kg: rest.Kg}
	}
	if math.Abs(rest.Kg-rest.PlacedKg) <= rounding*s.Kg {
		rest.Kg = rest.PlacedKg
	}
	return rest
}

// Ship is the weight of all the items of a model, whether or not they are in a zone.
type Ship struct {
	Sum
	// Items counts them all. WithoutMass counts those that Kg lacks, and Unplaced those whose mass has no centre.
	Items, WithoutMass, Unplaced int
	// Curve has the mass and the moment along x of all that is placed.
	Curve []Step
}

// Weigh takes of an assembly only what it weighs besides its parts, so that nothing counts twice.
func Weigh(items *pack.Items, frames model.Frames) (ship Ship) {
	aft, fore := math.Inf(1), math.Inf(-1)
	for row := range itemRows(items) {
		ship.Items++
		kg, _ := items.MassKg(row)
		centre, isPlaced := items.Centre(row)
		ship.Kg += kg
		switch {
		case items.LacksMass(row):
			ship.WithoutMass++
		case kg == 0:
		case !isPlaced:
			ship.Unplaced++
		default:
			ship.PlacedKg += kg
			ship.Moment = ship.Moment.Add(centre.Scale(kg))
			from, to, _, _ := loadOf(items, row, kg, centre).spread()
			aft = min(aft, from)
			fore = max(fore, to)
		}
	}
	if !(aft <= fore) || math.IsInf(fore-aft, 0) {
		return ship
	}
	c := newCurve(stationsFor(frames, aft, fore))
	for row := range itemRows(items) {
		kg, _ := items.MassKg(row)
		if centre, isPlaced := items.Centre(row); isPlaced && kg != 0 {
			c.add(loadOf(items, row, kg, centre))
		}
	}
	ship.Curve = c.steps()
	return ship
}

func loadOf(items *pack.Items, row int32, kg float64, centre model.Vec) Load {
	aft, fore := items.Reach(row, 0)
	return Load{Kg: kg, Centre: centre[0], Aft: aft, Fore: fore}
}

// itemRows leaves out what is set apart, such as stock, and the hull that only gives zones their shape.
func itemRows(items *pack.Items) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for row := int32(0); row < items.Len(); {
			part := items.Part(row)
			_, end := items.RowsOf(part.Rank)
			for ; row < end; row++ {
				if part.Aside == "" && items.IsItem(row) && !yield(row) {
					return
				}
			}
		}
	}
}
