package maths

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/zonegraph/zonegraph/model"
)

// Plot is a distribution's values over its domain.
type Plot struct {
	// Axes has one or two entries. With two, the second runs fastest in Points.
	Axes   []PlotAxis `json:"axes"`
	Points []Point    `json:"points"`
	Unit   string     `json:"unit"`
	Times  string     `json:"times"`
}

// PlotAxis is one dimension of a domain.
type PlotAxis struct {
	Name     string `json:"name"`
	Unit     string `json:"unit"`
	Discrete bool   `json:"discrete"`
	Count    int    `json:"count"`
}

// Point is one sample. Where the function has no value, Text says why.
type Point struct {
	At    []string  `json:"at"`
	X     []float64 `json:"x"`
	Value *float64  `json:"value"`
	Text  string    `json:"text"`
}

// Plot samples a distribution. The hull, from its least x to its greatest, bounds an endless domain along it.
func (s *Set) Plot(d *model.Distribution, frames model.Frames, hull model.Box) (Plot, error) {
	s.steps = 0
	over, err := s.space(d.Domain)
	if err != nil {
		return Plot{}, err
	}
	r := s.run(d.Function)
	if own, known := r.domain(r.Root); known {
		over = narrow(over, own)
	}
	if len(over.Axes) != 1 && len(over.Axes) != 2 {
		return Plot{}, fmt.Errorf("its domain has %d dimensions; only one or two are plotted", len(over.Axes))
	}
	var plot Plot
	grid := [][]Value{nil}
	for i, axis := range over.Axes {
		context := s.Context(d.Domain)
		if len(context.Components) == len(over.Axes) {
			context = s.Context(context.Components[i])
		}
		if axis.members == nil && !finite(axis.Max-axis.Min) {
			axis = axis.narrowed(alongHull(context, frames, hull))
		}
		samples, ok := axis.samples([]int{120, 24}[len(over.Axes)-1], []int{5000, 150}[len(over.Axes)-1])
		if !ok || len(samples) == 0 || axis.members == nil && !finite(axis.Max-axis.Min) {
			return Plot{}, fmt.Errorf("its domain, %s, is too large to plot", axis)
		}
		plot.Axes = append(plot.Axes, PlotAxis{context.Name, context.Unit, axis.discrete(), len(samples)})
		var next [][]Value
		for _, start := range grid {
			for _, sample := range samples {
				next = append(next, append(start[:len(start):len(start)], sample))
			}
		}
		grid = next
	}
	return plot, s.fill(&plot, d, grid)
}

func alongHull(context *model.MathsContext, frames model.Frames, hull model.Box) Axis {
	axis := reals()
	switch {
	case context.IsFrames && len(frames) > 0:
		a, b := frames[0].Number, frames[len(frames)-1].Number
		axis.Min, axis.Max = min(a, b), max(a, b)
	case context.UnitMM > 0 && hull.Known:
		axis.Min, axis.Max = hull.Min[0]/context.UnitMM, hull.Max[0]/context.UnitMM
	}
	return axis
}

func (s *Set) fill(plot *Plot, d *model.Distribution, grid [][]Value) error {
	var firstErr error
	valued := false
	for _, at := range grid {
		point := Point{}
		for _, v := range at {
			point.At, point.X = append(point.At, v.String()), append(point.X, v.Number)
		}
		answer, err := s.distribute(d, at, 0)
		if err == nil {
			answer, err = s.onScale(answer)
		}
		switch {
		case errors.Is(err, errTooMuchWork):
			return err
		case err != nil:
			point.Text, firstErr = err.Error(), cmp.Or(firstErr, err)
		default:
			plot.Unit, plot.Times, point.Text, valued = answer.Unit, answer.Times, Format(answer.Value), true
			if len(answer.Value) == 1 && answer.Value[0].Kind == Number {
				point.Value = &answer.Value[0].Number
			}
		}
		plot.Points = append(plot.Points, point)
	}
	if !valued {
		return firstErr
	}
	return nil
}
