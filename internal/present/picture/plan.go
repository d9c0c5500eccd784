package picture

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
)

// Plan is a deck plan or a profile to draw, with forward to the right.
type Plan struct {
	answer.Drawing
	ID, Label string
	Frames    model.Frames
	// Hull is the box of the whole breakdown, and Focus that of the zone on show, as six numbers each.
	Hull, Focus []float64
	// Dress gives a zone its link, its class and any colour of its own.
	Dress func(answer.Outline) ui.Shape
	// ColourAt, if set, colours all zones by position along x; it gives "" where there is no value.
	ColourAt func(x float64) string
}

const (
	planWidth, planMargin = 1000.0, 14.0
	tallestPlan           = 300.0
	letterWidth           = 5.6
)

// Draw shows the whole length, or the surroundings of a zone that would be too small to see.
func (p Plan) Draw() ui.Picture {
	var along, across Range
	outer := map[string]bool{}
	for _, outline := range p.Outlines {
		x, y := extent(outline)
		along, across = along.With(x.Low).With(x.High), across.With(y.Low).With(y.High)
		for _, key := range outline.Within {
			outer[key] = true
		}
	}
	if len(p.Hull) == 6 {
		along = along.With(p.Hull[0]).With(p.Hull[3])
	}
	if len(p.Focus) == 6 && p.Focus[3]-p.Focus[0] < along.size()/40 {
		along.Low, along.High = max(along.Low, p.Focus[0]-along.size()/8), min(along.High, p.Focus[3]+along.size()/8)
	}
	scale := min((planWidth-2*planMargin)/along.size(), tallestPlan/across.size())
	toX := func(x float64) float64 { return planWidth/2 + (x-along.middle())*scale }
	toY := func(y float64) float64 { return 4 + (across.High-y)*scale }
	picture := ui.Picture{ID: p.ID, Label: p.Label, Width: planWidth, Height: toY(across.Low) + 30}
	for _, outline := range p.Outlines {
		x, y := extent(outline)
		if toX(x.High) < 0 || toX(x.Low) > planWidth {
			continue
		}
		shape := p.Dress(outline)
		shape.Path = path(outline, toX, toY)
		if p.ColourAt != nil {
			shape.Fill = "url(#" + p.ID + ")"
		}
		picture.Shapes = append(picture.Shapes, shape)
		if !outer[outline.Key] {
			texts := labels(outline, toX(x.middle()), toY(y.middle()), x.size()*scale, y.size()*scale, shape.Fill != "")
			picture.Texts = append(picture.Texts, texts...)
		}
	}
	const steps = 100
	for i := 0; p.ColourAt != nil && i <= steps; i++ {
		x := along.Low + along.size()*float64(i)/steps
		picture.Gradient = append(picture.Gradient, ui.Stop{Offset: toX(x) / planWidth, Colour: p.ColourAt(x)})
	}
	p.addRuler(&picture, along, toX, toY(across.Low)+6)
	return picture
}

func extent(outline answer.Outline) (x, y Range) {
	for _, loop := range outline.Loops {
		for _, p := range loop {
			x, y = x.With(p[0]), y.With(p[1])
		}
	}
	return x, y
}

func path(outline answer.Outline, toX, toY func(float64) float64) string {
	var text strings.Builder
	for _, loop := range outline.Loops {
		command := "M"
		for _, p := range loop {
			text.WriteString(point(command, toX(p[0]), toY(p[1])))
			command = "L"
		}
		text.WriteString("Z")
	}
	return text.String()
}

// labels gives the id and the name if both fit, the id alone, upright if need be, or nothing.
func labels(outline answer.Outline, x, y, width, height float64, onColour bool) []ui.Text {
	style := ""
	if onColour {
		style = "dark "
	}
	id := ui.Shorten(outline.ID, 24)
	length := float64(utf8.RuneCountInString(id)) * letterWidth
	switch letters := int(width / (letterWidth * 0.96)); {
	case length+2 > width && (length+2 > height || width < 10), height < 9:
		return nil
	case length+2 > width:
		return []ui.Text{{X: x, Y: y, Text: id, Style: style + "label", Upright: true}}
	case height < 23 || letters < 7 || outline.Name == outline.ID:
		return []ui.Text{{X: x, Y: y, Text: id, Style: style + "label"}}
	default:
		return []ui.Text{
			{X: x, Y: y - 5, Text: id, Style: style + "label"},
			{X: x, Y: y + 6, Text: ui.Shorten(outline.Name, letters), Style: style + "sublabel"},
		}
	}
}

// addRuler marks frames where the model has them, and otherwise length.
func (p Plan) addRuler(picture *ui.Picture, along Range, toX func(float64) float64, y float64) {
	ruler := line(toX(along.Low), y, toX(along.High), y)
	mark := func(x, length float64, text string) {
		ruler += line(toX(x), y, toX(x), y+length)
		if text != "" {
			picture.Texts = append(picture.Texts, ui.Text{X: min(max(toX(x), 22), planWidth-22), Y: y + 15, Text: text, Style: "tick"})
		}
	}
	frames := slices.DeleteFunc(slices.Clone(p.Frames), func(f model.Frame) bool { return f.X < along.Low-1 || f.X > along.High+1 })
	labelled := int((toX(along.High) - toX(along.Low)) / 50)
	if len(frames) >= 2 {
		stride := max(1, Range{}.With(frames[0].Number).With(frames[len(frames)-1].Number).stride(max(1, labelled)))
		for _, frame := range frames {
			if math.Mod(frame.Number, stride) == 0 {
				mark(frame.X, 7, "FR"+ui.Number(frame.Number))
			} else if len(frames) < 400 {
				mark(frame.X, 3, "")
			}
		}
	} else {
		unit, size := " mm", 1.0
		if along.size() > 5000 {
			unit, size = " m", 1000
		}
		for _, tick := range along.ticks(max(1, labelled*2/3)) {
			mark(tick, 6, ui.Number(tick/size)+unit)
		}
	}
	picture.Shapes = append(picture.Shapes, ui.Shape{Path: ruler, Style: "axis"})
}
