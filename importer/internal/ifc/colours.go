package ifc

import (
	"cmp"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/model"
)

// readColours finds those of representation items and of materials.
func (p *project) readColours() {
	for styled := range p.all("styled_item") {
		if item := styled.Ref("item"); item.Exists() {
			p.colours[item] = cmp.Or(p.colours[item], p.colourOfStyle(styled, 0))
		}
	}
	// Of a face set with several colours, the first stands for all.
	for colourMap := range p.all("indexed_colour_map") {
		faces := colourMap.Ref("mapped_to")
		p.colours[faces] = cmp.Or(p.colours[faces], firstColour(colourMap))
	}
	for look := range p.all("material_definition_representation") {
		substance := look.Ref("represented_material")
		for _, representation := range look.Refs("representations") {
			for _, styled := range representation.Refs("items") {
				p.colours[substance] = cmp.Or(p.colours[substance], p.colourOfStyle(styled, 0))
			}
		}
	}
}

// colourOfStyle goes down from a styled item, through an assignment and a surface style, to a shading.
func (p *project) colourOfStyle(style record.Entity, depth int) model.Colour {
	colour, isKnown := p.colours[style]
	if isKnown || depth > maxNesting {
		return colour
	}
	p.colours[style] = 0
	if rgb := style.Ref("surface_colour"); rgb.Exists() {
		number := func(e record.Entity, attribute string) float64 {
			x, _ := e.Get(attribute).Number()
			return x
		}
		colour = model.RGBA(number(rgb, "red"), number(rgb, "green"), number(rgb, "blue"), 1-number(style, "transparency"))
	}
	for _, inner := range style.Refs("styles") {
		colour = cmp.Or(colour, p.colourOfStyle(inner, depth+1))
	}
	p.colours[style] = colour
	return colour
}

func firstColour(colourMap record.Entity) model.Colour {
	opacity, isStated := colourMap.Get("opacity").Number()
	if !isStated {
		opacity = 1
	}
	wanted := 1.0
	for index := range colourMap.Get("colour_index").Items() {
		wanted, _ = index.Number()
		break
	}
	for listed := range colourMap.Ref("colours").Get("colour_list").Items() {
		wanted--
		if rgb, ok := listed.Vec(); ok && wanted <= 0 {
			return model.RGBA(rgb[0], rgb[1], rgb[2], opacity)
		}
	}
	return 0
}
