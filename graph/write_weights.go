package graph

import (
	"math"

	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/model"
)

// tidyKg takes off the noise that summing leaves, so that 0.1 and 0.2 make 0.3. It keeps twelve digits.
func tidyKg(kg float64) float64 {
	digits := 11 - math.Floor(math.Log10(math.Abs(kg)))
	if digits < 0 || digits > 22 || math.IsNaN(digits) {
		return kg
	}
	scale := math.Pow10(int(digits))
	return math.Round(kg*scale) / scale
}

func putWeight(p props, prefix string, weight *derive.Weight) {
	p[prefix+"mass_kg"] = tidyKg(weight.MassKg)
	p[prefix+"without_mass"] = weight.WithoutMass
	p[prefix+"derived_kg"] = tidyKg(weight.DerivedKg)
	p[prefix+"unplaced_kg"] = tidyKg(weight.UnplacedKg)
}

// putWorldWeight is for a weight whose centre is wanted in the world's coordinates.
func (w *writer) putWorldWeight(p props, prefix string, weight *derive.Weight) {
	putWeight(p, prefix, weight)
	if centre, known := weight.PartialCentre(); known {
		w.putCentre(p, prefix, centre)
	}
}

// putCentre stores the centre of the mass that is placed. It is that of the whole only if unplaced_kg is zero.
func (w *writer) putCentre(p props, prefix string, centre model.Vec) {
	p[prefix+"placed_cog_mm"] = rounded(centre[:])
	putIf(p, prefix+"placed_cog_frame", w.Frames.Label(centre[0]))
}

// putOccurrenceMass stores little for a leaf, since there may be millions. Its centre follows from its part's.
func (w *writer) putOccurrenceMass(p props, i int32) {
	o := &w.Occurrences[i]
	masses := w.listing.Masses
	ownKg, basis := masses.Own(i)
	total := masses.Total(i)
	putIf(p, "mass_basis", basis.String())
	if basis != derive.NoMass && total.WithoutMass == 0 {
		p["mass_kg"] = tidyKg(total.MassKg)
	}
	if o.Extra != nil {
		putIf(p, "path_mass_kg", o.Extra.MassKg)
		putIf(p, "path_density_kg_m3", o.Extra.DensityKgM3)
	}
	if o.Leaf() {
		return
	}
	putIf(p, "is_item", masses.IsItem(i))
	putIf(p, "own_mass_kg", tidyKg(ownKg))
	w.putWorldWeight(p, "total_", &total)
}

// shareOf spells a share with no more digits than it has.
func shareOf(share float32) float64 { return math.Round(float64(share)*1e6) / 1e6 }
