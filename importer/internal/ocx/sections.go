package ocx

import (
	"cmp"
	"math"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/brep"
	"github.com/zonegraph/zonegraph/internal/geom/sweep"
	"github.com/zonegraph/zonegraph/model"
)

// section is a bar's profile, with x along its flange and y along its web. Its origin is the least corner of its box.
type section struct {
	name       string
	properties []model.Property
	// profile is nil if the file gives no outline.
	profile       sweep.Profile
	width, height float64
	// foot is the x at which it stands on its trace, where no offset says otherwise.
	foot float64
}

var sectionKinds = []string{
	"FlatBar", "BulbFlat", "LBar", "LBarOF", "LBarOW", "TBar", "IBar", "UBar", "ZBar", "Tube", "RectangularTube",
	"RoundBar", "HalfRoundBar", "SquareBar", "HexagonBar", "OctagonBar", "UserDefinedBarSection",
}

var sectionAccuracy = sweep.Accuracy{Distance: 0.4, Turn: math.Pi / 12}

func (r *reading) section(entry *element) *section {
	s := &section{name: nameOf(entry)}
	s.properties = r.appendText(nil, entry, "", "section", s.name)
	e := entry.child(sectionKinds...)
	if e == nil {
		return s
	}
	if e.name == "UserDefinedBarSection" {
		s.profile = r.drawnProfile(e)
	} else {
		s.profile, s.foot = r.dimensionsOf(e).profile(e.name)
		for _, c := range e.children {
			c.read = false // so that each is a property too
		}
	}
	s.properties = r.appendText(s.properties, e, "section", "type", e.name)
	s.properties = append(s.properties, r.facts(e, "section")...)
	s.properties = append(s.properties, r.facts(entry, "section")...)
	if !(s.profile.Area() > 0) {
		s.profile = nil
		return s
	}
	for _, p := range s.profile[0] {
		s.width = max(s.width, p[0])
		s.height = max(s.height, p[1])
	}
	return s
}

func (r *reading) drawnProfile(e *element) (profile sweep.Profile) {
	if e.child("SectionOuterShape") == nil {
		return nil
	}
	for _, contour := range append(e.all("SectionOuterShape")[:1], e.all("SectionInnerShape")...) {
		rings, err := r.rings(contour, brep.Accuracy{Distance: sectionAccuracy.Distance, Turn: sectionAccuracy.Turn})
		contour.settle()
		if err != nil {
			r.report(model.Error, "ocx.geometry", contour.line, "The outline of a section is left out: %s.", err)
			return nil
		}
		for _, ring := range rings {
			var flat []sweep.Point
			for _, p := range ring {
				flat = append(flat, sweep.Point{p[0], p[1]})
			}
			profile = append(profile, flat)
		}
	}
	return profile
}

// dimensions are a section's height and width, the thickness of its web or wall and of its flange, and an overshoot.
type dimensions struct{ h, w, web, flange, over float64 }

func (r *reading) dimensionsOf(e *element) dimensions {
	d := dimensions{
		h:      r.length(e, "Height", "Diameter"),
		w:      r.length(e, "Width", "FlangeWidth"),
		web:    r.length(e, "WebThickness", "Thickness"),
		flange: r.length(e, "FlangeThickness"),
		over:   r.length(e, "Overshoot"),
	}
	if e.name == "HalfRoundBar" && e.child("Diameter") != nil {
		return dimensions{h: d.h / 2, w: d.h}
	}
	return d
}

func rectangle(x, y, width, height float64) []sweep.Point {
	return []sweep.Point{{x, y}, {x + width, y}, {x + width, y + height}, {x, y + height}}
}

func shifted(ring []sweep.Point, x, y float64) (moved []sweep.Point) {
	for _, p := range ring {
		moved = append(moved, sweep.Point{p[0] + x, p[1] + y})
	}
	return moved
}

// regular has a side at the bottom, and the given height between sides.
func regular(sides int, height float64) (ring []sweep.Point) {
	step := 2 * math.Pi / float64(sides)
	radius, half := height/2/math.Cos(step/2), 0.0
	for i := range sides {
		sin, cos := math.Sincos((float64(i) + 0.5) * step)
		ring = append(ring, sweep.Point{radius * sin, -radius * cos})
		half = max(half, radius*sin)
	}
	return shifted(ring, half, height/2)
}

// profile gives nil if the dimensions do not fit each other.
func (d dimensions) profile(kind string) (profile sweep.Profile, foot float64) {
	h, w, t := d.h, d.w, d.web
	if h <= 0 || min(w, t, d.flange, d.over) < 0 {
		return nil, 0
	}
	disc := func(radius float64) []sweep.Point { return shifted(sweep.Circle(radius, sectionAccuracy), h/2, h/2) }
	switch {
	case kind == "FlatBar":
		return sweep.Profile{rectangle(0, 0, w, h)}, 0
	case kind == "SquareBar":
		return sweep.Profile{rectangle(0, 0, h, h)}, h / 2
	case kind == "RoundBar", kind == "Tube" && 2*t >= h:
		return sweep.Profile{disc(h / 2)}, h / 2
	case kind == "HexagonBar":
		return sweep.Profile{regular(6, h)}, h / math.Sqrt(3)
	case kind == "OctagonBar":
		return sweep.Profile{regular(8, h)}, h / 2
	case kind == "HalfRoundBar":
		w = cmp.Or(w, 2*h)
		const chords = 16
		var ring []sweep.Point
		for i := range chords + 1 {
			sin, cos := math.Sincos(math.Pi * float64(i) / chords)
			ring = append(ring, sweep.Point{w / 2 * (1 + cos), h * sin})
		}
		return sweep.Profile{ring}, w / 2
	case t == 0:
		return nil, 0
	case kind == "Tube":
		return sweep.Profile{disc(h / 2), disc(h/2 - t)}, h / 2
	case kind == "RectangularTube" && 2*t < min(w, h):
		return sweep.Profile{rectangle(0, 0, w, h), rectangle(t, t, w-2*t, h-2*t)}, w / 2
	case kind == "BulbFlat":
		return sweep.Profile{d.bulb()}, 0
	}
	ring, foot := d.flanged(kind)
	if ring == nil {
		return nil, 0
	}
	return sweep.Profile{ring}, foot
}

// bulb has the proportions of rolled bulb flats: it stands out by a seventh of the height, and slopes by 30°.
func (d dimensions) bulb() []sweep.Point {
	h, t := d.h, d.web
	out := h / 7
	if d.w > 0 {
		// The width is meant to include the web, but tables of sections give it without.
		usual := out
		out = d.w
		if d.w > t && math.Abs(d.w-t-usual) <= math.Abs(d.w-usual) {
			out = d.w - t
		}
	}
	out = min(out, h/2)
	return []sweep.Point{
		{0, 0}, {t, 0}, {t, h - 1.04*out}, {t + 0.85*out, h - 0.55*out}, {t + out, h - 0.3*out}, {t + 0.91*out, h - 0.09*out},
		{t + 0.7*out, h}, {0, h},
	}
}

func (d dimensions) flanged(kind string) (ring []sweep.Point, foot float64) {
	h, w, t, f := d.h, d.w, d.web, cmp.Or(d.flange, d.web)
	if w <= t || h <= f {
		return nil, 0
	}
	tee := func(x float64) []sweep.Point {
		return []sweep.Point{{x, 0}, {x + t, 0}, {x + t, h - f}, {w, h - f}, {w, h}, {0, h}, {0, h - f}, {x, h - f}}
	}
	left, right := (w-t)/2, (w+t)/2
	switch {
	case kind == "TBar":
		return tee(left), w / 2
	case kind == "LBarOF" && d.over > 0 && d.over+t < w:
		return tee(d.over), d.over
	case kind == "LBarOW" && d.over > 0 && d.over+f < h:
		top := h - d.over
		return []sweep.Point{{0, 0}, {t, 0}, {t, top - f}, {w, top - f}, {w, top}, {t, top}, {t, h}, {0, h}}, 0
	case kind == "LBar", d.over == 0 && (kind == "LBarOF" || kind == "LBarOW"):
		return []sweep.Point{{0, 0}, {t, 0}, {t, h - f}, {w, h - f}, {w, h}, {0, h}}, 0
	case h <= 2*f:
	case kind == "UBar":
		return []sweep.Point{{0, 0}, {w, 0}, {w, f}, {t, f}, {t, h - f}, {w, h - f}, {w, h}, {0, h}}, 0
	case kind == "IBar":
		return append([]sweep.Point{{left, f}, {0, f}, {0, 0}, {w, 0}, {w, f}, {right, f}}, tee(left)[2:]...), w / 2
	case kind == "ZBar":
		return []sweep.Point{{0, 0}, {w, 0}, {w, h - f}, {2*w - t, h - f}, {2*w - t, h}, {w - t, h}, {w - t, f}, {0, f}}, w - t
	}
	return nil, 0
}
