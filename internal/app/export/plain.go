package export

import (
	"io"
	"slices"
	"time"

	"github.com/zonegraph/zonegraph/model"
)

// WithoutShapes writes Part 21. Its notes say what is left out, and also stand at the end of the file.
// Geometry says whether it also states what geometry found.
func WithoutShapes(out io.Writer, name string, at time.Time, m *model.Model, geometry bool) (notes []string, err error) {
	if geometry {
		stateGeometry(m)
	} else if slices.ContainsFunc(m.Breakdowns, locatesByGeometry) {
		notes = append(notes, "The zones that geometry found for items are not written. To keep them, use --with-geometry or --with-shapes.")
	}
	if slices.ContainsFunc(m.Definitions, weighsByDensity) {
		notes = append(notes, "Masses that follow from a volume and a density are not written. To keep them, use --with-shapes.")
	}
	joints, ofJoints := plainJoints(m.AspectRelationships)
	w := NewWriter(out, name, "Product structure and zonal breakdowns, without shapes", at, withSchemas(nil, joints, m.Frames)...)
	w.Model(m)
	w.writeJoints(m, joints)
	notes = slices.Concat(notes, ofJoints, w.writeFrames(m.Frames))
	return notes, w.closeWith(notes)
}

func locatesByGeometry(b *model.Breakdown) bool {
	return slices.ContainsFunc(b.Locations, func(l model.Location) bool { return l.Basis == model.ByGeometry })
}

func weighsByDensity(d *model.Definition) bool {
	byDensity := func(part *model.Definition, massKg, density float64) bool {
		return part.Shape != nil && part.Shape.HasVolume && part.MassKg+massKg == 0 && part.DensityKgM3+density > 0
	}
	if len(d.Uses) == 0 {
		return byDensity(d, 0, 0)
	}
	return slices.ContainsFunc(d.Uses, func(u *model.Usage) bool { return byDensity(u.Child, u.MassKg, u.DensityKgM3) })
}

func (w *Writer) closeWith(notes []string) error {
	for _, note := range notes {
		w.Comment(note)
	}
	return w.Close()
}
