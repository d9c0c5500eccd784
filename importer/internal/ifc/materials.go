package ifc

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/unit"
	"github.com/zonegraph/zonegraph/model"
)

const materialGroup = "Material"

// material is what something is made of: one material, or a set of layers, profiles or constituents.
type material struct {
	at         model.Source
	name       string
	properties []model.Property
	// densityKgM3 is that of the whole. It is zero unless each part has one, and their proportions are known or do not matter.
	densityKgM3 float64
	colour      model.Colour
}

// materialFor gives that of an object or else of its type, or nil.
func (p *project) materialFor(e record.Entity) *material {
	// A usage only says how a set lies in one object.
	stated := cmp.Or(p.materialOf[e], p.materialOf[p.typeOf[e]])
	stated = cmp.Or(stated.Ref("for_layer_set", "for_profile_set"), stated)
	if !stated.Exists() {
		return nil
	}
	if p.materials[stated] == nil {
		p.materials[stated] = p.readMaterial(stated)
	}
	return p.materials[stated]
}

func (p *project) readMaterial(set record.Entity) *material {
	m := &material{at: set.Source()}
	var parts []record.Entity
	for _, list := range []string{"material_layers", "material_profiles", "material_constituents", "materials"} {
		parts = append(parts, set.Refs(list)...)
	}
	if len(parts) == 0 && (set.Is("material") || set.Has("material")) {
		parts = []record.Entity{set}
	}
	var names []string
	var densities []float64
	for i, part := range parts {
		substance := cmp.Or(part.Ref("material"), part)
		name := ""
		density := 0.0
		if substance.Is("material") {
			name = text(substance, "name")
			density = p.describe(m, substance)
			m.colour = cmp.Or(m.colour, p.colours[substance])
		}
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
		densities = append(densities, density)
		p.describePart(m, part, i, name)
	}
	m.name = joinStated(names, ", ")
	m.densityKgM3 = meanDensity(parts, densities)
	if m.name != "" {
		m.properties = append(m.properties, model.Property{Name: "material", Text: m.name, Source: m.at})
	}
	return m
}

// describePart adds a layer's thickness, a profile's name or a constituent's share.
func (p *project) describePart(m *material, part record.Entity, i int, name string) {
	property := model.Property{Group: materialGroup, Source: part.Source()}
	if thickness, ok := part.Get("layer_thickness").Number(); ok {
		property.Name = fmt.Sprintf("layer %d (%s)", i+1, cmp.Or(name, "no material"))
		property = withNumber(property, thickness, p.symbolFor(part, record.Entity{}, "length"))
	}
	if fraction, ok := part.Get("fraction").Number(); ok {
		property.Name = "fraction (" + name + ")"
		property = withNumber(property, fraction, "")
	}
	if profile := text(part.Ref("profile"), "profile_name"); profile != "" {
		property.Name = "profile"
		property.Text = profile
	}
	if property.Text != "" {
		m.properties = append(m.properties, property)
	}
}

// describe adds a substance's properties under its name, so that none is taken for the part's own, and gives its density.
func (p *project) describe(m *material, substance record.Entity) (densityKgM3 float64) {
	for _, set := range p.materialProperties[substance] {
		properties := p.set(set)
		if number, ok := set.Get("mass_density").Number(); ok {
			stated := model.Property{Name: "MassDensity", Source: set.Source()}
			properties = []model.Property{withNumber(stated, number, p.symbolFor(set, record.Entity{}, "massdensity"))}
		}
		for _, property := range properties {
			isDensity := strings.EqualFold(property.Name, "MassDensity") || strings.EqualFold(property.Name, "Density")
			if isDensity && property.Number != nil {
				densityKgM3 = cmp.Or(densityKgM3, *property.Number*unit.KilogramsPerCubicMetre(property.Unit))
			}
			property.Group = materialGroup
			property.Name = text(substance, "name") + ": " + property.Name
			m.properties = append(m.properties, property)
		}
	}
	return densityKgM3
}

// meanDensity weighs layers by their thickness. One with no material is air.
func meanDensity(parts []record.Entity, densities []float64) float64 {
	if len(parts) == 0 {
		return 0
	}
	if slices.Min(densities) == slices.Max(densities) {
		return densities[0]
	}
	var mass, depth float64
	for i, part := range parts {
		thickness, isLayer := part.Get("layer_thickness").Number()
		isUnknown := densities[i] == 0 && thickness > 0 && part.Ref("material").Exists()
		if !isLayer || isUnknown {
			return 0
		}
		mass += thickness * densities[i]
		depth += thickness
	}
	if depth <= 0 {
		return 0
	}
	return mass / depth
}
