package build

import (
	"cmp"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/build/selector"
	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/geom/zoning"
	"github.com/zonegraph/zonegraph/model"
)

// applyStatements turns what people say of named items into locations, links and properties.
func applyStatements(d *draft.Draft, items *selector.Resolver, elements catalogues) {
	for sequence, s := range d.Statements {
		rankAsStatement(s.Properties, sequence)
		found, err := items.Resolve(s.Selector)
		if err != nil {
			d.Findings.Add(model.Error, "table.item", s.Source, "The row is left out: %s.", err)
			continue
		}
		zones := namedElements(elements[model.RoleZone], "zone", s.Zone, s.Source, &d.Findings)
		systems := namedElements(elements[model.RoleElement], "system", s.System, s.Source, &d.Findings)
		identity := model.Identity{ID: s.Selector, Name: s.Selector, Source: s.Source}
		for _, item := range found {
			for _, zone := range zones {
				d.InZones = append(d.InZones, &model.InZone{Identity: identity, Zone: zone, Item: item})
			}
			for _, system := range systems {
				d.Links = append(d.Links, &model.Link{Identity: identity, Element: system, Item: item, Realization: true})
			}
			if len(s.Properties) > 0 {
				d.Attach(item, s.Properties)
			}
		}
	}
}

// namedElements gives every version of the zone or system with a name, so that a statement holds in each.
func namedElements(known *definitionCatalogue, what, typed string, at model.Source, findings *model.Findings) []*model.Definition {
	found := known.Find(typed)
	switch {
	case typed == "" || selector.OneProduct(found):
		return found
	case found == nil:
		findings.Add(model.Error, "table.item-zone", at,
			"There is no %s %q%s. The item is not put in it.", what, typed, known.Nearest(typed))
	default:
		findings.Add(model.Error, "table.item-zone", at,
			"The %s %q could be %s or %s. The item is put in neither.", what, typed, found[0].Key, found[len(found)-1].Key)
	}
	return nil
}

// applyPathFacts lets the longer of two paths give the tag.
func applyPathFacts(m *model.Model, facts []draft.PathFact) {
	slices.SortStableFunc(facts, func(a, b draft.PathFact) int { return cmp.Or(len(a.Path)-len(b.Path), cmp.Compare(b.Tag, a.Tag)) })
	items := make([]model.Item, len(facts))
	for i, fact := range facts {
		items[i].Path = fact.Path
	}
	for i, occurrences := range zoning.Match(m, items) {
		for _, index := range occurrences {
			o := &m.Occurrences[index]
			if o.Extra == nil {
				o.Extra = &model.OccurrenceExtra{}
			}
			o.Extra.Tag = cmp.Or(facts[i].Tag, o.Extra.Tag)
			o.Extra.Properties = tidy(append(o.Extra.Properties, facts[i].Properties...))
		}
	}
}
