// Package picture lays out deck plans, plots and diagrams as SVG shapes.
package picture

import (
	"fmt"
	"math"
	"strconv"

	"github.com/zonegraph/zonegraph/internal/present/ui"
)

// Range is the least and the greatest of some values. The zero Range has none.
type Range struct {
	Low, High float64
	known     bool
}

// With takes in a value.
func (r Range) With(x float64) Range {
	if !r.known {
		return Range{x, x, true}
	}
	return Range{min(r.Low, x), max(r.High, x), true}
}

func (r Range) size() float64 { return r.High - r.Low }

func (r Range) middle() float64 { return r.Low + r.size()/2 }

func (r Range) holds(x float64) bool { return r.Low <= x && x <= r.High }

// share is where a value lies, from 0 to 1.
func (r Range) share(x float64) float64 {
	if r.size() == 0 {
		return 0.5
	}
	return (x - r.Low) / r.size()
}

// stride is the least of 1, 2 and 5 times a power of ten that makes at most n steps.
func (r Range) stride(n int) float64 {
	rough := r.size() / float64(n)
	if !(rough > 0) || math.IsInf(rough, 0) {
		return 1
	}
	return ui.RoundStep(rough)
}

func (r Range) ticks(n int) (ticks []float64) {
	stride := r.stride(n)
	for i := range n + 1 {
		if tick := (math.Ceil(r.Low/stride-1e-9) + float64(i)) * stride; tick <= r.High+stride*1e-9 {
			ticks = append(ticks, tick)
		}
	}
	return ticks
}

// Colour runs from pale yellow to red as the value rises. Dark text is legible on all of it.
func (r Range) Colour(x float64) string {
	stops := [...][3]float64{{255, 250, 205}, {254, 217, 118}, {253, 161, 76}, {240, 110, 90}}
	at := min(max(r.share(x), 0), 1) * float64(len(stops)-1)
	i := min(max(int(at), 0), len(stops)-2)
	mix := func(channel int) int {
		return int(stops[i][channel] + (stops[i+1][channel]-stops[i][channel])*(at-float64(i)))
	}
	return fmt.Sprintf("#%02x%02x%02x", mix(0), mix(1), mix(2))
}

// Legend is a colour bar with its values.
func Legend(id, title string, values Range) ui.Picture {
	const width, left, right = 420.0, 20.0, 400.0
	p := ui.Picture{ID: id, Label: "Legend: " + title, Width: width, Height: 48}
	for i := range 7 {
		x := left + (right-left)*float64(i)/6
		value := values.Low + values.size()*float64(i)/6
		p.Gradient = append(p.Gradient, ui.Stop{Offset: x / width, Colour: values.Colour(value)})
	}
	p.Shapes = []ui.Shape{{Path: rectangle(left, 18, right-left, 12), Fill: "url(#" + id + ")"}}
	p.Texts = []ui.Text{{X: left, Y: 9, Text: ui.Shorten(title, 60), Style: "start"}}
	for _, tick := range values.ticks(6) {
		p.Texts = append(p.Texts, ui.Text{X: left + (right-left)*values.share(tick), Y: 40, Text: ui.Number(tick), Style: "tick"})
	}
	return p
}

func coordinate(x float64) string { return string(appendCoordinate(nil, x)) }

// appendCoordinate keeps two decimals. It spells whole numbers, which is several times quicker, and a plan has tens of thousands.
func appendCoordinate(text []byte, x float64) []byte {
	const exactBelow = 1e15
	hundredths := math.Round(x * 100)
	if !(math.Abs(hundredths) < exactBelow) {
		return strconv.AppendFloat(text, x, 'f', 0, 64)
	}
	if hundredths < 0 {
		text = append(text, '-')
	}
	whole := int64(math.Abs(hundredths))
	text = strconv.AppendInt(text, whole/100, 10)
	if whole%100 != 0 {
		text = append(text, '.', byte('0'+whole/10%10))
	}
	if whole%10 != 0 {
		text = append(text, byte('0'+whole%10))
	}
	return text
}

func point(command string, x, y float64) string { return command + coordinate(x) + " " + coordinate(y) }

func line(x0, y0, x1, y1 float64) string { return point("M", x0, y0) + point("L", x1, y1) }

func rectangle(x, y, width, height float64) string {
	return line(x, y, x+width, y) + point("L", x+width, y+height) + point("L", x, y+height) + "Z"
}
