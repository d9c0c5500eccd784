package build

import (
	"fmt"
	"maps"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/build/selector"
	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/geom/zoning"
	"github.com/zonegraph/zonegraph/model"
)

// word is what an edit says of one occurrence in one breakdown version. Element is nil where geometry is to decide.
type word struct {
	edit    *draft.Edit
	element *model.Definition
}

// words has the last word on each occurrence in each breakdown version.
type words map[int32]map[*model.Breakdown]word

// editItems states where the edits put items, in place of what the files state. It returns what they settle of geometry.
func (e *editor) editItems(tree *model.Model, items *selector.Resolver) zoning.Settlements {
	e.bequeath()
	said := words{}
	for i := range e.draft.Edits {
		if edit := &e.draft.Edits[i]; len(edit.Items) > 0 {
			e.hear(edit, tree, items, said)
		}
	}
	if len(said) == 0 {
		return nil
	}
	e.withdrawStatements(tree, said)
	settled := zoning.Settlements{}
	for _, occurrence := range slices.Sorted(maps.Keys(said)) {
		e.state(tree.ItemOf(occurrence), said[occurrence])
		for b, w := range said[occurrence] {
			if w.edit.Action == model.KeepStatement || w.edit.Action == model.FollowGeometry {
				settled[zoning.Disputed{Breakdown: b, Occurrence: occurrence}] = &w.edit.Edit
			}
		}
	}
	return settled
}

func (e *editor) hear(edit *draft.Edit, tree *model.Model, items *selector.Resolver, said words) {
	targets, err := e.targets(edit)
	if err != nil {
		e.misfit(edit, err)
		return
	}
	for _, item := range edit.Items {
		occurrence, found := items.Occurrence(item.Key)
		if !found {
			e.misfit(edit, fmt.Errorf("%s is not in this revision", item.Label))
			continue
		}
		if edit.Action == model.FollowGeometry && !tree.Occurrences[occurrence].Bounds.Known {
			e.misfit(edit, fmt.Errorf("%s has no geometry in this revision", item.Label))
			continue
		}
		if said[occurrence] == nil {
			said[occurrence] = map[*model.Breakdown]word{}
		}
		overruled := map[*draft.Edit]bool{}
		for _, p := range e.plans.finished {
			b := &p.Breakdown
			element, isTarget := targets[b]
			if !isTarget {
				continue
			}
			if earlier := said[occurrence][b]; earlier.element != element && !overruled[earlier.edit] {
				overruled[earlier.edit] = true
				e.overrule(earlier.edit, edit, item.Label)
			}
			said[occurrence][b] = word{edit, element}
		}
	}
}

// targets gives the zone or system that an edit names, in each breakdown version where the edit holds.
func (e *editor) targets(edit *draft.Edit) (map[*model.Breakdown]*model.Definition, error) {
	targets := map[*model.Breakdown]*model.Definition{}
	if edit.Action == model.FollowGeometry || edit.Action == model.KeepStatement {
		p, err := e.currentPlan(edit.Breakdown)
		if err != nil {
			return nil, err
		}
		targets[&p.Breakdown] = nil
		if edit.Action == model.KeepStatement {
			targets[&p.Breakdown], err = e.member(p, edit.Zone)
		}
		return targets, err
	}
	named, title := e.listed.elements[model.RoleZone].WithID(edit.Zone), "zone "+edit.Zone
	if edit.Action == model.PutInSystem {
		named, title = e.listed.elements[model.RoleElement].WithID(edit.System), "system "+edit.System
	}
	for _, element := range slices.Backward(named) {
		for _, b := range e.holding(element, nil) {
			targets[b] = element
		}
	}
	switch {
	case len(targets) == 0:
		return nil, fmt.Errorf("there is no %s", title)
	case !selector.OneProduct(named):
		return nil, fmt.Errorf("there is more than one %s", title)
	}
	return targets, nil
}

// state makes one statement for each edit and element that has a last word on an item.
func (e *editor) state(item model.Item, said map[*model.Breakdown]word) {
	var order []word
	holdsIn := map[word][]*model.Breakdown{}
	for _, p := range e.plans.finished {
		w := said[&p.Breakdown]
		if w.element == nil {
			continue
		}
		if holdsIn[w] == nil {
			order = append(order, w)
		}
		holdsIn[w] = append(holdsIn[w], &p.Breakdown)
	}
	for _, w := range order {
		name := fmt.Sprintf("edit %d", w.edit.Number)
		identity := model.Identity{ID: name, Name: name, Description: w.edit.Reason, Source: w.edit.Source()}
		onlyIn := e.confined(w.element, holdsIn[w])
		if draft.IsZone(w.element) {
			e.draft.InZones = append(e.draft.InZones, &model.InZone{Identity: identity, Zone: w.element, Item: item, OnlyIn: onlyIn})
			continue
		}
		e.draft.Links = append(e.draft.Links, &model.Link{Identity: identity, Element: w.element, Item: item, Realization: true, OnlyIn: onlyIn})
	}
}

// withdrawStatements takes the edited occurrences out of what the files state, so that an export says only what holds.
func (e *editor) withdrawStatements(tree *model.Model, said words) {
	d := e.draft
	var items []model.Item
	for _, s := range d.InZones {
		items = append(items, s.Item)
	}
	for _, link := range d.Links {
		items = append(items, link.Item)
	}
	matches := zoning.Match(tree, items)
	var inZones []*model.InZone
	for i, s := range d.InZones {
		for _, rest := range e.remainder(tree, said, s.Zone, extent{s.Item, s.OnlyIn}, matches[i]) {
			inZones = append(inZones, &model.InZone{Identity: s.Identity, Zone: s.Zone, Item: rest.item, OnlyIn: rest.onlyIn})
		}
	}
	var links []*model.Link
	for i, link := range d.Links {
		if draft.IsZone(link.Element) {
			links = append(links, link)
			continue
		}
		for _, rest := range e.remainder(tree, said, link.Element, extent{link.Item, link.OnlyIn}, matches[len(d.InZones)+i]) {
			kept := *link
			kept.Item = rest.item
			kept.OnlyIn = rest.onlyIn
			links = append(links, &kept)
		}
	}
	d.InZones = inZones
	d.Links = links
}

// extent is what a statement is about, and where it holds.
type extent struct {
	item   model.Item
	onlyIn []*model.Breakdown
}

// remainder gives what the edits leave of a statement. One about all of a part or a usage stays whole, since a path outranks it.
func (e *editor) remainder(tree *model.Model, said words, element *model.Definition, whole extent, occurrences []int32) (rest []extent) {
	isEdited := func(occurrence int32) bool { return said[occurrence] != nil }
	if !slices.ContainsFunc(occurrences, isEdited) || len(occurrences) > 1 && len(whole.item.Path) < 2 {
		return []extent{whole}
	}
	holding := e.holding(element, whole.onlyIn)
	for _, occurrence := range occurrences {
		left := slices.DeleteFunc(slices.Clone(holding), func(b *model.Breakdown) bool { return said[occurrence][b].edit != nil })
		part := extent{whole.item, whole.onlyIn}
		if len(occurrences) > 1 {
			part.item = tree.ItemOf(occurrence)
		}
		if len(left) < len(holding) {
			part.onlyIn = left
		}
		if len(left) > 0 || len(holding) == 0 {
			rest = append(rest, part)
		}
	}
	return rest
}
