package build

import (
	"cmp"
	"maps"
	"slices"
	"sort"

	"github.com/zonegraph/zonegraph/importer/internal/build/selector"
	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/geom/zoning"
	"github.com/zonegraph/zonegraph/internal/pairs"
	"github.com/zonegraph/zonegraph/model"
)

// applyStatements turns what people say of named items into locations, links and properties.
func applyStatements(d *draft.Draft, items *selector.Resolver, elements catalogues, made madeItems, budget *pairs.Budget) error {
	leftOut := map[model.Source]bool{}
	used := map[model.Source]bool{}
	for sequence, s := range d.Statements {
		if s.Settled {
			continue
		}
		rankAsStatement(s.Properties, sequence)
		found, err := made.resolve(sequence, s.Selector, items)
		if err != nil {
			reportUnresolved(s, err, &d.Findings)
			leftOut[s.Source] = true
			continue
		}
		used[s.Source] = true
		checkQuantity(s, found, items, &d.Findings)
		zones := namedElements(elements[model.RoleZone], "zone", s.Zone, s.Source, &d.Findings)
		systems := namedElements(elements[model.RoleElement], "system", s.System, s.Source, &d.Findings)
		// A row about one item is no product of two sizes.
		further := (len(found) - 1) * (len(zones) + len(systems) + len(s.Properties))
		further += max(0, len(zones)-1) + max(0, len(systems)-1)
		if err := budget.Spend(statementWeight*further, s.Source); err != nil {
			return err
		}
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
	maps.DeleteFunc(leftOut, func(at model.Source, _ bool) bool { return used[at] })
	countLeftOut(d.Sheets, leftOut)
	return nil
}

// reportUnresolved only warns of a row of a weight list, which has many that no CAD model holds.
func reportUnresolved(s draft.Statement, why error, findings *model.Findings) {
	switch {
	case s.Continues:
	case s.Weight != nil:
		findings.Add(model.Warning, "table.item", s.Source,
			`The row is left out: %s. To make items of such rows, say --column "SHEET:kind=weights".`, why)
	default:
		findings.Add(model.Error, "table.item", s.Source, "The row is left out: %s.", why)
	}
}

func checkQuantity(s draft.Statement, found []model.Item, items *selector.Resolver, findings *model.Findings) {
	if s.Quantity == nil {
		return
	}
	if pieces, counted := items.Pieces(found); counted && pieces != *s.Quantity {
		findings.Add(model.Warning, "table.quantity", s.Source,
			"The row says %g of %s, but the model has %g, and the row holds for them all. Name each by its tag or its path.",
			*s.Quantity, s.Selector, pieces)
	}
}

// countLeftOut corrects the readings for rows that were read, but proved to name nothing.
func countLeftOut(sheets []model.SheetReading, rows map[model.Source]bool) {
	itemSheets := map[string][]*model.SheetReading{}
	for i := range sheets {
		if sheets[i].Kind == "items" || sheets[i].Kind == "weights" {
			itemSheets[sheets[i].Name] = append(itemSheets[sheets[i].Name], &sheets[i])
		}
	}
	for at := range rows {
		tables := itemSheets[at.File]
		above := sort.Search(len(tables), func(i int) bool { return tables[i].HeaderRow > at.Line })
		if above > 0 && tables[above-1].RowsUsed > 0 {
			tables[above-1].RowsUsed--
			tables[above-1].RowsLeftOut++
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
func applyPathFacts(m *model.Model, facts []draft.PathFact, budget *pairs.Budget) error {
	slices.SortStableFunc(facts, func(a, b draft.PathFact) int { return cmp.Or(len(a.Path)-len(b.Path), cmp.Compare(b.Tag, a.Tag)) })
	items := make([]model.Item, len(facts))
	for i, fact := range facts {
		items[i].Path = fact.Path
	}
	matches := zoning.Match(m, items)
	for i, fact := range facts {
		further := max(0, len(matches[i])-1) * max(1, len(fact.Properties))
		if err := budget.Spend(statementWeight*further, fact.Path[0].Source); err != nil {
			return err
		}
	}
	for i, occurrences := range matches {
		for _, index := range occurrences {
			o := &m.Occurrences[index]
			if o.Extra == nil {
				o.Extra = &model.OccurrenceExtra{}
			}
			o.Extra.Tag = cmp.Or(facts[i].Tag, o.Extra.Tag)
			o.Extra.Colour = cmp.Or(facts[i].Colour, o.Extra.Colour)
			o.Extra.Properties = append(o.Extra.Properties, facts[i].Properties...)
		}
	}
	for i := 0; len(facts) > 0 && i < len(m.Occurrences); i++ {
		if extra := m.Occurrences[i].Extra; extra != nil {
			extra.Properties = tidy(extra.Properties)
		}
	}
	return nil
}
