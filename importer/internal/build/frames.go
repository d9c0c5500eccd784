package build

import (
	"fmt"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/maths"
	"github.com/zonegraph/zonegraph/model"
)

// chooseFrames takes the listed frames or, without any, what the model's conversions and distributions give.
func chooseFrames(m *model.Model, listed draft.FrameList) model.Frames {
	computed := computeFrames(m)
	if frames := maths.EveryFrame(listed.Frames); frames != nil {
		return frames
	}
	if listed.Source != (model.Source{}) {
		m.Findings.Add(model.Error, "table.frame", listed.Source,
			"The frames are left out: there must be two or more, each once, with positions that rise or fall throughout.")
	}
	return computed
}

func computeFrames(m *model.Model) model.Frames {
	if len(m.Maths.Contexts) == 0 {
		return nil
	}
	frames, from := maths.NewSet(&m.Maths).FindFrames(m.Bounds())
	if frames != nil {
		m.Findings.Add(model.Note, "51.frames", from.Source,
			"Frames are taken from %s (%s), unless a table gives them.", from.ID, from.Name)
	}
	return frames
}

// position gives a limit in millimetres from the origin.
func position(limit *draft.Limit, frames model.Frames) (float64, error) {
	if limit.Frame == nil {
		return limit.MM, nil
	}
	if len(frames) == 0 {
		return 0, fmt.Errorf("%q is a frame, but the input has no frames; add a table with the headers frame and position", limit.Typed)
	}
	x, known := frames.X(limit.Frame.Number)
	if !known {
		return 0, fmt.Errorf("%q is beyond the frames, which run from %g to %g",
			limit.Typed, frames[0].Number, frames[len(frames)-1].Number)
	}
	return x + limit.MM, nil
}
