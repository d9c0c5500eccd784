package maths

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"sync"

	"github.com/zonegraph/zonegraph/model"
)

var (
	frameWords = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?i)(^|[^\pL])(frames?|fr|frm|spant\pL*|couples?|шпангоут\pL*)($|[^\pL])|肋[位骨]|フレーム`)
	})
	lengthwiseWords = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?i)\bx\b|longitudinal|forward|along the hull`) })
	// otherLengths are also tabled by frame, but are no position along the hull.
	otherLengths = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?i)spacing|breadth|width|height|draught|draft|depth|deflection|thickness|girth|sheer`)
	})
)

// FindFrames looks for a context of frame numbers and what turns them into length. It marks the
// context, and returns the frames over the hull and the id of what gave them.
func (s *Set) FindFrames(hull model.Box) (frames model.Frames, source model.Identity) {
	type candidate struct {
		model.Identity
		numbers  *model.MathsContext
		question Question
		length   *model.MathsContext
	}
	var conversions, distributions []candidate
	for i := range s.Contexts {
		numbers := &s.Contexts[i]
		if numbers.UnitMM > 0 || !frameWords().MatchString(numbers.ID+" "+numbers.Name+" "+numbers.Description+" "+numbers.Unit) {
			continue
		}
		routes := s.routes(numbers.Key)
		for _, length := range s.Convertible(numbers.Key) {
			conversions = append(conversions, candidate{routes[length.Key][0].Identity, numbers, Question{Of: numbers.Key, To: length.Key}, length})
		}
		for _, d := range s.Distributions {
			if length := s.Context(d.Range); d.Domain == numbers.Key && !otherLengths().MatchString(d.Name+" "+length.Name) {
				distributions = append(distributions, candidate{d.Identity, numbers, Question{Of: d.Key}, length})
			}
		}
	}
	candidates := slices.DeleteFunc(append(conversions, distributions...), func(c candidate) bool { return c.length.UnitMM == 0 })
	for _, c := range candidates[:min(len(candidates), 8)] {
		if frames = s.tabulateFrames(c.question, c.length.UnitMM, hull); frames != nil {
			c.numbers.IsFrames = true
			return frames, c.Identity
		}
	}
	return nil, source
}

// tabulateFrames gives nil unless the positions rise or fall throughout.
func (s *Set) tabulateFrames(q Question, unitMM float64, hull model.Box) (frames model.Frames) {
	const lowest, highest = -200, 2000
	work := 0
	for number := float64(lowest); number <= highest && work < 10*maxSteps; number++ {
		q.At = []Value{Num(number)}
		if answer, err := s.Evaluate(q); err == nil && len(answer.Value) == 1 && answer.Value[0].Kind == Number {
			frames = append(frames, model.Frame{Number: number, X: math.Round(answer.Value[0].Number*unitMM*1e6) / 1e6})
		}
		work += s.steps
	}
	endless := len(frames) == highest-lowest+1
	frames = EveryFrame(frames)
	if endless && hull.Known && frames != nil {
		from := max(0, slices.IndexFunc(frames, func(f model.Frame) bool { return f.X > hull.Min[0] })-1)
		if to := slices.IndexFunc(frames, func(f model.Frame) bool { return f.X >= hull.Max[0] }); to > from {
			// A formula holds for ever; a small model still gets a ship's worth of frames.
			return frames[from:min(len(frames), max(to+1, from+300))]
		}
	}
	return frames
}

// EveryFrame fills in the whole frames between those given, evenly spaced, and orders all by x.
// It gives nil unless there are two or more whose positions rise or fall throughout.
func EveryFrame(given model.Frames) (frames model.Frames) {
	const most = 20_000
	slices.SortFunc(given, func(a, b model.Frame) int { return cmp.Compare(a.Number, b.Number) })
	if len(given) < 2 || !(given[len(given)-1].Number-given[0].Number <= most) || math.Abs(given[0].Number) > 1e9 {
		return nil
	}
	way := given[1].X - given[0].X
	for i, frame := range given[1:] {
		last := given[i]
		if !((frame.X-last.X)*way > 0) || frame.Number == last.Number || !finite(frame.X-last.X) {
			return nil
		}
		frames = append(frames, last)
		for number := math.Floor(last.Number) + 1; number < frame.Number; number++ {
			frames = append(frames, model.Frame{Number: number, X: last.X + (frame.X-last.X)*(number-last.Number)/(frame.Number-last.Number)})
		}
	}
	if frames = append(frames, given[len(given)-1]); way < 0 {
		slices.Reverse(frames)
	}
	return frames
}

// AlongHull gives a function for a distribution's value at a position along x, or nil if its
// domain is neither the frame numbers nor a length that converts to them or is named as lengthwise.
func (s *Set) AlongHull(d *model.Distribution, frames model.Frames) func(x float64) (Answer, error) {
	domain := s.Context(d.Domain)
	space, err := s.space(d.Domain)
	tied := slices.ContainsFunc(s.Convertible(d.Domain), func(c *model.MathsContext) bool { return c.IsFrames })
	isLength := domain.UnitMM > 0 && (tied || lengthwiseWords().MatchString(domain.ID+" "+domain.Name))
	if err != nil || len(space.Axes) != 1 || !isLength && (!domain.IsFrames || len(frames) < 2) {
		return nil
	}
	return func(x float64) (Answer, error) {
		at := x / domain.UnitMM
		if domain.IsFrames {
			i := min(max(1, sortedIndex(frames, x)), len(frames)-1)
			at = frames[i-1].Number + (frames[i].Number-frames[i-1].Number)*(x-frames[i-1].X)/(frames[i].X-frames[i-1].X)
		}
		if space.Axes[0].Whole {
			at = math.Round(at)
		}
		return s.Evaluate(Question{Of: d.Key, At: []Value{Num(at)}})
	}
}

func sortedIndex(frames model.Frames, x float64) int {
	i, _ := slices.BinarySearchFunc(frames, x, func(f model.Frame, x float64) int { return cmp.Compare(f.X, x) })
	return i
}
