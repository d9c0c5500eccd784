package importer

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	step "github.com/zonegraph/zonegraph/importer/internal/step/record"
	"github.com/zonegraph/zonegraph/importer/internal/step/shape"
	"github.com/zonegraph/zonegraph/internal/text/natural"
	"github.com/zonegraph/zonegraph/internal/unit"
	"github.com/zonegraph/zonegraph/model"
)

func (s *source) readProperties() {
	generalNames := map[step.Entity]string{}
	for e := range s.All("general_property_association") {
		generalNames[e.Ref("derived_definition")] = stated(e.Ref("base_definition").Text("name"))
	}
	for e := range s.All("property_definition_representation", "property_representation") {
		if e.Is("shape_definition_representation") {
			continue
		}
		definition, representation := e.Ref("definition", "property"), e.Ref("used_representation", "rep")
		name := cmp.Or(s.className(definition), generalNames[definition], stated(definition.Ref("base_independent_property").Text("property_type")))
		properties := s.propertiesIn(representation, name, stated(definition.Text("description")))
		if len(properties) > 0 && !s.attach(shape.Owner(definition), properties) {
			s.report(model.Note, "property.owner", e, "Property %q describes %s, which is not kept, and so neither is the property.", properties[0].Name, shape.Owner(definition))
		}
	}
	for e := range s.All("material_designation") {
		for _, item := range e.Refs("definitions") {
			s.attach(item, []model.Property{{Name: "material", Text: stated(e.Text("name")), Source: e.Source()}})
		}
	}
}

// propertiesIn names each value. Exporters put the name in the property, its description or the item.
func (s *source) propertiesIn(representation step.Entity, name, description string) (properties []model.Property) {
	items := representation.Refs("items")
	lower := strings.ToLower(name)
	isHeading := slices.ContainsFunc([]string{"property", "properties", "attribute", "attributes"}, func(word string) bool { return strings.HasSuffix(lower, word) })
	for _, item := range items {
		p, ok := s.propertyValue(item, representation)
		if !ok {
			continue
		}
		switch own := stated(item.Text("name")); {
		case len(items) > 1:
			p.Name, p.Group = cmp.Or(own, description, name), name
		case isHeading:
			p.Name, p.Group = cmp.Or(description, stated(representation.Text("name")), own, name), name
		default:
			p.Name = cmp.Or(name, own, stated(representation.Text("name")), description)
		}
		properties = append(properties, p)
	}
	return properties
}

func formatNumber(x float64) string { return strconv.FormatFloat(x, 'g', 12, 64) }

func (s *source) propertyValue(item, representation step.Entity) (p model.Property, ok bool) {
	p.Source = item.Source()
	value := item.Get("value_component", "the_value", "string_value", "description")
	number, isNumber := value.Number()
	switch point, isPoint := item.Get("coordinates").Vec(); {
	case isPoint:
		point = point.Scale(step.ContextScale(representation.Ref("context_of_items")).Length)
		p.Text, p.Unit = formatNumber(point[0])+", "+formatNumber(point[1])+", "+formatNumber(point[2]), "mm"
	case item.Has("lower_limit"):
		lower, u, _ := s.measure(item.Ref("lower_limit"))
		upper, _, _ := s.measure(item.Ref("upper_limit"))
		p.Text, p.Unit = formatNumber(lower)+" to "+formatNumber(upper), u.Symbol
	case isNumber:
		named := item.Ref("unit_component", "unit")
		if units := representation.Ref("context_of_items").Refs("units"); item.Is("numerical_item_with_global_unit") && len(units) == 1 {
			named = units[0]
		}
		p.Number, p.Text, p.Unit = &number, formatNumber(number), s.unit(named).Symbol
		if u := s.unit(named); u.Quantity == unit.Mass {
			s.job.kilograms[u.Symbol] = u.Factor
		}
	case value.Enum() != "":
		p.Text = cmp.Or(map[string]string{"T": "true", "F": "false", "U": "unknown"}[value.Enum()], strings.ToLower(value.Enum()))
	case value.IsText():
		p.Text = cmp.Or(stated(value.Text()), stated(item.Text("name")))
	default:
		return p, false
	}
	return p, true
}

func (s *source) attach(described step.Entity, properties []model.Property) bool {
	if aspect := s.aspects[described]; aspect != nil {
		aspect.Properties = append(aspect.Properties, properties...)
		return true
	}
	items := s.items(described)
	for _, item := range items {
		s.job.attach(item, properties)
	}
	return len(items) > 0
}

func (j *job) attach(item model.Item, properties []model.Property) {
	switch len(item.Path) {
	case 0:
		item.Definition.Properties = append(item.Definition.Properties, properties...)
	case 1:
		item.Path[0].Properties = append(item.Path[0].Properties, properties...)
	default:
		j.pathFacts = append(j.pathFacts, pathFact{item.Path, model.OccurrenceExtra{Properties: properties}})
	}
}

// tidy orders properties and drops those that two files both state.
func tidy(properties []model.Property) []model.Property {
	order := func(a, b model.Property) int {
		return cmp.Or(natural.Compare(a.Group, b.Group), natural.Compare(a.Name, b.Name), natural.Compare(a.Text, b.Text), strings.Compare(a.Unit, b.Unit))
	}
	slices.SortStableFunc(properties, order)
	return slices.CompactFunc(properties, func(a, b model.Property) bool { return order(a, b) == 0 })
}

// summarize picks out mass and material.
func (j *job) summarize() error {
	for _, d := range j.Definitions {
		d.Properties = tidy(d.Properties)
		massName := ""
		for _, p := range d.Properties {
			name := strings.ToLower(strings.ReplaceAll(p.Name, "_", " "))
			if (name == "material" || name == "material name") && p.Number == nil {
				d.Material = cmp.Or(d.Material, p.Text)
			}
			if p.Number == nil || !strings.Contains(name, "mass") && !strings.Contains(name, "weight") {
				continue
			}
			kilograms := j.kilograms[p.Unit]
			if u := unit.Named(p.Unit); u.Quantity == unit.Mass {
				kilograms = cmp.Or(kilograms, u.Factor)
			}
			// Of "mass" and "mass with fluids", the plainer name is the mass.
			if kilograms > 0 && *p.Number > 0 && *p.Number < 1e15 && (massName == "" || len(name) < len(massName)) {
				d.MassKg, massName = *p.Number*kilograms, name
			} else if p.Unit == "" && (name == "mass" || name == "weight") {
				j.Findings.Add(model.Warning, "property.mass-unit", p.Source, "The %s of %s has no unit, so it is left out of totals.", name, d.ID)
			}
		}
		slices.SortFunc(d.MadeFrom, compareDefinitions)
		if len(d.MadeFrom) > 0 {
			d.Material = cmp.Or(d.Material, d.MadeFrom[0].Name)
		}
	}
	return nil
}
