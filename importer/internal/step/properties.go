package step

import (
	"cmp"
	"iter"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/importer/internal/step/shape"
	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/unit"
	"github.com/zonegraph/zonegraph/model"
)

func (s *source) propertyRepresentations() iter.Seq[record.Entity] {
	return s.AllBut([]string{"shape_definition_representation"}, "property_definition_representation", "property_representation")
}

func (s *source) readProperties() {
	s.massNames = map[string]bool{}
	generalNames := map[record.Entity]string{}
	for e := range s.All("general_property_association") {
		generalNames[e.Ref("derived_definition")] = stated(e.Ref("base_definition").Text("name"))
	}
	for e := range s.propertyRepresentations() {
		definition := e.Ref("definition", "property")
		representation := e.Ref("used_representation", "rep")
		independentName := stated(definition.Ref("base_independent_property").Text("property_type"))
		name := cmp.Or(s.className(definition), generalNames[definition], independentName)
		properties := s.propertiesIn(representation, definition, name)
		rankCorrections(properties, representation)
		if len(properties) > 0 && !s.attach(shape.Owner(definition), properties) && !isPaperwork(shape.Owner(definition)) {
			s.report(model.Note, "property.owner", e,
				"Property %q describes %s, which is no part, usage, zone or feature, so it is left out. State it for the part if it matters.",
				properties[0].Name, shape.Owner(definition))
		}
	}
	for e := range s.All("material_designation") {
		for _, item := range e.Refs("definitions") {
			material := model.Property{Name: "material", Text: stated(e.Text("name")), Source: e.Source()}
			if !s.attach(item, []model.Property{material}) && !s.attach(item.Ref("definition"), []model.Property{material}) {
				s.report(model.Note, "property.owner", e,
					"The material %q is that of %s, which is no part, so it is left out. State it for the part.", material.Text, item)
			}
		}
	}
}

// propertiesIn names each value. Exporters put the name in the property, its description or the item.
func (s *source) propertiesIn(representation, definition record.Entity, name string) (properties []model.Property) {
	description := stated(definition.Text("description"))
	items := representation.Refs("items")
	for _, item := range items {
		p, ok := s.propertyValue(item, representation)
		if !ok {
			continue
		}
		own := stated(item.Text("name"))
		switch {
		case isMaterialName(item, representation, name, description):
			properties = append(properties, materialProperties(p, own, name)...)
			continue
		case len(items) > 1:
			p.Group = name
			p.Name = cmp.Or(own, description, name)
		case isHeading(name):
			p.Group = name
			p.Name = cmp.Or(description, stated(representation.Text("name")), own, name)
		default:
			p.Name = cmp.Or(name, own, stated(representation.Text("name")), description)
		}
		if s.namesMass(p.Name) {
			p.Name += s.limitOn(item, definition, own, description, stated(representation.Text("name")))
		}
		properties = append(properties, p)
	}
	return properties
}

// namesMass remembers each name, since a large file repeats a few.
func (s *source) namesMass(name string) bool {
	term, _, _ := strings.Cut(name, " of ")
	isMass, known := s.massNames[term]
	if !known {
		isMass = derive.NamesMass(term)
		s.massNames[term] = isMass
	}
	return isMass
}

// limitOn finds, among a value's qualifiers and its other names, one that makes it a limit or a load, and gives it in brackets.
func (s *source) limitOn(item, definition record.Entity, names ...string) string {
	for _, qualifier := range item.Refs("qualifiers") {
		names = append(names, qualifier.Text("name"))
	}
	for _, name := range names {
		// "Mass of LIMIT SWITCH" is a mass, and so is a value that is named for its part.
		said, _, _ := strings.Cut(name, " of ")
		if derive.NamesLimit(said) && !s.mentions(said, shape.Owner(definition)) {
			return " (" + name + ")"
		}
	}
	return ""
}

func (s *source) mentions(text string, described record.Entity) bool {
	holds := func(name string) bool {
		return derive.NamesLimit(name) && strings.Contains(strings.ToLower(text), strings.ToLower(name))
	}
	return slices.ContainsFunc(s.items(described), func(item model.Item) bool {
		return holds(item.Definition.ID) || holds(item.Definition.Name)
	})
}

// isMaterialName knows the recommended practice for materials, in which the item's name is the material.
func isMaterialName(item, representation record.Entity, name, description string) bool {
	isNamed := func(text string) bool { return strings.EqualFold(stated(text), "material name") }
	named := isNamed(representation.Text("name")) || isNamed(description) || isNamed(name)
	return named && item.Is("descriptive_representation_item") && len(representation.Refs("items")) == 1
}

// materialProperties keeps the item's description beside the material, unless its name is only a label.
func materialProperties(p model.Property, itemName, group string) []model.Property {
	if isHeading(group) {
		p.Group = group
	}
	p.Name = "material name"
	label := strings.ToLower(strings.ReplaceAll(itemName, "_", " "))
	if itemName == p.Text || slices.Contains([]string{"", "name", "material", "material name"}, label) {
		return []model.Property{p}
	}
	description := p
	description.Name = "material description"
	p.Text = itemName
	return []model.Property{p, description}
}

// describedQuantity reads a quantity that is given as text: a number, or else words such as "as_required".
func (s *source) describedQuantity(usage *model.Usage, e record.Entity) (value float64, isNumber bool) {
	text := stated(e.Get("value_component").Text())
	value, err := strconv.ParseFloat(text, 64)
	if err == nil {
		return value, !math.IsNaN(value)
	}
	usage.Quantity = 0
	usage.Unit = model.AsRequired
	words := strings.ToLower(withoutMarks.Replace(text))
	if !slices.Contains([]string{"asrequired", "asneeded", "asreq", "asreqd", "ar"}, words) {
		usage.Properties = append(usage.Properties, model.Property{Name: "quantity", Text: text, Source: e.Source()})
		s.report(model.Warning, "structure.quantity", e,
			"The quantity of usage %q is %q, which is no number. It is listed as %q.", usage.ID, text, model.AsRequired)
	}
	return 0, false
}

// isHeading reports whether a name is that of a set, such as "user defined attribute".
func isHeading(name string) bool {
	name = strings.ToLower(name)
	endsIn := func(word string) bool { return strings.HasSuffix(name, word) }
	return slices.ContainsFunc([]string{"property", "properties", "attribute", "attributes"}, endsIn)
}

var logicals = map[string]string{"T": "true", "F": "false", "U": "unknown"}

func (s *source) propertyValue(item, representation record.Entity) (p model.Property, ok bool) {
	p.Source = item.Source()
	value := item.Get("value_component", "the_value", "string_value", "description")
	number, isNumber := value.Number()
	point, isPoint := item.Get("coordinates").Vec()
	switch {
	case isPoint:
		point = point.Scale(record.ContextScale(representation.Ref("context_of_items")).Length)
		p.Text = draft.FormatNumber(point[0]) + ", " + draft.FormatNumber(point[1]) + ", " + draft.FormatNumber(point[2])
		p.Unit = "mm"
	case item.Has("lower_limit"):
		lower, u, _ := s.measure(item.Ref("lower_limit"))
		upper, _, _ := s.measure(item.Ref("upper_limit"))
		p.Text = draft.FormatNumber(lower) + " to " + draft.FormatNumber(upper)
		p.Unit = u.Symbol
	case isNumber:
		named := item.Ref("unit_component", "unit")
		units := representation.Ref("context_of_items").Refs("units")
		if item.Is("numerical_item_with_global_unit") && len(units) == 1 {
			named = units[0]
		}
		if !named.Exists() && item.Is("measure_with_unit") {
			s.checkMeasure(item, "a property")
		}
		number, u := inKnownUnit(number, s.unit(named))
		p.Number = &number
		p.Text = draft.FormatNumber(number)
		p.Unit = u.Symbol
		if u.Quantity == unit.Mass {
			s.draft.Kilograms[u.Symbol] = u.Factor
		}
	case value.Enum() != "":
		p.Text = cmp.Or(logicals[value.Enum()], strings.ToLower(value.Enum()))
	case value.IsText():
		p.Text = cmp.Or(stated(value.Text()), stated(item.Text("name")))
	default:
		return p, false
	}
	return p, true
}

func (s *source) attach(described record.Entity, properties []model.Property) bool {
	if aspect := s.aspects[described]; aspect != nil {
		aspect.Properties = append(aspect.Properties, properties...)
		return true
	}
	items := s.items(described)
	for _, item := range items {
		s.draft.Attach(item, properties)
	}
	return len(items) > 0
}

var withoutMarks = strings.NewReplacer("_", "", " ", "", "-", "", "/", "", ".", "")
