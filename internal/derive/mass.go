package derive

import (
	"cmp"
	"math"

	"github.com/zonegraph/zonegraph/internal/unit"
	"github.com/zonegraph/zonegraph/model"
)

// decideMass is the one place that says what a piece weighs. In order: stated for the occurrence, be it as a quantity in a unit of
// mass; stated for its part; volume times density. A part's mass and volume are those of one piece, so they say nothing of 12 m of it.
//
// What is stated for an assembly is its total, whereas a density gives the mass of its own body.
func decideMass(o *model.Occurrence, density, scale float64) (kg float64, basis Basis) {
	own := ownMassKg(o)
	if own > 0 {
		return own, AsStated
	}
	if o.Unit() != "" {
		return massOfAmount(o.Usage, density)
	}
	if o.Part.MassKg > 0 {
		return o.Part.MassKg, AsStated
	}
	kg = volumeOf(o.Part) * scale * density
	if kg > 0 && !math.IsInf(kg, 0) {
		return kg, ByDensity
	}
	return 0, NoMass
}

func massOfAmount(u *model.Usage, density float64) (kg float64, basis Basis) {
	size := unit.Kilograms(u.Unit)
	if size > 0 {
		return u.Quantity * size, AsStated
	}
	size = unit.CubicMetres(u.Unit)
	if size > 0 && density > 0 {
		return u.Quantity * size * density, ByDensity
	}
	return 0, NoMass
}

// StatesAnyMass is false of a model in which nothing can have a mass, which need not be weighed.
func StatesAnyMass(m *model.Model) bool {
	for _, d := range m.Definitions {
		if d.MassKg > 0 || d.DensityKgM3 > 0 {
			return true
		}
	}
	for i := range m.Occurrences {
		o := &m.Occurrences[i]
		if ownMassKg(o) > 0 || ownDensity(o) > 0 || o.Unit() != "" {
			return true
		}
	}
	return false
}

// PartMass is the mass of one piece, where nothing is said of the occurrence. For an assembly it is only a stated one.
func PartMass(part *model.Definition) (kg float64, basis Basis) {
	if len(part.Uses) > 0 {
		return decideMass(&model.Occurrence{Part: part}, 0, 1)
	}
	return decideMass(&model.Occurrence{Part: part}, part.DensityKgM3, 1)
}

// MassEachKg is the mass of one piece of an occurrence, stated or from its own or its part's density, or zero.
func MassEachKg(o *model.Occurrence) float64 {
	if !o.Leaf() {
		return StatedMassKg(o)
	}
	kg, _ := decideMass(o, cmp.Or(ownDensity(o), o.Part.DensityKgM3), 1)
	return kg
}

// StatedMassKg is the mass of one piece of an occurrence as the input states it, or zero.
func StatedMassKg(o *model.Occurrence) float64 {
	kg, _ := decideMass(o, 0, 1)
	return kg
}

// ownMassKg is the mass of one piece as stated for the occurrence's path or usage, or zero.
func ownMassKg(o *model.Occurrence) float64 {
	switch {
	case o.Extra != nil && o.Extra.MassKg > 0:
		return o.Extra.MassKg
	case o.Usage != nil:
		return o.Usage.MassKg
	}
	return 0
}

func ownDensity(o *model.Occurrence) float64 {
	switch {
	case o.Extra != nil && o.Extra.DensityKgM3 > 0:
		return o.Extra.DensityKgM3
	case o.Usage != nil:
		return o.Usage.DensityKgM3
	}
	return 0
}

func volumeOf(part *model.Definition) float64 {
	if part.Shape == nil || !part.Shape.HasVolume {
		return 0
	}
	return part.Shape.VolumeM3
}

// hasBody is true of a leaf, with or without a shape, and of an assembly that has a shape of its own.
func hasBody(o *model.Occurrence) bool { return o.Leaf() || o.Part.Shape != nil }

func piecesOf(o *model.Occurrence) float64 {
	if o.Usage == nil {
		return 1
	}
	return o.Usage.Pieces()
}

// pointMM is the size up to which a shape is a point.
const pointMM = 2

func pointOf(box model.Box) (point model.Vec, isPoint bool) {
	return middle(box), box.Known && box.Max.Sub(box.Min).Len() <= pointMM
}

func middle(box model.Box) model.Vec { return box.Min.Add(box.Max).Scale(0.5) }

// PartCentre is the centre of gravity of a part's own body, in its own coordinates. A body is taken to be of one density.
func PartCentre(part *model.Definition) (centre model.Vec, known bool) {
	stated, level, isStated := statedCentre(part)
	// What an assembly states is of all its components.
	isStated = isStated && len(part.Uses) == 0
	switch {
	case isStated && level < centroid:
		return stated, true
	case volumeOf(part) > 0:
		return part.Shape.Centroid, true
	case isStated:
		return stated, true
	case part.Shape != nil:
		return pointOf(part.Shape.Bounds)
	}
	return model.Vec{}, false
}
