package export

import (
	"cmp"
	"maps"
	"math"
	"slices"

	p "github.com/zonegraph/zonegraph/importer/part21"
	"github.com/zonegraph/zonegraph/model"
)

// define writes components before their assembly.
func (w *Writer) define(d *model.Definition) {
	if w.Written[d] != nil {
		return
	}
	for _, u := range d.Uses {
		w.define(u.Child)
	}
	records := &Records{Definition: w.addDefinition(d, d.View)}
	w.Written[d] = records
	var solids p.List
	if w.Solids != nil {
		solids = w.Solids(d)
	}
	if d.Role == model.RolePart || len(solids) > 0 {
		w.writeShape(d, records, solids)
	}
	w.writeProperties(records.Definition, d.Properties)
}

func (w *Writer) addDefinition(d *model.Definition, view string) p.Ref {
	product := d.Version.Product
	if w.products[product] == 0 {
		w.products[product] = w.Add("PRODUCT", p.String(d.ID), p.String(d.Name), optional(d.Description), p.List{w.productContext})
	}
	if w.versions[d.Version] == 0 {
		w.versions[d.Version] = w.Add("PRODUCT_DEFINITION_FORMATION", p.String(d.Version.ID), optional(d.Version.Description), w.products[product])
	}
	context := map[model.Role]string{model.RolePart: "part definition", model.RoleZone: words[d.Kind].context, model.RoleElement: words[d.Kind].context}[d.Role]
	if w.contexts[context] == 0 {
		w.contexts[context] = w.Add("PRODUCT_DEFINITION_CONTEXT", p.String(context), w.application, p.String("design"))
	}
	return w.Add("PRODUCT_DEFINITION", p.String(view), p.Null, w.versions[d.Version], w.contexts[context])
}

func (w *Writer) categorize(m *model.Model) {
	members, seen := map[string]p.List{}, map[*model.Product]bool{}
	for _, d := range m.Definitions {
		category := [...]string{model.RolePart: "part", model.RoleZone: words[d.Kind].element, model.RoleElement: words[d.Kind].element, model.RoleBreakdown: words[d.Kind].breakdown}[d.Role]
		if d.Individual {
			category = "physically realized product"
		}
		if product := d.Version.Product; !seen[product] {
			seen[product], members[category] = true, append(members[category], w.products[product])
		}
	}
	for _, category := range slices.Sorted(maps.Keys(members)) {
		w.Add("PRODUCT_RELATED_PRODUCT_CATEGORY", p.String(category), p.Null, members[category])
	}
}

func (w *Writer) writeShape(d *model.Definition, records *Records, solids p.List) {
	records.Shape = w.Add("PRODUCT_DEFINITION_SHAPE", Blank, p.Null, records.Definition)
	records.Context = w.AddComplex(Part("GEOMETRIC_REPRESENTATION_CONTEXT", p.Integer(3)), Part("GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT", p.List{w.uncertainty}),
		Part("GLOBAL_UNIT_ASSIGNED_CONTEXT", w.geometricUnits), Part("REPRESENTATION_CONTEXT", Blank, p.String("3D")))
	items, moves := append(p.List{w.Origin}, solids...), make([]p.Ref, len(d.Uses))
	for i, u := range d.Uses {
		placement := *cmp.Or(u.Placement, new(model.NoMove()))
		if math.Abs(placement.Det()-1) > 1e-6 {
			moves[i] = w.Operator(placement)
			continue
		}
		axes := w.Axes(placement)
		items, moves[i] = append(items, axes), w.Add("ITEM_DEFINED_TRANSFORMATION", Blank, p.Null, w.Origin, axes)
	}
	keyword := "SHAPE_REPRESENTATION"
	if len(solids) > 0 {
		keyword = "CSG_SHAPE_REPRESENTATION"
	}
	records.Representation = w.Add(keyword, Blank, items, records.Context)
	w.Add("SHAPE_DEFINITION_REPRESENTATION", records.Shape, records.Representation)
	for i, u := range d.Uses {
		usage := w.writeUsage(u)
		relationship := w.AddComplex(Part("REPRESENTATION_RELATIONSHIP", Blank, p.Null, w.Written[u.Child].Representation, records.Representation),
			Part("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION", moves[i]), Part("SHAPE_REPRESENTATION_RELATIONSHIP"))
		w.Add("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION", relationship, w.Add("PRODUCT_DEFINITION_SHAPE", Blank, p.Null, usage))
		w.usages[u] = usage
		w.writeProperties(usage, u.Properties)
	}
}

func (w *Writer) writeUsage(u *model.Usage) p.Ref {
	relationship := p.List{p.String(u.ID), p.String(u.Name), p.Null, w.Written[u.Parent].Definition, w.Written[u.Child].Definition}
	if u.Quantity == 1 && u.Unit == "" {
		return w.Add("NEXT_ASSEMBLY_USAGE_OCCURRENCE", append(relationship, optional(u.Tag))...)
	}
	quantity := w.Add("MEASURE_WITH_UNIT", measure(u.Quantity, u.Unit), w.Unit(cmp.Or(u.Unit, "each")))
	return w.AddComplex(Part("ASSEMBLY_COMPONENT_USAGE", optional(u.Tag)), Part("NEXT_ASSEMBLY_USAGE_OCCURRENCE"),
		Part("PRODUCT_DEFINITION_RELATIONSHIP", relationship...), Part("PRODUCT_DEFINITION_USAGE"), Part("QUANTIFIED_ASSEMBLY_COMPONENT_USAGE", quantity))
}

func measure(value float64, unit string) p.Typed {
	name := map[string]string{"": "COUNT_MEASURE", "mm": "LENGTH_MEASURE", "m": "LENGTH_MEASURE", "kg": "MASS_MEASURE", "°C": "CELSIUS_TEMPERATURE_MEASURE"}[unit]
	return Part(cmp.Or(name, "CONTEXT_DEPENDENT_MEASURE"), p.Real(value))
}

func (w *Writer) writeProperties(owner p.Ref, properties []model.Property) {
	for _, property := range properties {
		if property.Overruled {
			continue // in one file nothing would rank it below the one that stands
		}
		name := p.String(property.Name)
		var item p.Ref
		switch {
		case property.Number == nil && property.Unit != "":
			item = w.Add("DESCRIPTIVE_REPRESENTATION_ITEM", name, p.String(property.Text+" "+property.Unit))
		case property.Number == nil:
			item = w.Add("DESCRIPTIVE_REPRESENTATION_ITEM", name, p.String(property.Text))
		case property.Unit == "":
			item = w.Add("REAL_REPRESENTATION_ITEM", name, p.Real(*property.Number))
		default:
			item = w.Add("MEASURE_REPRESENTATION_ITEM", name, measure(*property.Number, property.Unit), w.Unit(property.Unit))
		}
		w.Add("PROPERTY_DEFINITION_REPRESENTATION", w.Add("PROPERTY_DEFINITION", name, p.Null, owner), w.Add("REPRESENTATION", name, p.List{item}, w.plainContext))
	}
}

// writePaths writes those that carry a tag or properties. Preorder writes a path before any that extends it.
func (w *Writer) writePaths(m *model.Model) {
	for i := range m.Occurrences {
		if o := &m.Occurrences[i]; o.Extra != nil && o.Depth > 1 {
			w.writeProperties(w.item(m.ItemOf(int32(i)), o.Extra.Tag), o.Extra.Properties)
		}
	}
}

// item gives the record of a definition, a usage or a path of usages. The tag goes on a path that is new.
func (w *Writer) item(item model.Item, tag string) p.Ref {
	if len(item.Path) == 0 {
		return w.Written[item.Definition].Definition
	}
	upper := w.usages[item.Path[0]]
	for i, u := range item.Path[1:] {
		pair := [2]p.Ref{upper, w.usages[u]}
		if w.paths[pair] == 0 {
			designator := p.Param(p.Null)
			if i == len(item.Path)-2 {
				designator = optional(tag)
			}
			w.paths[pair] = w.Add("SPECIFIED_HIGHER_USAGE_OCCURRENCE", p.String(u.ID), Blank, p.Null,
				w.Written[item.Path[0].Parent].Definition, w.Written[u.Child].Definition, designator, upper, w.usages[u])
		}
		upper = w.paths[pair]
	}
	return upper
}
