package derive

import (
	"math"

	"github.com/zonegraph/zonegraph/model"
)

// Weight is the mass of some items, and where it is.
type Weight struct {
	MassKg float64
	// DerivedKg is how much of it follows from a density.
	DerivedKg float64
	// UnplacedKg is how much of it has no known centre.
	UnplacedKg float64
	// WithoutMass counts the items that MassKg lacks.
	WithoutMass int64

	placedKg float64
	moment   model.Vec
}

func (w *Weight) add(other *Weight, times float64) {
	w.MassKg += other.MassKg * times
	w.DerivedKg += other.DerivedKg * times
	w.UnplacedKg += other.UnplacedKg * times
	w.WithoutMass += other.WithoutMass
	w.placedKg += other.placedKg * times
	w.moment = w.moment.Add(other.moment.Scale(times))
}

// Centre is the centre of gravity of the whole mass. There is none while any of it is unplaced.
func (w *Weight) Centre() (centre model.Vec, known bool) {
	centre, known = w.PartialCentre()
	return centre, known && w.UnplacedKg == 0
}

// PartialCentre leaves out UnplacedKg.
func (w *Weight) PartialCentre() (centre model.Vec, known bool) {
	centre = w.moment.Scale(1 / w.placedKg)
	size := centre.Len()
	if w.placedKg <= 0 || math.IsNaN(size) || math.IsInf(size, 0) {
		return model.Vec{}, false
	}
	return centre, true
}

// times gives the weight of so many alike.
func (w Weight) times(pieces float64) (all Weight) {
	all.add(&w, pieces)
	return all
}

// Basis says how a mass is known. A sum has the bases of all its terms, joined by "or".
type Basis uint8

// The bases.
const (
	NoMass Basis = iota
	AsStated
	ByDensity
)

// String spells the basis as the graph does. A sum that is partly derived is marked as derived.
func (b Basis) String() string {
	switch {
	case b&ByDensity != 0:
		return "density"
	case b == AsStated:
		return "stated"
	}
	return ""
}
