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

// density is how many samples an axis gets if it is continuous, and how many it may have if it is discrete.
type density struct{ continuous, discrete int }

var (
	curveDensity   = density{continuous: 120, discrete: 5000}
	heatMapDensity = density{continuous: 24, discrete: 150}
)

// Plot samples a distribution. The hull, from its least x to its greatest, bounds an endless domain along it.
func (s *Set) Plot(d *model.Distribution, frames model.Frames, hull model.Box) (Plot, error) {
	s.steps = 0
	over, err := s.space(d.Domain)
	if err != nil {
		return Plot{}, err
	}
	over = s.run(d.Function).within(over)
	if len(over.Axes) != 1 && len(over.Axes) != 2 {
		return Plot{}, fmt.Errorf("its domain has %d dimensions; only one or two are plotted", len(over.Axes))
	}
	wanted := curveDensity
	if len(over.Axes) == 2 {
		wanted = heatMapDensity
	}
	var plot Plot
	var samples [][]Value
	for i, axis := range over.Axes {
		context := s.Context(d.Domain)
		if len(context.Components) == len(over.Axes) {
			context = s.Context(context.Components[i])
		}
		if !axis.bounded() {
			axis = axis.narrowed(hullAxis(context, frames, hull))
		}
		points := axis.samples(wanted)
		if len(points) == 0 || !axis.bounded() {
			return Plot{}, fmt.Errorf("its domain, %s, is too large to plot", axis)
		}
		plot.Axes = append(plot.Axes, PlotAxis{context.Name, context.Unit, axis.discrete(), len(points)})
		samples = append(samples, points)
	}
	err = s.fill(&plot, d, grid(samples))
	return plot, err
}

// hullAxis is the hull's length in a context's numbers, or endless if that is unknown.
func hullAxis(context *model.MathsContext, frames model.Frames, hull model.Box) Axis {
	axis := reals()
	switch {
	case context.IsFrames && len(frames) > 0:
		aft, fore := frames[0].Number, frames[len(frames)-1].Number
		axis.Min, axis.Max = min(aft, fore), max(aft, fore)
	case context.UnitMM > 0 && hull.Known:
		axis.Min, axis.Max = hull.Min[0]/context.UnitMM, hull.Max[0]/context.UnitMM
	}
	return axis
}

// fill fails only if no point has a value.
func (s *Set) fill(plot *Plot, d *model.Distribution, points [][]Value) error {
	var firstErr error
	valued := false
	for _, at := range points {
		point := Point{}
		for _, v := range at {
			point.At = append(point.At, v.String())
			point.X = append(point.X, v.Number)
		}
		answer, err := s.distribute(d, at, 0)
		if err == nil {
			answer, err = s.physical(answer)
		}
		switch {
		case errors.Is(err, errTooMuchWork):
			return err
		case err != nil:
			point.Text = err.Error()
			firstErr = cmp.Or(firstErr, err)
		default:
			valued = true
			plot.Unit = answer.Unit
			plot.Times = answer.Times
			point.Text = Format(answer.Value)
			if isNumber(answer.Value) {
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
