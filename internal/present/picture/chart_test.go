package picture

import (
	"slices"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/maths"
	"github.com/zonegraph/zonegraph/internal/present/ui"
)

func TestTicksAreRoundNumbers(t *testing.T) {
	testkit.Equal(t, Range{}.With(3).With(47).ticks(5), []float64{10, 20, 30, 40})
	testkit.Equal(t, Range{}.With(-4).With(4).ticks(4), []float64{-4, -2, 0, 2, 4})
}

func TestACurveBreaksWhereItHasNoValue(t *testing.T) {
	plot := maths.Plot{Axes: []maths.PlotAxis{{Name: "x", Count: 5}}}
	for x, y := range []*float64{new(0.0), new(10.0), nil, new(10.0), new(0.0)} {
		plot.Points = append(plot.Points, maths.Point{At: []string{""}, X: []float64{float64(x)}, Value: y})
	}
	chart, values, _ := Chart("y", plot)
	testkit.Equal(t, []float64{values.Low, values.High}, []float64{0, 10})
	curve := chart.Shapes[slices.IndexFunc(chart.Shapes, func(s ui.Shape) bool { return s.Style == "curve" })]
	const quarter = (chartRight - chartLeft) / 4
	rise := line(chartLeft, chartBottom, chartLeft+quarter, chartTop)
	fall := line(chartRight-quarter, chartTop, chartRight, chartBottom)
	testkit.Equal(t, curve.Path, rise+fall)
}
