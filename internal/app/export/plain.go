package export

import (
	"io"
	"slices"
	"time"

	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/model"
)

// WithoutShapes writes Part 21. Its notes say what is left out, and also stand at the end of the file.
// Geometry says whether it also states what geometry found.
func WithoutShapes(out io.Writer, name string, at time.Time, t *tree.Packed, geometry bool) (notes []string, err error) {
	return writePlain(out, name, at, packed{t}, geometry)
}

func writePlain(out io.Writer, name string, at time.Time, c contents, geometry bool) (notes []string, err error) {
	m := c.Head()
	joints, ofJoints := plainJoints(m.AspectRelationships)
	w := NewWriter(out, name, "Product structure and zonal breakdowns, without shapes", at, withSchemas(nil, joints, m.Frames)...)
	w.take(c)
	if geometry {
		w.found = foundByGeometry(c, func(int32) bool { return true })
	} else if locatesByGeometry(c) {
		notes = append(notes, "The zones that geometry found for items are not written. To keep them, use --with-geometry or --with-shapes.")
	}
	if slices.ContainsFunc(m.Definitions, w.weighsByDensity) {
		notes = append(notes, "Masses that follow from a volume and a density are not written. To keep them, use --with-shapes.")
	}
	w.writeContents()
	w.writeJoints(joints)
	notes = slices.Concat(notes, ofJoints, w.writeFrames(m.Frames), w.notesOfProperties())
	if err := c.Err(); err != nil {
		return nil, err // and the file lacks its end
	}
	return notes, w.closeWith(notes)
}

func locatesByGeometry(t tree.Tree) bool {
	for i := range t.Len() {
		for _, b := range t.Head().Breakdowns {
			if slices.ContainsFunc(t.In(b, i), isByGeometry) {
				return true
			}
		}
	}
	return false
}

func (w *Writer) weighsByDensity(d *model.Definition) bool {
	hasOnlyVolume := func(part *model.Definition) bool {
		return part.Shape != nil && part.Shape.HasVolume && part.MassKg == 0
	}
	if len(d.Uses) == 0 {
		return hasOnlyVolume(d) && d.DensityKgM3 > 0
	}
	for position, use := range d.Uses {
		if !hasOnlyVolume(use.Child) {
			continue
		}
		if u := w.contents.Usage(w.numbering[d] + int32(position)); u.MassKg == 0 && u.Child.DensityKgM3+u.DensityKgM3 > 0 {
			return true
		}
	}
	return false
}

func (w *Writer) closeWith(notes []string) error {
	for _, note := range notes {
		w.Comment(note)
	}
	return w.Close()
}
