package sheet

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/measure"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/table"
	"github.com/zonegraph/zonegraph/model"
)

func (r rows) frames(list *draft.FrameList) {
	var data []table.Row
	for _, row := range r.Rows {
		if row.Heading != "" {
			r.leaveOutHeading(row)
			continue
		}
		data = append(data, row)
		list.Source = cmp.Or(list.Source, r.Source(row.Number))
		if len(r.properties(row)) > 0 {
			r.report(row, model.Note, "table.frame", "A frame keeps its number and position; the row's other cells are not stored.")
		}
	}
	var frames model.Frames
	var err error
	if r.First(table.Position) != nil && r.First(table.Frame) != nil {
		frames = r.framesByPosition(data)
	} else {
		frames, err = r.framesBySpacing(data)
	}
	if err != nil {
		r.LeftOut += len(data)
		r.findings.Add(model.Error, "table.frame", r.Source(r.Line), "The frames are left out: %s.", err)
	}
	r.checkSpacing(frames)
	list.Frames = append(list.Frames, frames...)
}

// length reads the cell with a role, in millimetres.
func (r rows) length(row table.Row, role table.Role) (float64, error) {
	cell, c := r.Cell(row, role)
	place, err := r.Scale(row, c).Length(cell)
	if err != nil {
		return 0, unreadable(cell, c, err)
	}
	r.reportDoubts(row, cell, c, place)
	return place.MM, nil
}

func (r rows) framesByPosition(data []table.Row) (frames model.Frames) {
	for _, row := range data {
		cell, _ := r.Cell(row, table.Frame)
		name, ok := r.Notation.Frame(cell)
		if !ok {
			r.leaveOut(row, model.Error, "table.frame", "%q is not a frame number, so the row is left out.", cell.Text)
			continue
		}
		x, err := r.length(row, table.Position)
		if err != nil {
			r.leaveOut(row, model.Error, "table.frame", "Frame %s is left out: %s.", cell.Text, err)
			continue
		}
		frames = append(frames, model.Frame{Number: name.Number, Name: name.Name, X: x})
	}
	return frames
}

// stretch is a run of frames with one spacing.
type stretch struct {
	from, to, spacing float64
	row               table.Row
}

// framesBySpacing fails if any row is bad, since that would move all the frames beyond it.
func (r rows) framesBySpacing(data []table.Row) (frames model.Frames, err error) {
	read := r.stretchesBetween
	if r.First(table.Frame) != nil {
		read = r.stretchesFrom
	}
	stretches, err := read(data)
	if err != nil || len(stretches) == 0 {
		return nil, err
	}
	slices.SortStableFunc(stretches, func(a, b stretch) int { return cmp.Compare(a.from, b.from) })
	frames = model.Frames{{Number: stretches[0].from}}
	for _, s := range stretches {
		last := frames[len(frames)-1]
		if s.from == last.Number+1 {
			r.report(s.row, model.Warning, "table.frame",
				"The row above ends at frame %g, and this one starts at %g. The space between the two was given this row's spacing.",
				last.Number, s.from)
			s.from--
		}
		if s.from != last.Number {
			return nil, fmt.Errorf("one row ends at frame %g and the next starts at %g, but each must start where another ends", last.Number, s.from)
		}
		frames = append(frames, model.Frame{Number: s.to, X: last.X + (s.to-s.from)*s.spacing})
	}
	shift, err := r.shiftOf(frames, stretches[0])
	if err != nil {
		return nil, err
	}
	for i := range frames {
		frames[i].X += shift
	}
	return frames, nil
}

// shiftOf says where the first frame is: where its row says, or else so that frame 0 is at x = 0.
func (r rows) shiftOf(frames model.Frames, first stretch) (float64, error) {
	if r.First(table.Position) != nil {
		return r.length(first.row, table.Position)
	}
	if origin, within := frames.X(0); within {
		r.findings.Add(model.Note, "table.frame", r.Source(r.Line), "The frames were laid out by their spacing, with frame 0 at x = 0.")
		return -origin, nil
	}
	r.findings.Add(model.Warning, "table.frame", r.Source(r.Line),
		"The table does not reach frame 0, which is at x = 0. Its first spacing was taken to hold as far as that.")
	return first.from * first.spacing, nil
}

// checkSpacing knows a wrong unit, and stations, by the mean distance between two frames.
func (r rows) checkSpacing(frames model.Frames) {
	const narrowestMM, widestMM = 50, 6000
	numbered := slices.DeleteFunc(slices.Clone(frames), func(f model.Frame) bool { return f.Name != "" })
	if len(numbered) < 2 {
		return
	}
	first, last := numbered[0], numbered[len(numbered)-1]
	spacing := math.Abs((last.X - first.X) / (last.Number - first.Number))
	if first.Number != last.Number && (spacing < narrowestMM || spacing > widestMM) {
		r.findings.Add(model.Warning, "table.scale", r.Source(r.Line),
			"These frames are %.4g mm apart, unlike a ship's. Check the unit in the header, and that they are no stations.", spacing)
	}
}

func (r rows) spacing(row table.Row) (float64, error) {
	spacing, err := r.length(row, table.Spacing)
	if err == nil && !(spacing > 0) {
		err = errors.New("a spacing must be above zero")
	}
	return spacing, err
}

// stretchesBetween reads rows that each name their first and last frame.
func (r rows) stretchesBetween(data []table.Row) (stretches []stretch, err error) {
	for _, row := range data {
		ends, errEnds := r.ends(row, 0)
		spacing, errSpacing := r.spacing(row)
		if err := cmp.Or(errEnds, errSpacing); err != nil {
			return nil, fmt.Errorf("in row %d, %w", row.Number, err)
		}
		if !r.closeEnds(row, &ends) {
			continue
		}
		var numbers [2]float64
		for i, end := range ends {
			if end == nil || end.Open || end.MM != 0 || end.Frame != nil && end.Frame.Name != "" {
				return nil, fmt.Errorf("row %d must give the numbers of two frames", row.Number)
			}
			if end.Frame != nil {
				numbers[i] = end.Frame.Number
			}
		}
		stretches = append(stretches, stretch{min(numbers[0], numbers[1]), max(numbers[0], numbers[1]), spacing, row})
	}
	return stretches, nil
}

// closeEnds lets a row that reaches to the stern start at frame 0. It leaves out one whose frames cannot be counted.
func (r rows) closeEnds(row table.Row, ends *[2]*measure.Place) (isUsed bool) {
	from, to := ends[0], ends[1]
	switch {
	case from == nil || to == nil || from.Open == to.Open:
	case from.Open && to.Frame != nil && to.Frame.Number > 0:
		ends[0] = &measure.Place{}
		r.report(row, model.Note, "table.frame", "The row names no first frame, so the frames start at 0.")
	default:
		r.leaveOut(row, model.Warning, "table.frame",
			"The row does not say at which frame the ship ends, so its frames are left out. Name that frame.")
		return false
	}
	return true
}

// stretchesFrom reads rows with one frame each. A spacing holds up to the next row or, if the first row has none, from the one before.
func (r rows) stretchesFrom(data []table.Row) (stretches []stretch, err error) {
	if len(data) < 2 {
		return nil, errors.New("a list of spacings needs two frames or more")
	}
	hasSpacing := func(row table.Row) bool {
		cell, _ := r.Cell(row, table.Spacing)
		return !isBlank(cell) && cell.Text != "0"
	}
	shift := 0
	if last := data[len(data)-1]; !hasSpacing(data[0]) {
		shift = 1
	} else if hasSpacing(last) {
		r.report(last, model.Warning, "table.frame",
			"Each spacing was taken to hold from its frame up to the next row's, so the frames end here. Add a row with the last frame.")
	}
	for i := range data[1:] {
		var numbers [2]float64
		for end, row := range data[i : i+2] {
			cell, _ := r.Cell(row, table.Frame)
			name, ok := r.Notation.Frame(cell)
			if !ok || name.Name != "" {
				return nil, fmt.Errorf("%q in row %d is not a frame number", cell.Text, row.Number)
			}
			numbers[end] = name.Number
		}
		spacing, err := r.spacing(data[i+shift])
		if err != nil {
			return nil, fmt.Errorf("in row %d, %w", data[i+shift].Number, err)
		}
		stretches = append(stretches, stretch{min(numbers[0], numbers[1]), max(numbers[0], numbers[1]), spacing, data[i]})
	}
	return stretches, nil
}
