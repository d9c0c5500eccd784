package picture

import (
	"math"
	"strings"

	"github.com/zonegraph/zonegraph/internal/maths"
	"github.com/zonegraph/zonegraph/internal/present/ui"
)

const (
	chartWidth, chartHeight = 800.0, 260.0
	chartLeft, chartRight   = 70.0, 785.0
	chartTop, chartBottom   = 12.0, 218.0
)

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
	xs, ticks := spread(plot, 0, chartLeft, chartRight, 10)
	for _, t := range ticks {
		chart.Texts = append(chart.Texts, ui.Text{X: t.at, Y: chartBottom + 12, Text: t.text, Style: "tick"})
	}
	side := title
	if len(plot.Axes) == 2 {
		heatMap(&chart, plot, xs, values)
		side = WithUnit(plot.Axes[1].Name, plot.Axes[1].Unit)
	} else {
		series(&chart, plot, xs, values)
	}
	axes := line(chartLeft, chartTop, chartLeft, chartBottom) + point("L", chartRight, chartBottom)
	chart.Shapes = append(chart.Shapes, ui.Shape{Path: axes, Style: "axis"})
	chart.Texts = append(chart.Texts,
		ui.Text{X: (chartLeft + chartRight) / 2, Y: chartHeight - 9, Text: ui.Shorten(WithUnit(plot.Axes[0].Name, plot.Axes[0].Unit), 100)},
		ui.Text{X: 10, Y: (chartTop + chartBottom) / 2, Text: ui.Shorten(side, 40), Upright: true})
	return chart, values, true
}

// axisLabel is a text at a coordinate of an axis.
type axisLabel struct {
	at   float64
	text string
}

// spread places the samples of one dimension between two coordinates, with about so many labels.
func spread(plot maths.Plot, dimension int, from, to float64, most int) (at []float64, labels []axisLabel) {
	axis := plot.Axes[dimension]
	stride := 1
	if dimension == 0 {
		stride = len(plot.Points) / axis.Count
	}
	at = make([]float64, axis.Count)
	if axis.Discrete {
		every := axis.Count/(2*most) + 1
		for i := range at {
			at[i] = from + (to-from)*(float64(i)+0.5)/float64(axis.Count)
			if i%every == 0 {
				labels = append(labels, axisLabel{at[i], ui.Shorten(plot.Points[i*stride].At[dimension], 8)})
			}
		}
		return at, labels
	}
	var all Range
	for i := range at {
		all = all.With(plot.Points[i*stride].X[dimension])
	}
	for i := range at {
		at[i] = from + (to-from)*all.share(plot.Points[i*stride].X[dimension])
	}
	for _, tick := range all.ticks(most) {
		labels = append(labels, axisLabel{from + (to-from)*all.share(tick), ui.Number(tick)})
	}
	return at, labels
}

func labelSide(chart *ui.Picture, left, at float64, text string) {
	chart.Texts = append(chart.Texts, ui.Text{X: left - 6, Y: at, Text: text, Style: "tick end"})
}

func tooltip(p maths.Point, unit string) string {
	return strings.TrimSpace(strings.Join(p.At, ", ") + ": " + p.Text + " " + unit)
}

// addGrid draws level lines at round values across an area of a chart, and gives the level of a value.
func addGrid(chart *ui.Picture, values, across, down Range) (toY func(float64) float64) {
	stride := values.stride(5)
	values.Low = math.Floor(values.Low/stride) * stride
	values.High = math.Ceil(values.High/stride) * stride
	toY = func(y float64) float64 { return down.High - down.size()*values.share(y) }
	for _, tick := range values.ticks(7) {
		chart.Shapes = append(chart.Shapes, ui.Shape{Path: line(across.Low, toY(tick), across.High, toY(tick)), Style: "grid"})
		labelSide(chart, across.Low, toY(tick), ui.Number(tick))
	}
	return toY
}

func series(chart *ui.Picture, plot maths.Plot, xs []float64, values Range) {
	toY := addGrid(chart, values.With(0), Range{}.With(chartLeft).With(chartRight), Range{}.With(chartTop).With(chartBottom))
	barWidth := min(0.75*(chartRight-chartLeft)/float64(len(xs)), 60)
	var curve strings.Builder
	command := "M"
	for i, p := range plot.Points {
		switch {
		case p.Value == nil:
			command = "M" // a gap, not a line through it
		case plot.Axes[0].Discrete:
			bar := rectangle(xs[i]-barWidth/2, toY(0), barWidth, toY(*p.Value)-toY(0))
			chart.Shapes = append(chart.Shapes, ui.Shape{Path: bar, Style: "bar", Title: tooltip(p, plot.Unit)})
		default:
			curve.WriteString(point(command, xs[i], toY(*p.Value)))
			command = "L"
		}
	}
	if curve.Len() > 0 {
		chart.Shapes = append(chart.Shapes, ui.Shape{Path: curve.String(), Style: "curve"})
	}
}

func heatMap(chart *ui.Picture, plot maths.Plot, xs []float64, values Range) {
	ys, labels := spread(plot, 1, chartBottom, chartTop, 5)
	for _, label := range labels {
		labelSide(chart, chartLeft, label.at, label.text)
	}
	columns := cellEdges(xs, chartLeft, chartRight)
	rows := cellEdges(ys, chartBottom, chartTop)
	for n, p := range plot.Points {
		if p.Value == nil {
			continue
		}
		i, j := n/len(ys), n%len(ys)
		cell := rectangle(columns[i], rows[j], columns[i+1]-columns[i], rows[j+1]-rows[j])
		chart.Shapes = append(chart.Shapes, ui.Shape{Path: cell, Style: "cell", Fill: values.Colour(*p.Value), Title: tooltip(p, plot.Unit)})
	}
}

// cellEdges lets each cell reach halfway to its neighbours.
func cellEdges(middles []float64, first, last float64) []float64 {
	edges := []float64{first}
	for i := 1; i < len(middles); i++ {
		edges = append(edges, (middles[i-1]+middles[i])/2)
	}
	return append(edges, last)
}
