package export

import (
	"cmp"
	"maps"
	"slices"

	p "github.com/zonegraph/zonegraph/importer/part21"
	"github.com/zonegraph/zonegraph/internal/transcript"
	"github.com/zonegraph/zonegraph/model"
)

// vocabulary has the strings and entities that a module prescribes for its kind of breakdown.
type vocabulary struct {
	breakdown, element, context string
	// prefix begins the names of its context and usage entities.
	prefix string
}

var vocabularies = map[model.BreakdownKind]vocabulary{
	model.KindZone:       {"zone breakdown", "zone element", "zone definition", "ZONE_"},
	model.KindSystem:     {"system breakdown", "system element", "system definition", "SYSTEM_"},
	model.KindPhysical:   {"physical breakdown", "conceptual product", "conceptual definition", "PHYSICAL_"},
	model.KindFunctional: {"functional breakdown", "functionality", "functional definition", "FUNCTIONAL_"},
	model.KindOther:      {"breakdown", "breakdown element", "breakdown element definition", ""},
}

// viewsOf makes a view up for a definition that keeps none: a part's, a listed zone's, or one that the first release stored.
func viewsOf(d *model.Definition) []*model.View {
	if len(d.Views) > 0 {
		return d.Views
	}
	return []*model.View{{Identity: model.Identity{ID: d.View}}}
}

// define writes components before their assembly.
func (w *Writer) define(d *model.Definition) {
	if w.Written[d] != nil {
		return
	}
	for _, u := range d.Uses {
		w.define(u.Child)
	}
	view := viewsOf(d)[0]
	records := &Records{Definition: w.addDefinition(d, view, view.ID)}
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

func (w *Writer) addDefinition(d *model.Definition, view *model.View, id string) p.Ref {
	definition := w.Add("PRODUCT_DEFINITION", p.String(id), optional(view.Description), w.version(d), w.context(d, view))
	successor := transcript.Successor{Record: definition, Version: w.versions[d.Version], Product: w.products[d.Version.Product]}
	w.succeed(cmp.Or(view.Source, d.Source), successor)
	w.identify(definition, d.GUID)
	if view.Name != "" && view.Name != view.ID {
		w.Add("NAME_ATTRIBUTE", p.String(view.Name), definition)
	}
	return definition
}

// versionID is unique in a file.
type versionID struct {
	product p.Ref
	id      string
}

func (w *Writer) version(d *model.Definition) p.Ref {
	if w.versions[d.Version] != 0 {
		return w.versions[d.Version]
	}
	product := w.products[d.Version.Product]
	// Two versions with one id cannot be of one product.
	if product == 0 || w.versionIDs[versionID{product, d.Version.ID}] {
		product = w.Add("PRODUCT", p.String(d.ID), p.String(d.Name), optional(d.Description), p.List{w.productContext})
		w.products[d.Version.Product] = product
		w.categories[categoryOf(d)] = append(w.categories[categoryOf(d)], product)
		if d.Aside != "" {
			w.categories[d.Aside.Category()] = append(w.categories[d.Aside.Category()], product)
		}
	}
	w.versionIDs[versionID{product, d.Version.ID}] = true
	w.versions[d.Version] = w.Add("PRODUCT_DEFINITION_FORMATION", p.String(d.Version.ID), optional(d.Version.Description), product)
	return w.versions[d.Version]
}

// viewContext is the name of a product_definition_context and its stage of the life cycle.
type viewContext struct{ name, stage string }

func (w *Writer) context(d *model.Definition, view *model.View) p.Ref {
	context := viewContext{stage: cmp.Or(view.Stage, "design")}
	switch d.Role {
	case model.RolePart:
		context.name = "part definition"
	case model.RoleZone, model.RoleElement:
		context.name = vocabularies[d.Kind].context
	case model.RoleBreakdown: // the mapping prescribes none
	}
	if w.contexts[context] == 0 {
		w.contexts[context] = w.Add("PRODUCT_DEFINITION_CONTEXT", p.String(context.name), w.application, p.String(context.stage))
	}
	return w.contexts[context]
}

func categoryOf(d *model.Definition) string {
	switch {
	case d.Individual:
		return "physically realized product"
	case d.Role == model.RolePart:
		return "part"
	case d.Role == model.RoleBreakdown:
		return vocabularies[d.Kind].breakdown
	}
	return vocabularies[d.Kind].element
}

func (w *Writer) writeCategories() {
	for _, category := range slices.Sorted(maps.Keys(w.categories)) {
		w.Add("PRODUCT_RELATED_PRODUCT_CATEGORY", p.String(category), p.Null, w.categories[category])
	}
}
