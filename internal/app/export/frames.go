package export

import (
	"cmp"
	"math"
	"slices"

	p "github.com/zonegraph/zonegraph/importer/part21"
	"github.com/zonegraph/zonegraph/model"
)

var mathsSchemas = []string{"mathematical_context_schema", "mathematical_description_of_distribution_schema"}

// An import looks for the whole frames between these.
const lowestFrame, highestFrame = -200, 2000

// writeFrames writes a conversion of ISO 10303-51 from frame numbers to x, with straight lines between the frames.
func (w *Writer) writeFrames(frames model.Frames) (notes []string) {
	if len(frames) == 0 {
		return nil
	}
	frames = slices.SortedFunc(slices.Values(frames), func(a, b model.Frame) int { return cmp.Compare(a.Number, b.Number) })
	first, last := p.Real(frames[0].Number), p.Real(frames[len(frames)-1].Number)
	knots := p.List{first}
	var positions p.List
	for _, frame := range frames {
		knots = append(knots, p.Real(frame.Number))
		positions = append(positions, p.Real(frame.X))
	}
	knots = append(knots, last)

	named := func(keyword, id, name string, params ...p.Param) p.Ref {
		return w.Add(keyword, append(p.List{p.String(id), p.String(name), p.Null}, params...)...)
	}
	tuples := func(space p.Ref) p.Ref { return w.Add("UNIFORM_PRODUCT_SPACE", space, p.Integer(1)) }
	along := named("GENERAL_PROPERTY", "longitudinal position", "longitudinal position")
	interval := w.Add("FINITE_REAL_INTERVAL", first, p.Enum("CLOSED"), last, p.Enum("CLOSED"))
	numbers := named("MATHS_SPACE_CONTEXT", "FR", "Frame number", tuples(interval), along)
	reals := w.Add("ELEMENTARY_SPACE", p.Enum("ES_REALS"))
	lengths := named("UNIT_DEFINED_MATHS_SPACE_CONTEXT", "X", "Distance along x", tuples(reals), along, w.Unit("mm"))
	basis := w.Add("B_SPLINE_BASIS", p.Integer(1), knots)
	table := w.Add("B_SPLINE_FUNCTION", w.Add("LISTED_REAL_DATA", p.Integer(1), p.Derived, positions), p.List{basis})
	relationship := named("MATHS_SPACE_CONTEXT_RELATIONSHIP", "R-FRAMES", "Frame table", numbers, lengths)
	named("MATHS_SPACE_CONTEXT_RELATIONSHIP_DESCRIPTION", "FRAMES", "Frame table", relationship, table)

	if slices.ContainsFunc(frames, isLostOnImport) {
		notes = append(notes, "Only whole frames from -200 to 2000 are read back, and without names. "+
			"To have the others, import a table of frames beside the file.")
	}
	return notes
}

func isLostOnImport(frame model.Frame) bool {
	return frame.Name != "" || frame.Number != math.Floor(frame.Number) || frame.Number < lowestFrame || frame.Number > highestFrame
}
