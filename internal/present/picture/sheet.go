package picture

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/present/colours"
	"github.com/zonegraph/zonegraph/internal/present/ui"
)

// Sheet is a picture with all that it takes to read it away from its page.
type Sheet struct {
	Title string
	// Lines stand under the title.
	Lines   []string
	Picture ui.Picture
	Legend  *ui.Legend
	Key     []ui.Swatch
}

const ink, quietInk, blue = "#1a222b", "#535f6c", "#145fa3"

// look is the attributes of an element. A sheet has no style sheet, since drawing programs differ in what they make of one.
type look map[string]string

// looks has, for each class, what the light theme gives it on a page. Of a shape's classes the later outranks the earlier.
var looks = map[string]look{
	"zone":       {"fill": "#f5f7f9", "stroke": "#7f8c99", "stroke-width": "0.7", "fill-rule": "evenodd"},
	"plain":      {"fill": "#f5f7f9"},
	"clear":      {"fill": "none"},
	"area":       {"fill-rule": "evenodd", "clip-path": "url(#clip)"},
	"within":     {"fill": "#d9e9f8"},
	"selected":   {"fill": "#d9e9f8", "stroke": blue},
	"stand-in":   {"stroke-dasharray": "4 3", "fill-opacity": "0.35"},
	"lost":       {"fill": "#fcdfdc", "stroke": "#a3201a"},
	"reached":    {"fill": "#fdf0cf"},
	"added":      {"fill": "#99d8c7"},
	"removed":    {"fill": "#eebf99"},
	"changed":    {"fill": "#b1cbf1"},
	"silhouette": {"fill": "#e9eef3", "stroke": "#7f8c99", "stroke-width": "0.5"},
	"hull":       {"stroke": ink, "stroke-width": "1.6", "stroke-linejoin": "round"},
	"below":      {"stroke-width": "0.8"},
	"datum":      {"stroke": quietInk, "stroke-width": "0.5", "stroke-dasharray": "14 3 2 3"},
	"edge":       {"stroke": blue, "stroke-width": "2"},
	"off-cut":    {"stroke": blue, "stroke-width": "2", "stroke-dasharray": "5 3"},
	"item":       {"fill": "#fff", "stroke": ink, "stroke-width": "0.8", "stroke-linejoin": "round", "paint-order": "stroke"},
	"hollow":     {"fill": "none", "stroke-width": "0.5"},
	"boxed":      {"stroke-dasharray": "3 2"},
	"beyond":     {"opacity": "0.4"},
	"leader":     {"stroke": quietInk, "stroke-width": "0.7"},
	"axis":       {"stroke": "#7f8c99"},
	"grid":       {"stroke": "#d8dee5"},
	"load":       {"fill": "#d9e9f8", "stroke": blue, "stroke-width": "1.2"},
	"centre":     {"stroke": "#a3201a", "stroke-width": "1.4"},
	"label":      {"font-size": "10", "font-weight": "bold"},
	"sublabel":   {"font-size": "9.5"},
	"tick":       {"font-size": "9.5", "fill": quietInk},
	"dark":       {"stroke": "#fff", "stroke-width": "2", "stroke-linejoin": "round", "paint-order": "stroke"},
	"start":      {"text-anchor": "start"},
	"end":        {"text-anchor": "end"},
	"heading":    {"font-size": "16", "font-weight": "bold"},
}

func lookOf(base look, classes string) look {
	for class := range strings.FieldsSeq(classes) {
		maps.Copy(base, looks[class])
	}
	return base
}

type sheetWriter struct{ bytes.Buffer }

// text also replaces the characters that XML cannot hold.
func (w *sheetWriter) text(text string) { _ = xml.EscapeText(w, []byte(text)) } // a buffer never fails

func (w *sheetWriter) open(element string, attributes look) {
	w.WriteString("<" + element)
	for _, name := range slices.Sorted(maps.Keys(attributes)) {
		w.WriteString(" " + name + `="`)
		w.text(attributes[name])
		w.WriteString(`"`)
	}
	w.WriteString(">")
}

func (w *sheetWriter) element(name string, attributes look, text string) {
	w.open(name, attributes)
	w.text(text)
	w.WriteString("</" + name + ">\n")
}

func (w *sheetWriter) shape(s ui.Shape) {
	attributes := lookOf(look{"d": s.Path, "fill": "none"}, s.Style)
	if s.Fill != "" {
		attributes["fill"] = s.Fill
	}
	if s.Stroke != "" {
		attributes["stroke"] = s.Stroke
	}
	w.open("path", attributes)
	if s.Title != "" {
		w.element("title", nil, s.Title)
	}
	w.WriteString("</path>\n")
}

func (w *sheetWriter) label(t ui.Text) {
	// Not every program knows dominant-baseline, so the text is lowered to where its middle should be.
	attributes := lookOf(look{"x": coordinate(t.X), "y": coordinate(t.Y + 3.5)}, t.Style)
	if t.Upright {
		attributes["transform"] = fmt.Sprintf("rotate(-90 %s %s)", coordinate(t.X), coordinate(t.Y))
	}
	w.element("text", attributes, t.Text)
}

func (w *sheetWriter) picture(p ui.Picture, top float64) {
	size := look{"y": coordinate(top), "width": coordinate(p.Width), "height": coordinate(p.Height)}
	size["viewBox"] = fmt.Sprintf("0 %g %g %g", p.Top, p.Width, p.Height)
	w.open("svg", size)
	w.open("clipPath", look{"id": "clip"})
	w.element("path", look{"d": cmp.Or(p.Clip, rectangle(0, p.Top, p.Width, p.Height))}, "")
	w.WriteString("</clipPath>\n")
	if len(p.Gradient) > 0 {
		w.open("linearGradient", look{"id": p.ID, "gradientUnits": "userSpaceOnUse", "x1": "0", "x2": coordinate(p.Width)})
		for _, stop := range p.Gradient {
			w.element("stop", look{"offset": fmt.Sprintf("%.4f", stop.Offset), "stop-color": cmp.Or(stop.Colour, colours.NoValue)}, "")
		}
		w.WriteString("</linearGradient>\n")
	}
	for _, s := range p.Shapes {
		w.shape(s)
	}
	for _, t := range p.Texts {
		w.label(t)
	}
	w.WriteString("</svg>\n")
}

const sheetLine = 16.0

// paragraph breaks a text at spaces to fit the sheet, and gives the level of the next line.
func (w *sheetWriter) paragraph(text, style string, size, y, width float64) float64 {
	line := ""
	flush := func() {
		w.label(ui.Text{X: planMargin, Y: y, Text: line, Style: style + " start"})
		y += size + 5
		line = ""
	}
	for word := range strings.FieldsSeq(ui.Shorten(text, 600)) {
		if line != "" && textWidth(line+" "+word, size) > width-2*planMargin {
			flush()
		}
		line = strings.TrimSpace(line + " " + word)
	}
	if line != "" {
		flush()
	}
	return y
}

// swatches lays out shapes with their titles in rows, and gives the level of the next line.
func (w *sheetWriter) swatches(all []ui.Shape, y, width float64) float64 {
	x := planMargin
	for _, swatch := range all {
		text := ui.Shorten(swatch.Title, 80)
		length := 17 + textWidth(text, 11) + 12
		if x > planMargin && x+length > width-planMargin {
			x = planMargin
			y += sheetLine
		}
		swatch.Path = rectangle(x, y-6, 12, 12)
		w.shape(swatch)
		w.label(ui.Text{X: x + 17, Y: y, Text: text, Style: "start"})
		x += length
	}
	return y + sheetLine
}

// SVG is a file that refers to nothing outside it.
func (s Sheet) SVG() []byte {
	width := s.Picture.Width
	var body sheetWriter
	y := body.paragraph(s.Title, "heading", 18, 22, width)
	for _, line := range s.Lines {
		y = body.paragraph(line, "", 11, y, width)
	}
	body.picture(s.Picture, y)
	y += s.Picture.Height + sheetLine
	var swatches []ui.Shape
	for _, swatch := range s.Key {
		swatches = append(swatches, ui.Shape{Style: "zone " + cmp.Or(swatch.Style, "reached"), Title: swatch.Text})
	}
	if s.Legend != nil {
		y = body.paragraph(strings.TrimSuffix(s.Legend.Title+". "+s.Legend.Note, ". "), "label", 11, y, width)
		for _, entry := range s.Legend.Entries {
			swatches = append(swatches, ui.Shape{Style: "item", Fill: entry.Colour, Title: entry.Text})
		}
	}
	y = body.swatches(swatches, y, width)

	var file sheetWriter
	file.WriteString(xml.Header)
	file.open("svg", look{
		"xmlns": "http://www.w3.org/2000/svg", "viewBox": fmt.Sprintf("0 0 %g %g", width, y), "width": coordinate(width), "height": coordinate(y),
		"font-family": "sans-serif", "font-size": "11", "text-anchor": "middle", "fill": ink,
	})
	file.element("title", nil, s.Title)
	file.element("rect", look{"width": "100%", "height": "100%", "fill": "#fff"}, "")
	file.Write(body.Bytes())
	file.WriteString("</svg>\n")
	return file.Bytes()
}
