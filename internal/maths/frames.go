package maths

import (
	"cmp"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// EveryFrame fills in the whole frames between those given, evenly spaced, and orders all by x.
// It gives nil unless there are two or more whose positions rise or fall throughout.
func EveryFrame(given model.Frames) (frames model.Frames) {
	const most = 20_000
	slices.SortFunc(given, func(a, b model.Frame) int { return cmp.Compare(a.Number, b.Number) })
	if len(given) < 2 || !(given[len(given)-1].Number-given[0].Number <= most) || math.Abs(given[0].Number) > 1e9 {
		return nil
	}
	way := given[1].X - given[0].X
	for i, next := range given[1:] {
		last := given[i]
		length := next.X - last.X
		if !finite(length) || !(length*way > 0) || next.Number == last.Number {
			return nil
		}
		frames = append(frames, last)
		for number := math.Floor(last.Number) + 1; number < next.Number; number++ {
			frames = append(frames, model.Frame{Number: number, X: last.X + length*(number-last.Number)/(next.Number-last.Number)})
		}
	}
	frames = append(frames, given[len(given)-1])
	if way < 0 {
		slices.Reverse(frames)
	}
	return frames
}

// AlongHull gives a function for a distribution's value at a position along the model's x, or nil if its domain is
// neither the frame numbers, nor a length that they convert to, nor one that is named as lengthwise.
func (s *Set) AlongHull(d *model.Distribution, frames model.Frames) func(x float64) (Answer, error) {
	space, err := s.space(d.Domain)
	if err != nil || len(space.Axes) != 1 {
		return nil
	}
	locate := s.locator(s.Context(d.Domain), frames)
	if locate == nil {
		return nil
	}
	return func(x float64) (Answer, error) {
		at := space.Axes[0].snap(Num(locate(x))).Number
		if space.Axes[0].Whole {
			at = math.Round(at)
		}
		return s.Evaluate(Question{Of: d.Key, At: []Value{Num(at)}})
	}
}

// locator turns the model's x into a context's numbers. It is nil if they do not run along the hull.
func (s *Set) locator(context *model.MathsContext, frames model.Frames) func(x float64) float64 {
	if context.IsFrames && len(frames) >= 2 {
		return func(x float64) float64 { return frameAt(frames, x) }
	}
	if context.UnitMM == 0 {
		return nil
	}
	tied := s.Convertible(context.Key)
	i := slices.IndexFunc(tied, func(c *model.MathsContext) bool { return c.IsFrames })
	if i < 0 && !lengthwiseWords().MatchString(context.ID+" "+context.Name) {
		return nil
	}
	// A length from midship, or one that runs aft, is not the model's x. Two frames show how it lies.
	if i >= 0 {
		if known := s.lengthsOf(frames, tied[i], context); len(known) == 2 {
			return func(x float64) float64 { return between(known[0], known[1], x) }
		}
	}
	return func(x float64) float64 { return x / context.UnitMM }
}

// lengthsOf gives the first two frames that a context has a number for, with that number in place of their own.
func (s *Set) lengthsOf(frames model.Frames, numbers, length *model.MathsContext) (known model.Frames) {
	s.steps = 0
	for i := 0; i < len(frames) && len(known) < 2; i++ {
		at, err := s.convert([]Value{Num(frames[i].Number)}, numbers.Key, length.Key)
		if err == nil && isNumber(at) {
			known = append(known, model.Frame{Number: at[0].Number, X: frames[i].X})
		}
	}
	return known
}

// between gives the number at x on the straight line through two frames.
func between(a, b model.Frame, x float64) float64 {
	return a.Number + (b.Number-a.Number)*(x-a.X)/(b.X-a.X)
}

func frameAt(frames model.Frames, x float64) float64 {
	i, _ := slices.BinarySearchFunc(frames, x, func(f model.Frame, x float64) int { return cmp.Compare(f.X, x) })
	i = min(max(1, i), len(frames)-1)
	return between(frames[i-1], frames[i], x)
}
