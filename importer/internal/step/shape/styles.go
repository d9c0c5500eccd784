package shape

import (
	"cmp"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/brep"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/model"
)

// Colours has those that the styles of ISO 10303-46 give to representations, solids, shells and faces.
type Colours map[record.Entity]model.Colour

// InstanceStyle colours an item only where it is reached through all of a context.
type InstanceStyle struct {
	Style, Item record.Entity
	Context     []record.Entity
	Colour      model.Colour
}

// Yields reports whether it stands in only for a style of the assembly around it, which the styles of bodies outrank.
func (s InstanceStyle) Yields() bool {
	return cmp.Or(s.Style.Ref("over_ridden_style"), s.Style).Ref("item").Is("mapped_item")
}

// ReadStyles lets the first style of an item stand, unless another over-rides it.
// NamesInstance reports whether a style's context is one component, rather than a view or a layer.
func ReadStyles(file *record.File, namesInstance func(context record.Entity) bool) (colours Colours, instances []InstanceStyle) {
	colours = Colours{}
	overrides := map[record.Entity]int{}
	for e := range file.All("styled_item") {
		if e.Is("annotation_occurrence") {
			continue
		}
		item := e.Ref("item")
		for _, assignment := range e.Refs("styles") {
			style := InstanceStyle{Style: e, Item: item, Colour: surfaceColour(assignment)}
			context := assignment.Ref("style_context")
			switch {
			case style.Colour == 0 || !item.Exists():
			case e.Is("context_dependent_over_riding_styled_item"):
				style.Context = e.Refs("style_context")
				instances = append(instances, style)
			case context.Exists() && namesInstance(context):
				style.Context = []record.Entity{context}
				instances = append(instances, style)
			case colours[item] == 0 || overridden(e) > overrides[item]:
				colours[item] = style.Colour
				overrides[item] = overridden(e)
			}
		}
	}
	return colours, instances
}

// overridden counts the styles that one over-rides, each through the one before.
func overridden(style record.Entity) (count int) {
	const most = 20
	for ; style.Is("over_riding_styled_item") && count < most; count++ {
		style = style.Ref("over_ridden_style")
	}
	return count
}

// surfaceColour prefers the outer side's.
func surfaceColour(assignment record.Entity) (colour model.Colour) {
	for _, usage := range assignment.Refs("styles") {
		if !usage.Is("surface_style_usage") {
			continue
		}
		if colour == 0 || !strings.EqualFold(usage.Get("side").Enum(), "negative") {
			colour = cmp.Or(sideColour(usage.Ref("style")), colour)
		}
	}
	return colour
}

// sideColour takes the colour of the fill, or else of the rendering, which alone can have a transparency.
func sideColour(side record.Entity) model.Colour {
	var fill, rendering record.Entity
	opacity := 1.0
	for _, element := range side.Refs("styles") {
		for _, style := range element.Ref("fill_area").Refs("fill_styles") {
			fill = cmp.Or(fill, style.Ref("fill_colour"))
		}
		rendering = cmp.Or(rendering, element.Ref("surface_colour"))
		for _, property := range element.Refs("properties") {
			if transparency, stated := property.Get("transparency").Number(); stated {
				opacity = 1 - transparency
			}
		}
	}
	return cmp.Or(colourOf(fill, opacity), colourOf(rendering, opacity))
}

var preDefinedColours = map[string][3]float64{
	"black": {0, 0, 0}, "red": {1, 0, 0}, "green": {0, 1, 0}, "blue": {0, 0, 1},
	"yellow": {1, 1, 0}, "magenta": {1, 0, 1}, "cyan": {0, 1, 1}, "white": {1, 1, 1},
}

func colourOf(e record.Entity, opacity float64) model.Colour {
	rgb, known := preDefinedColours[strings.ToLower(e.Text("name"))]
	if e.Is("colour_rgb") {
		for i, attribute := range [...]string{"red", "green", "blue"} {
			rgb[i], known = e.Get(attribute).Number()
			if !known {
				return 0
			}
		}
	}
	if !known {
		return 0
	}
	return model.RGBA(rgb[0], rgb[1], rgb[2], opacity)
}

// ofFaces gives the colour of each face of an item: its own, or else its shell's. It is nil if the file has no colours.
func (c Colours) ofFaces(item record.Entity) func(face record.Entity) model.Colour {
	if len(c) == 0 {
		return nil
	}
	ofShell := Colours{}
	for _, attribute := range [...]string{"outer", "voids", "sbsm_boundary", "fbsm_faces"} {
		for _, shell := range item.Refs(attribute) {
			if colour := cmp.Or(c[shell], c[shell.Ref("closed_shell_element", "open_shell_element")]); colour != 0 {
				brep.Faces(shell, func(face record.Entity, _ bool) { ofShell[face] = colour })
			}
		}
	}
	return func(face record.Entity) model.Colour {
		return cmp.Or(c[face], ofShell[face], c[face.Ref("geometric_link")])
	}
}
