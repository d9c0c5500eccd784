package sample

import (
	"strings"

	p "github.com/zonegraph/zonegraph/importer/part21"
)

type paint struct {
	rgb          uint32
	transparency float64
}

var (
	steel     = paint{rgb: 0x9aa3ab}
	machinery = paint{rgb: 0x5f9c85}
	electric  = paint{rgb: 0x3f74ad}
	fireRed   = paint{rgb: 0xc9403a}
	bronze    = paint{rgb: 0xc2954e}
	white     = paint{rgb: 0xeceae2}
)

// paints goes by a part's id, or else by the start of it. The plating is clear, or it would hide all the rest.
var paints = map[string]paint{
	"SHELL": {0x6f8fb0, 0.8}, "BHD": {0xb9c0c6, 0.7}, "MAST": white, "LAMP": {rgb: 0xf0dc8c}, "DET": white,
	"MAIN-ENGINE": machinery, "AUX-ENGINE": machinery, "GEARBOX": {rgb: 0x4b7d70}, "STEER": machinery,
	"MOTOR": electric, "ALTERNATOR": electric, "JBOX": electric, "TT": electric, "COUPLING": {rgb: 0xe3b52f},
	"PUMP": bronze, "PROPELLER": bronze, "VALVE": bronze, "FM": fireRed, "EXT": fireRed, "BM": {rgb: 0x59524c},
}

func paintOf(id string) paint {
	start, _, _ := strings.Cut(id, "-")
	for _, name := range []string{id, start} {
		if found, has := paints[name]; has {
			return found
		}
	}
	return steel
}

// painter writes the styles of solids.
type painter struct {
	*solids
	assignments map[paint]p.Ref
	styled      p.List
}

func (w *painter) paint(solid p.Ref, with paint) {
	if _, written := w.assignments[with]; !written {
		w.assignments[with] = w.writeAssignment(with)
	}
	w.styled = append(w.styled, w.Add("STYLED_ITEM", blank, p.List{w.assignments[with]}, solid))
}

func (w *painter) writeAssignment(with paint) p.Ref {
	channel := func(shift int) p.Real { return p.Real(float64(with.rgb>>shift&0xff) / 255) }
	colour := w.Add("COLOUR_RGB", blank, channel(16), channel(8), channel(0))
	fill := w.Add("FILL_AREA_STYLE", blank, p.List{w.Add("FILL_AREA_STYLE_COLOUR", blank, colour)})
	elements := p.List{w.Add("SURFACE_STYLE_FILL_AREA", fill)}
	if with.transparency > 0 {
		properties := p.List{w.Add("SURFACE_STYLE_TRANSPARENT", p.Real(with.transparency))}
		elements = append(elements, w.Add("SURFACE_STYLE_RENDERING_WITH_PROPERTIES", p.Enum("NORMAL_SHADING"), colour, properties))
	}
	usage := w.Add("SURFACE_STYLE_USAGE", p.Enum("BOTH"), w.Add("SURFACE_SIDE_STYLE", blank, elements))
	return w.Add("PRESENTATION_STYLE_ASSIGNMENT", p.List{usage})
}
