package ifc

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/ifc/internal/entity"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/model"
)

// attributeGroup is that of the properties that are attributes in the file.
const attributeGroup = "IFC"

func attribute(e record.Entity, name, value string) []model.Property {
	if value == "" || value == "NOTDEFINED" {
		return nil
	}
	return []model.Property{{Group: attributeGroup, Name: name, Text: value, Source: e.Source()}}
}

// attributesOf makes properties of labels and enumerations.
func attributesOf(e record.Entity, names ...string) (properties []model.Property) {
	for _, name := range names {
		properties = append(properties, attribute(e, strings.ReplaceAll(name, "_", " "), text(e, name)+e.Get(name).Enum())...)
	}
	return properties
}

func predefinedType(e record.Entity) string {
	switch kind := e.Get("predefined_type").Enum(); kind {
	case "NOTDEFINED":
		return ""
	case "USERDEFINED":
		return text(e, "object_type", "element_type", "long_name")
	default:
		return kind
	}
}

// classOf says what kind of thing an object is. Its type may be absent.
func classOf(e, itsType record.Entity) []model.Property {
	return slices.Concat(
		attribute(e, "class", entity.Class(e)),
		attribute(e, "predefined type", cmp.Or(predefinedType(e), predefinedType(itsType))))
}

// ownProperties gives what all files say of a thing itself.
func (p *project) ownProperties(t *thing) []model.Property {
	properties := attributesOf(t.Entity, "object_type")
	for _, e := range t.records {
		stated := p.propertiesOf(e)
		if e != t.Entity {
			stated = without(stated, properties, func(a model.Property) [3]string { return [3]string{a.Group, a.Name, a.Text} })
		}
		properties = append(properties, stated...)
	}
	if host := p.hostOf[t.Entity]; host.Exists() {
		properties = append(properties, attribute(t.Entity, "fills an opening in", shortName(host))...)
	}
	for _, name := range []string{"elevation", "overall_height", "overall_width"} {
		if number, ok := t.Get(name).Number(); ok {
			own := model.Property{Group: attributeGroup, Name: strings.ReplaceAll(name, "_", " "), Source: t.Source()}
			properties = append(properties, withNumber(own, number, p.symbolFor(t.Entity, record.Entity{}, "length")))
		}
	}
	return properties
}

// propertiesOf gives the sets and the classifications of an object or a type.
func (p *project) propertiesOf(e record.Entity) (properties []model.Property) {
	for _, set := range p.setsOn(e) {
		properties = append(properties, p.set(set)...)
	}
	for _, class := range p.classesOf[e] {
		system := class
		// A reference may be to another, and so on up to the system.
		for step := 0; step < maxNesting && system.Ref("referenced_source").Exists(); step++ {
			system = system.Ref("referenced_source")
		}
		value := joinStated([]string{text(class, "identification", "item_reference"), text(class, "name")}, " ")
		if value != "" {
			name := "classification"
			if system != class {
				name = cmp.Or(text(system, "name"), name)
			}
			properties = append(properties, model.Property{Group: "Classification", Name: name, Text: value, Source: class.Source()})
		}
	}
	return properties
}

// notOverridden leaves out those of a type's properties that its object states anew.
func notOverridden(ofType, own []model.Property) []model.Property {
	return without(ofType, own, func(a model.Property) [2]string { return [2]string{a.Group, a.Name} })
}

// without deletes the properties that have the key of one of the others.
func without[K comparable](properties, others []model.Property, key func(model.Property) K) []model.Property {
	taken := make(map[K]bool, len(others))
	for _, other := range others {
		taken[key(other)] = true
	}
	return slices.DeleteFunc(properties, func(a model.Property) bool { return taken[key(a)] })
}

// maxNesting bounds chains of records that a file could close into a loop.
const maxNesting = 8

// set reads a set of properties or of quantities once, however many objects have it.
func (p *project) set(set record.Entity) []model.Property {
	properties, isKnown := p.sets[set]
	if isKnown || set.Which("property_set", "element_quantity", "material_properties") == "" {
		return properties
	}
	group := text(set, "name")
	seen := map[record.Entity]bool{}
	var add func(owner record.Entity, prefix string, depth int)
	add = func(owner record.Entity, prefix string, depth int) {
		for item := range owner.Get("has_properties", "quantities", "has_quantities", "properties", "extended_properties").Items() {
			e := item.Entity()
			property := model.Property{Group: group, Name: prefix + text(e, "name"), Source: e.Source()}
			switch {
			case e.Which("complex_property", "physical_complex_quantity") == "":
				property = p.withValue(property, e)
			case !seen[e] && depth < maxNesting:
				seen[e] = true
				add(e, property.Name+" / ", depth+1)
			}
			if property.Text != "" {
				properties = append(properties, property)
			}
		}
	}
	add(set, "", 0)
	p.sets[set] = properties
	return properties
}

func withNumber(property model.Property, number float64, symbol string) model.Property {
	property.Number = &number
	property.Text = draft.FormatNumber(number)
	property.Unit = symbol
	return property
}

// withValue leaves the text empty if the record has no value.
func (p *project) withValue(property model.Property, e record.Entity) model.Property {
	var values []record.Value
	switch {
	case e.Is("property_single_value"):
		values = []record.Value{e.Get("nominal_value")}
	case e.Is("physical_simple_quantity"):
		kind := strings.TrimPrefix(e.Type(), "ifcquantity")
		if number, ok := e.Get(kind + "_value").Number(); ok {
			return withNumber(property, number, p.symbolFor(e, e.Ref("unit"), strings.Replace(kind, "weight", "mass", 1)))
		}
	case e.Is("property_enumerated_value") || e.Is("property_list_value"):
		values = slices.Collect(e.Get("enumeration_values", "list_values").Items())
	case e.Is("property_bounded_value"):
		property.Text = p.bounds(e)
	case e.Is("property_table_value"):
		property.Text = p.table(e)
	case e.Is("property_reference_value") && e.Ref("property_reference").Exists():
		property.Text = cmp.Or(text(e.Ref("property_reference"), "name"), e.Ref("property_reference").String())
	}
	own := cmp.Or(e.Ref("unit"), e.Ref("enumeration_reference").Ref("unit"))
	if len(values) == 1 {
		if number, ok := values[0].Number(); ok {
			return withNumber(property, number, p.symbolFor(e, own, values[0].TypeName()))
		}
	}
	if len(values) > 0 {
		property.Text = joinStated(p.spellEach(e, own, values), ", ")
	}
	return property
}

var truths = map[string]string{"T": "true", "F": "false", "U": "unknown"}

// spell gives a value as text, with its unit.
func (p *project) spell(owner, ownUnit record.Entity, value record.Value) string {
	if number, ok := value.Number(); ok {
		return strings.TrimSpace(draft.FormatNumber(number) + " " + p.symbolFor(owner, ownUnit, value.TypeName()))
	}
	if value.IsList() {
		var parts []string
		for _, number := range value.Numbers() {
			parts = append(parts, draft.FormatNumber(number))
		}
		return strings.Join(parts, " ")
	}
	return cmp.Or(strings.TrimSpace(value.Text()), truths[value.Enum()], value.Enum())
}

func (p *project) spellEach(owner, ownUnit record.Entity, values []record.Value) (texts []string) {
	for _, value := range values {
		texts = append(texts, p.spell(owner, ownUnit, value))
	}
	return texts
}

func (p *project) bounds(e record.Entity) string {
	var parts []string
	for _, bound := range [...][2]string{{"from ", "lower_bound_value"}, {"to ", "upper_bound_value"}, {"set at ", "set_point_value"}} {
		if value := p.spell(e, e.Ref("unit"), e.Get(bound[1])); value != "" {
			parts = append(parts, bound[0]+value)
		}
	}
	return strings.Join(parts, " ")
}

func (p *project) table(e record.Entity) string {
	rows := p.spellEach(e, e.Ref("defining_unit"), slices.Collect(e.Get("defining_values").Items()))
	values := p.spellEach(e, e.Ref("defined_unit"), slices.Collect(e.Get("defined_values").Items()))
	for i := range min(len(rows), len(values)) {
		rows[i] += ": " + values[i]
	}
	return strings.Join(rows, "; ")
}

// joinStated leaves out the empty texts.
func joinStated(texts []string, between string) string {
	return strings.Join(slices.DeleteFunc(texts, func(text string) bool { return text == "" }), between)
}
