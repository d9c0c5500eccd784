package build

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/maths"
	"github.com/zonegraph/zonegraph/model"
)

// settleFrames lets the frames of a table outrank those of a CAD file.
func settleFrames(d *draft.Draft) {
	if len(d.Frames.Frames) == 0 && d.ModelFrames.Frames != nil {
		d.Frames = d.ModelFrames
		return
	}
	listed := maths.EveryFrame(numberNamed(d.Frames, &model.Findings{})) // chooseFrames reports their faults
	for _, frame := range d.ModelFrames.Frames {
		if x, ok := listed.X(frame.Number); ok && math.Abs(x-frame.X) > 1 {
			d.Findings.Add(model.Warning, "table.frame", d.Frames.Source,
				"Frame %s is at %.10g mm here, but at %.10g mm in %s. The table's frames stand.", frame.ID(), x, frame.X, d.ModelFrames.Source.File)
			return
		}
	}
}

// chooseFrames takes the listed frames or, without any, what the model's conversions and distributions give.
func chooseFrames(m *model.Model, listed draft.FrameList) model.Frames {
	scales := frameScales(m)
	if frames := maths.EveryFrame(numberNamed(listed, &m.Findings)); frames != nil {
		checkScalesAgainst(frames, scales, &m.Findings)
		return frames
	}
	if listed.Source != (model.Source{}) {
		m.Findings.Add(model.Error, "table.frame", listed.Source,
			"The frames are left out: there must be two or more, each once, with positions that rise or fall throughout.")
	}
	return framesOf(scales, m)
}

// numberNamed gives each frame that has only a name a fraction for a number, by where it stands among the numbered ones.
func numberNamed(listed draft.FrameList, findings *model.Findings) model.Frames {
	frames := slices.Clone(listed.Frames)
	slices.SortStableFunc(frames, func(a, b model.Frame) int { return cmp.Compare(a.X, b.X) })
	frames = withoutRepeatedNames(slices.Compact(frames), listed.Source, findings)
	numbered := slices.DeleteFunc(slices.Clone(frames), func(f model.Frame) bool { return f.Name != "" })
	if len(numbered) < 2 {
		return nil
	}
	way := math.Copysign(1, numbered[1].Number-numbered[0].Number)
	for start := 0; start < len(frames); start++ {
		end := start
		for end < len(frames) && frames[end].Name != "" {
			end++
		}
		before := numbered[0].Number - way
		if start > 0 {
			before = frames[start-1].Number
		}
		room := 1.0
		if end < len(frames) {
			room = min(room, math.Abs(frames[end].Number-before))
		}
		for i := start; i < end; i++ {
			fraction := float64(i-start+1) / float64(end-start+1)
			frames[i].Number = math.Round((before+way*room*fraction)*1e6) / 1e6
		}
		start = end
	}
	return frames
}

func withoutRepeatedNames(frames model.Frames, at model.Source, findings *model.Findings) model.Frames {
	uses := map[string]int{}
	for _, frame := range frames {
		uses[strings.ToLower(frame.Name)]++
	}
	return slices.DeleteFunc(frames, func(frame model.Frame) bool {
		repeated := frame.Name != "" && uses[strings.ToLower(frame.Name)] > 1
		if repeated {
			findings.Add(model.Error, "table.frame", at, "Frame %s at %.10g mm is left out, since another has that name.", frame.Name, frame.X)
		}
		return repeated
	})
}

// position gives a limit in millimetres from the origin.
func position(limit *draft.Limit, frames model.Frames) (float64, error) {
	if limit.Frame == nil {
		return limit.MM, nil
	}
	if len(frames) == 0 {
		return 0, fmt.Errorf("%q is a frame, but the input has no frames; add a table with the headers frame and position", limit.Typed)
	}
	if name := limit.Frame.Name; name != "" {
		frame, known := frames.Named(name)
		if !known {
			return 0, fmt.Errorf("%q names a frame %s, which the frames do not have", limit.Typed, name)
		}
		return frame.X + limit.MM, nil
	}
	x, known := frames.X(limit.Frame.Number)
	if !known {
		return 0, fmt.Errorf("%q is beyond the frames, which run from %g to %g",
			limit.Typed, frames[0].Number, frames[len(frames)-1].Number)
	}
	return x + limit.MM, nil
}
