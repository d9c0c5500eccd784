package picture

import (
	"math"
	"strings"

	"github.com/zonegraph/zonegraph/internal/maths"
	"github.com/zonegraph/zonegraph/internal/present/ui"
)

const chartWidth, chartHeight, chartLeft, chartRight, chartTop, chartBottom = 800.0, 260.0, 70.0, 785.0, 12.0, 218.0

// WithUnit gives "name [unit]".
func WithUnit(name, unit string) string {
	if unit == "" {
		return name
	}
	return name + " [" + unit + "]"
}

// Chart draws a curve, bars for a discrete domain, or a heat map for two dimensions, which also needs a Legend of the values.
func Chart(title string, plot maths.Plot) (chart ui.Picture, values Range, ok bool) {
	for _, p := range plot.Points {
		if p.Value != nil {
			values = values.With(*p.Value)
		}
	}
	if !values.known {
		return chart, values, false
	}
	chart = ui.Picture{Label: title, Width: chartWidth, Height: chartHeight}
	xs, side := horizontal(&chart, plot), title
	if len(plot.Axes) == 2 {
		heatMap(&chart, plot, xs, values)
		side = WithUnit(plot.Axes[1].Name, plot.Axes[1].Unit)
	} else {
		series(&chart, plot, xs, values)
	}
	chart.Shapes = append(chart.Shapes, ui.Shape{Path: line(chartLeft, chartTop, chartLeft, chartBottom) + point("L", chartRight, chartBottom), Style: "axis"})
	chart.Texts = append(chart.Texts,
		ui.Text{X: (chartLeft + chartRight) / 2, Y: chartHeight - 9, Text: ui.Shorten(WithUnit(plot.Axes[0].Name, plot.Axes[0].Unit), 100)},
		ui.Text{X: 10, Y: (chartTop + chartBottom) / 2, Text: ui.Shorten(side, 40), Upright: true})
	return chart, values, true
}

// positions spreads an axis's samples between two coordinates, and gives the ticks to label.
func positions(axis maths.PlotAxis, sample func(i int) (string, float64), from, to float64, ticks int, label func(at float64, text string)) []float64 {
	at := make([]float64, axis.Count)
	var all Range
	for i := range at {
		_, x := sample(i)
		all = all.With(x)
	}
	for i := range at {
		text, x := sample(i)
		if at[i] = from + (to-from)*all.share(x); axis.Discrete {
			if at[i] = from + (to-from)*(float64(i)+0.5)/float64(axis.Count); i%(axis.Count/(2*ticks)+1) == 0 {
				label(at[i], ui.Shorten(text, 8))
			}
		}
	}
	for _, tick := range all.ticks(ticks) {
		if !axis.Discrete {
			label(from+(to-from)*all.share(tick), ui.Number(tick))
		}
	}
	return at
}

func horizontal(chart *ui.Picture, plot maths.Plot) []float64 {
	stride := len(plot.Points) / plot.Axes[0].Count
	return positions(plot.Axes[0], func(i int) (string, float64) { return plot.Points[i*stride].At[0], plot.Points[i*stride].X[0] }, chartLeft, chartRight, 10,
		func(at float64, text string) {
			chart.Texts = append(chart.Texts, ui.Text{X: at, Y: chartBottom + 12, Text: text, Style: "tick"})
		})
}

func labelSide(chart *ui.Picture, at float64, text string) {
	chart.Texts = append(chart.Texts, ui.Text{X: chartLeft - 6, Y: at, Text: text, Style: "tick end"})
}

func tooltip(p maths.Point, unit string) string {
	return strings.TrimSpace(strings.Join(p.At, ", ") + ": " + p.Text + " " + unit)
}

func series(chart *ui.Picture, plot maths.Plot, xs []float64, values Range) {
	values = values.With(0)
	stride := values.stride(5)
	values.Low, values.High = math.Floor(values.Low/stride)*stride, math.Ceil(values.High/stride)*stride
	toY := func(y float64) float64 { return chartBottom - (chartBottom-chartTop)*values.share(y) }
	for _, tick := range values.ticks(7) {
		chart.Shapes = append(chart.Shapes, ui.Shape{Path: line(chartLeft, toY(tick), chartRight, toY(tick)), Style: "grid"})
		labelSide(chart, toY(tick), ui.Number(tick))
	}
	curve, command, width := "", "M", min(0.75*(chartRight-chartLeft)/float64(len(xs)), 60)
	for i, p := range plot.Points {
		switch {
		case p.Value == nil:
			command = "M" // a gap, not a line through it
		case plot.Axes[0].Discrete:
			chart.Shapes = append(chart.Shapes, ui.Shape{Path: rectangle(xs[i]-width/2, toY(0), width, toY(*p.Value)-toY(0)), Style: "bar", Title: tooltip(p, plot.Unit)})
		default:
			curve, command = curve+point(command, xs[i], toY(*p.Value)), "L"
		}
	}
	if curve != "" {
		chart.Shapes = append(chart.Shapes, ui.Shape{Path: curve, Style: "curve"})
	}
}

func heatMap(chart *ui.Picture, plot maths.Plot, xs []float64, values Range) {
	ys := positions(plot.Axes[1], func(i int) (string, float64) { return plot.Points[i].At[1], plot.Points[i].X[1] }, chartBottom, chartTop, 5,
		func(at float64, text string) { labelSide(chart, at, text) })
	// A cell reaches halfway to its neighbours.
	edge := func(at []float64, i int, first, last float64) float64 {
		switch i {
		case 0:
			return first
		case len(at):
			return last
		}
		return (at[i-1] + at[i]) / 2
	}
	for n, p := range plot.Points {
		if i, j := n/len(ys), n%len(ys); p.Value != nil {
			x, y := edge(xs, i, chartLeft, chartRight), edge(ys, j, chartBottom, chartTop)
			chart.Shapes = append(chart.Shapes, ui.Shape{
				Path: rectangle(x, y, edge(xs, i+1, chartLeft, chartRight)-x, edge(ys, j+1, chartBottom, chartTop)-y), Style: "cell", Fill: values.Colour(*p.Value), Title: tooltip(p, plot.Unit),
			})
		}
	}
}
