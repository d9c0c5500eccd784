package graph

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/text/suggest"
	"github.com/zonegraph/zonegraph/model"
)

// releasedToleranceMM stands in for the tolerance of a revision that was stored without it.
const releasedToleranceMM = 0.5

// frame finds one by its number or its name, with or without FR before it.
func (r *Revision) frame(typed string) (model.Frame, error) {
	if frame, found := r.frames.Named(strings.TrimSpace(typed)); found {
		return frame, nil
	}
	if frame, found := r.frames.Named(withoutFramePrefix(typed)); found {
		return frame, nil
	}
	if len(r.frames) == 0 {
		return model.Frame{}, r.missing("frame", typed, ", nor any other; import a table of frames with it")
	}
	number, isNumber := frameNumber(typed)
	if !isNumber {
		var ids, names []string
		for _, frame := range r.frames {
			ids = append(ids, frame.ID())
			if frame.Name != "" {
				names = append(names, frame.Name)
			}
		}
		// A wrong letter is no nearer to one frame than to another.
		if len(names) > 0 && !strings.ContainsAny(typed, "0123456789") {
			return model.Frame{}, r.missing("frame", typed, "; those with names are "+listed(names))
		}
		return model.Frame{}, r.missing("frame", typed, suggest.Several(ids, withoutFramePrefix(typed)))
	}
	nearest := slices.MinFunc(r.frames, func(a, b model.Frame) int {
		return cmp.Compare(math.Abs(a.Number-number), math.Abs(b.Number-number))
	})
	if nearest.Number != number {
		return model.Frame{}, r.missing("frame", typed, fmt.Sprintf("; the nearest is %q", nearest.ID()))
	}
	return nearest, nil
}

var framePrefix = regexp.MustCompile(`^(?i:frame|fr\.?|#)\s*`)

func withoutFramePrefix(typed string) string {
	return framePrefix.ReplaceAllString(strings.TrimSpace(typed), "")
}

func frameNumber(typed string) (number float64, ok bool) {
	number, err := strconv.ParseFloat(withoutFramePrefix(typed), 64)
	return number, err == nil && !math.IsNaN(number)
}

// frameX also takes a number between two frames.
func (r *Revision) frameX(typed string) (float64, error) {
	frame, err := r.frame(typed)
	number, isNumber := frameNumber(typed)
	if x, between := r.frames.X(number); err != nil && isNumber && between {
		return x, nil
	}
	return frame.X, err
}

// FrameFilter gives the parameters that keep zone-items and its kin to what reaches between two frames, in either order, by more
// than the import's tolerance. Either frame may be empty.
func (r *Revision) FrameFilter(from, to string) (cypher.Params, error) {
	filter := cypher.Params{}
	var limits []float64
	for _, side := range [][2]string{{"from_mm", from}, {"to_mm", to}} {
		if side[1] == "" {
			continue
		}
		x, err := r.frameX(side[1])
		if err != nil {
			return nil, err
		}
		filter[side[0]] = x
		filter["margin"] = cmp.Or(r.toleranceMM, releasedToleranceMM)
		limits = append(limits, x)
	}
	if len(limits) == 2 {
		filter["from_mm"] = slices.Min(limits)
		filter["to_mm"] = slices.Max(limits)
	}
	return filter, nil
}
