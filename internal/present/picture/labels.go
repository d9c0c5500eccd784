package picture

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/zonegraph/zonegraph/internal/present/ui"
)

// The sizes of text in a plan, which blocks.css sets. An id is in bold, and has no letter that hangs below the line to speak of.
const (
	idSize, nameSize     = 10.0, 9.5
	idHeight, lineHeight = 7.0, 11.0
	labelPadding         = 3.0
)

// textWidth errs on the wide side: its figures are about those of DejaVu Sans, the widest of the usual system fonts.
func textWidth(text string, size float64) (width float64) {
	for _, r := range text {
		switch {
		case strings.ContainsRune(" .,:;'!|()-/Iijlftr", r):
			width += 0.37
		case r >= 0x2E80, strings.ContainsRune("MWmw№…@%ЖШЩЮМжшщю", r):
			width++
		case unicode.IsUpper(r):
			width += 0.72
		default:
			width += 0.63
		}
	}
	return width * size
}

func idWidth(id string) float64 { return textWidth(id, idSize) * 1.11 }

func shortID(r room) string { return ui.Shorten(r.ID, 24) }

// layout is one way to write a label. Its texts are placed about its middle.
type layout struct {
	width, height float64
	texts         []ui.Text
}

func stacked(id string, lines ...string) layout {
	l := layout{width: idWidth(id), height: lineHeight * float64(1+len(lines))}
	first := -lineHeight * float64(len(lines)) / 2
	l.texts = []ui.Text{{Y: first, Text: id, Style: "label"}}
	for i, text := range lines {
		l.width = max(l.width, textWidth(text, nameSize))
		l.texts = append(l.texts, ui.Text{Y: first + lineHeight*float64(i+1), Text: text, Style: "sublabel"})
	}
	l.width += labelPadding
	return l
}

func sideBySide(id, name string) layout {
	const gap = 4
	width := idWidth(id) + gap + textWidth(name, nameSize)
	split := idWidth(id) - width/2
	return layout{width + labelPadding, 9, []ui.Text{
		{X: split, Text: id, Style: "label end"},
		{X: split + gap, Text: name, Style: "sublabel start"},
	}}
}

// inTwo breaks a text at the space that makes the shortest lines.
func inTwo(text string) (first, second string, ok bool) {
	least := math.Inf(1)
	for i, r := range text {
		if r != ' ' {
			continue
		}
		if width := max(textWidth(text[:i], 1), textWidth(text[i+1:], 1)); width < least {
			least = width
			first, second = text[:i], text[i+1:]
		}
	}
	return first, second, first != ""
}

// layouts gives the ways to label a room, best first. A name is written whole or not at all: its tooltip has it.
func layouts(r room) (all []layout) {
	id := shortID(r)
	if name := ui.Shorten(r.Name, 60); name != "" && r.Name != r.ID {
		all = append(all, stacked(id, name))
		if first, second, ok := inTwo(name); ok {
			all = append(all, stacked(id, first, second))
		}
		all = append(all, sideBySide(id, name))
	}
	length := idWidth(id) + labelPadding
	return append(all,
		layout{length, idHeight + labelPadding, []ui.Text{{Text: id, Style: "label"}}},
		layout{length, idHeight, []ui.Text{{Text: id, Style: "label"}}},
		layout{idHeight + 2, length, []ui.Text{{Text: id, Style: "label", Upright: true}}})
}

func (r room) isPainted() bool {
	return r.shape.Fill != "" || strings.HasSuffix(r.shape.Style, " clear")
}

// about gives the texts of a label whose middle is at a point.
func (l layout) about(at [2]float64, r room) (texts []ui.Text) {
	for _, text := range l.texts {
		text.Offset = [2]float64{text.X, text.Y}
		text.X += at[0]
		text.Y += at[1]
		if r.isPainted() {
			text.Style += " dark"
		}
		texts = append(texts, text)
	}
	return texts
}

// labelInside takes the best layout that fits, in the first of the clearings that has room for it.
func labelInside(r room, clearings ...clearing) []ui.Text {
	for _, l := range layouts(r) {
		for _, c := range clearings {
			if at, fits := c.fit(l.width, l.height); fits {
				return l.about(at, r)
			}
		}
	}
	return nil
}

// addCloser gives a room that has no space for its name a label for when the picture is enlarged, which then replaces the others.
func addCloser(picture *ui.Picture, r room, c clearing, texts []ui.Text) {
	const most = 600
	whole := layouts(r)[0]
	from := 1.3 * max(whole.width/r.x.size(), whole.height/r.y.size(), 1)
	if len(texts) >= len(whole.texts) || from > mostZoom || len(picture.Closer) >= most {
		return
	}
	for i := range texts {
		texts[i].Until = from
	}
	for _, text := range whole.about(c.anchor(), r) {
		text.From = from
		picture.Closer = append(picture.Closer, text)
	}
}

// addLabels labels each innermost room, inside it or else by a line to the margin. It gives how far up and down the picture then goes.
func (p Plan) addLabels(picture *ui.Picture, rooms []room, footprints []placedFootprint, height float64) (top, bottom float64) {
	f := newFloor(rooms, height)
	free := f.without(footprints)
	var above, below []callout
	for i, r := range rooms {
		if r.divided || r.ID == "" {
			continue
		}
		c := f.clearing(r, i)
		texts := labelInside(r, free.clearing(r, i), c)
		isHidden := c.area == 0 && c.width > 0 && c.height > 0
		if !isHidden {
			addCloser(picture, r, c, texts)
		}
		picture.Texts = append(picture.Texts, texts...)
		if texts != nil || isHidden {
			continue
		}
		out := callout{text: shortID(r), at: c.anchor(), weight: c.area}
		if r.Key == p.FocusKey {
			out.weight = math.MaxInt32
		}
		if out.at[1] <= height/2+1 {
			above = append(above, out)
		} else {
			below = append(below, out)
		}
	}
	bottom = height
	if addCallouts(picture, above, -calloutGap) {
		top = -calloutGap - lineHeight/2
	}
	if addCallouts(picture, below, height+calloutGap) {
		bottom += calloutGap + lineHeight/2
	}
	return top, bottom
}

// anchor is a point of the clearing that a line can lead from.
func (c clearing) anchor() [2]float64 {
	for _, size := range []float64{3, 1} {
		if at, ok := c.fit(size, size); ok {
			return at
		}
	}
	return c.centre
}

// addSpans names the outermost zones that lie one after another along the ship, whose own labels their subzones would hide.
// It puts them above a level, and gives the new top.
func addSpans(picture *ui.Picture, rooms []room, top float64) float64 {
	const narrowest = 40
	var spans []room
	for _, r := range rooms {
		isInSpan := slices.ContainsFunc(spans, func(s room) bool { return slices.Contains(r.Within, s.Key) })
		if r.divided && r.x.size() >= narrowest && !isInSpan && !overlapsItsLike(r, rooms) {
			spans = append(spans, r)
		}
	}
	y := top - 6
	for _, r := range spans {
		left, right := max(r.x.Low, 0), min(r.x.High, planWidth)
		text := strings.Join(slices.Compact([]string{r.ID, r.Name}), " ")
		if idWidth(text) > right-left {
			text = r.ID
		}
		if idWidth(text) > right-left {
			continue
		}
		bracket := line(left+1, y+3, left+1, y) + point("L", right-1, y) + point("L", right-1, y+3)
		picture.Shapes = append(picture.Shapes, ui.Shape{Path: bracket, Style: "axis"})
		picture.Texts = append(picture.Texts, ui.Text{X: (left + right) / 2, Y: y - 7, Text: text, Style: "label", Offset: [2]float64{0, -7}})
		top = y - 12
	}
	return top
}

// overlapsItsLike reports whether another divided zone, neither inside nor around this one, shares some of its length.
func overlapsItsLike(r room, rooms []room) bool {
	return slices.ContainsFunc(rooms, func(other room) bool {
		related := other.Key == r.Key || slices.Contains(other.Within, r.Key) || slices.Contains(r.Within, other.Key)
		return other.divided && !related && min(r.x.High, other.x.High)-max(r.x.Low, other.x.Low) > 1
	})
}
