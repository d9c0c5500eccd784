package maths

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/zonegraph/zonegraph/model"
)

func words(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile("(?i)" + pattern) })
}

var (
	frameWords      = words(`(^|[^\pL])(frames?|fr|frm|spant\pL*|couples?|шпангоут\pL*)($|[^\pL])|肋[位骨]|フレーム`)
	lengthwiseWords = words(`\bx\b|longitudinal|forward|along the hull`)
	modelAxisWords  = words(`\b(x|model|ap|aft perpendicular)\b`)
	// otherLengths are also tabled by frame, but are no position along the hull.
	otherLengths = words(`spacing|breadth|width|height|draught|draft|depth|deflection|thickness|girth|sheer|camber`)
)

func wordsOf(id model.Identity) string { return id.ID + " " + id.Name + " " + id.Description }

// FrameScale is one way from frame numbers to a length.
type FrameScale struct {
	// Identity is that of the distribution, or of the last conversion on the way.
	model.Identity
	Numbers, Length *model.MathsContext
	// Frames is nil unless the positions rise or fall throughout.
	Frames model.Frames
	// Fit is the share of the frames, or of the hull if that is shorter, that lies along the other. It is 1 if it cannot be told.
	Fit float64

	question Question
}

// FrameScales lists the ways that the model offers, the likeliest first. Distributions count only if no conversion gives frames.
func (s *Set) FrameScales(hull model.Box) (scales []FrameScale) {
	const most = 16
	conversions, distributions := s.frameCandidates()
	for _, candidates := range [][]FrameScale{conversions, distributions} {
		slices.SortFunc(candidates, compareScales)
		for _, scale := range candidates[:min(len(candidates), most)] {
			scale.Frames = s.tabulateFrames(scale, hull)
			scale.Fit = fit(scale.Frames, hull)
			scales = append(scales, scale)
		}
		slices.SortFunc(scales, compareScales)
		if len(scales) > 0 && scales[0].Frames != nil {
			break
		}
	}
	return scales
}

// mayBeAlongHull goes by the context alone, since a conversion to x may well be named for the spacing.
func mayBeAlongHull(length *model.MathsContext) bool {
	return length.UnitMM > 0 && (!otherLengths().MatchString(length.Name) || lengthwiseWords().MatchString(length.Name))
}

func (s *Set) frameCandidates() (conversions, distributions []FrameScale) {
	isPosition := func(by model.Identity, length *model.MathsContext) bool {
		return length.UnitMM > 0 && !otherLengths().MatchString(by.Name+" "+length.Name)
	}
	for i := range s.Contexts {
		numbers := &s.Contexts[i]
		if numbers.UnitMM > 0 || !frameWords().MatchString(wordsOf(numbers.Identity)+" "+numbers.Unit) {
			continue
		}
		for key, route := range s.routes(numbers.Key) {
			if len(route) > 0 && mayBeAlongHull(s.Context(key)) {
				by, question := route[len(route)-1].Identity, Question{Of: numbers.Key, To: key}
				conversions = append(conversions, FrameScale{Identity: by, Numbers: numbers, Length: s.Context(key), question: question})
			}
		}
		for _, d := range s.Distributions {
			if length := s.Context(d.Range); d.Domain == numbers.Key && isPosition(d.Identity, length) {
				distributions = append(distributions, FrameScale{Identity: d.Identity, Numbers: numbers, Length: length, question: Question{Of: d.Key}})
			}
		}
	}
	return conversions, distributions
}

// compareScales never goes by the order of the file.
func compareScales(a, b FrameScale) int {
	prefer := func(holds func(FrameScale) bool) int {
		switch {
		case holds(a) == holds(b):
			return 0
		case holds(a):
			return -1
		}
		return 1
	}
	return cmp.Or(
		prefer(func(s FrameScale) bool { return s.Frames != nil }),
		prefer(func(s FrameScale) bool { return slices.Contains(s.Length.Kinds, "representation") }),
		cmp.Compare(math.Round(b.Fit*10), math.Round(a.Fit*10)),
		prefer(func(s FrameScale) bool { return modelAxisWords().MatchString(wordsOf(s.Length.Identity)) }),
		strings.Compare(a.Key, b.Key),
		strings.Compare(a.Numbers.Key, b.Numbers.Key),
		strings.Compare(a.Length.Key, b.Length.Key),
	)
}

func fit(frames model.Frames, hull model.Box) float64 {
	if frames == nil || hull.Max[0] <= hull.Min[0] {
		return 1
	}
	aft, fore := frames[0].X, frames[len(frames)-1].X
	shared := min(fore, hull.Max[0]) - max(aft, hull.Min[0])
	return max(0, shared) / min(fore-aft, hull.Max[0]-hull.Min[0])
}

// Agrees reports whether two scales have a frame in common, and put all such within a millimetre of each other.
func (f FrameScale) Agrees(other FrameScale) bool {
	positions := map[float64]float64{}
	for _, frame := range f.Frames {
		positions[frame.Number] = frame.X
	}
	shared := false
	for _, frame := range other.Frames {
		x, has := positions[frame.Number]
		if has && math.Abs(x-frame.X) > 1 {
			return false
		}
		shared = shared || has
	}
	return shared
}

// tabulateFrames gives nil unless the positions rise or fall throughout.
func (s *Set) tabulateFrames(scale FrameScale, hull model.Box) (frames model.Frames) {
	const lowest, highest = -200, 2000
	q := scale.question
	work := 0
	for number := float64(lowest); number <= highest && work < 10*maxSteps; number++ {
		q.At = []Value{Num(number)}
		answer, err := s.Evaluate(q)
		if err == nil && isNumber(answer.Value) {
			x := answer.Value[0].Number * scale.Length.UnitMM
			frames = append(frames, model.Frame{Number: number, X: math.Round(x*1e6) / 1e6})
		}
		work += s.steps
	}
	endless := len(frames) == highest-lowest+1
	frames = EveryFrame(frames)
	if !endless || !hull.Known || frames == nil {
		return frames
	}
	// A formula holds for ever; a small model still gets a ship's worth of frames.
	const shipsWorth = 300
	from := max(0, slices.IndexFunc(frames, func(f model.Frame) bool { return f.X > hull.Min[0] })-1)
	to := slices.IndexFunc(frames, func(f model.Frame) bool { return f.X >= hull.Max[0] })
	if to <= from {
		return frames
	}
	return frames[from:min(len(frames), max(to+1, from+shipsWorth))]
}
