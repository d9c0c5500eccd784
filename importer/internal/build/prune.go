package build

import (
	"fmt"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/model"
)

// pruning takes occurrences out of the assemblies, since what gives a zone its shape is no item. The assemblies must have no loops.
type pruning struct {
	usedBy map[*model.Definition][]*model.Usage
	roots  map[*model.Definition]bool
	counts map[*model.Definition]float64
	// taken counts for each usage how many of its occurrences are taken. The root of a taken occurrence with no usage is in takenRoots.
	taken      map[*model.Usage]float64
	takenRoots map[*model.Definition]bool
}

func newPruning(definitions []*model.Definition) *pruning {
	p := &pruning{
		usedBy:     map[*model.Definition][]*model.Usage{},
		roots:      map[*model.Definition]bool{},
		counts:     map[*model.Definition]float64{},
		taken:      map[*model.Usage]float64{},
		takenRoots: map[*model.Definition]bool{},
	}
	for _, d := range definitions {
		for _, u := range d.Uses {
			p.usedBy[u.Child] = append(p.usedBy[u.Child], u)
		}
	}
	for _, root := range rootsOf(definitions) {
		p.roots[root] = true
	}
	return p
}

func (p *pruning) isRoot(d *model.Definition) bool { return p.roots[d] }

// count is the number of a part's occurrences.
func (p *pruning) count(d *model.Definition) float64 {
	if p.counts[d] == 0 {
		total := 0.0
		for _, u := range p.usedBy[d] {
			total += p.count(u.Parent)
		}
		p.counts[d] = max(total, 1)
	}
	return p.counts[d]
}

// fromRoot completes the path of an item that has one occurrence.
func (p *pruning) fromRoot(item model.Item, name string) (model.Item, error) {
	top := item.Definition
	if len(item.Path) > 0 {
		top = item.Path[0].Parent
	}
	if count := p.count(top); count > 1 {
		return item, fmt.Errorf("%q stands in %.0f places. Name one of them by its tag, or by a path such as ship/deck/room", name, count)
	}
	var above []*model.Usage
	for ; len(p.usedBy[top]) > 0; top = p.usedBy[top][0].Parent {
		above = append(above, p.usedBy[top][0])
	}
	slices.Reverse(above)
	return model.Item{Definition: item.Definition, Path: append(above, item.Path...)}, nil
}

// take must be called once for an occurrence, with its whole path.
func (p *pruning) take(item model.Item) {
	if len(item.Path) == 0 {
		p.takenRoots[item.Definition] = true
	} else {
		p.taken[item.Path[len(item.Path)-1]]++
	}
}

// takeEverywhere takes top parts, and all the occurrences of usages.
func (p *pruning) takeEverywhere(items []model.Item) {
	for _, item := range items {
		if len(item.Path) == 0 {
			p.takenRoots[item.Definition] = true
		} else {
			p.taken[item.Path[0]] = p.count(item.Path[0].Parent)
		}
	}
}

// prune drops what is taken, the assemblies that this empties, and the parts that nothing uses any more.
func (p *pruning) prune(d *draft.Draft, shapes map[*model.Definition][]*draft.Shape) {
	cut := map[*model.Usage]bool{}
	emptied := map[*model.Definition]bool{}
	var isEmptied func(part *model.Definition) bool
	isEmptied = func(part *model.Definition) bool {
		if _, known := emptied[part]; !known && len(part.Uses) > 0 {
			part.Uses = slices.DeleteFunc(part.Uses, func(u *model.Usage) bool {
				if p.isCut(u, &d.Findings) || isEmptied(u.Child) {
					cut[u] = true
				}
				return cut[u]
			})
			emptied[part] = len(part.Uses) == 0 && shapes[part] == nil
		}
		return emptied[part]
	}
	kept := map[*model.Definition]bool{}
	for _, root := range those(d.Definitions, p.isRoot) {
		if !p.takenRoots[root] && !isEmptied(root) {
			markTree(root, kept)
		}
	}
	gone := map[*model.Definition]bool{}
	for _, part := range those(d.Definitions, func(part *model.Definition) bool { return isPart(part) && !kept[part] }) {
		gone[part] = true
		for _, u := range part.Uses {
			cut[u] = true
		}
		part.Uses = nil
	}
	dropStatements(d, gone, cut)
	dropParts(d, gone)
}

func (p *pruning) isCut(u *model.Usage, findings *model.Findings) bool {
	if p.taken[u] == 0 {
		return false
	}
	if p.taken[u] < p.count(u.Parent) {
		findings.Add(model.Warning, "zone.shape", u.Source,
			"%s gives a zone its shape but stays an item, since its assembly %s is also used where no zone names it.", u.Child.ID, u.Parent.ID)
		return false
	}
	return true
}

func markTree(part *model.Definition, marked map[*model.Definition]bool) {
	if marked[part] {
		return
	}
	marked[part] = true
	for _, u := range part.Uses {
		markTree(u.Child, marked)
	}
}

// dropStatements drops what the files say of occurrences that are gone.
func dropStatements(d *draft.Draft, gone map[*model.Definition]bool, cut map[*model.Usage]bool) {
	isCut := func(path []*model.Usage) bool {
		return slices.ContainsFunc(path, func(u *model.Usage) bool { return cut[u] })
	}
	drops := func(item model.Item, element *model.Definition, at model.Source) bool {
		if !gone[item.Definition] && !isCut(item.Path) {
			return false
		}
		d.Findings.Add(model.Note, "zone.shape", at,
			"%s gives a zone its shape and is no item, so its tie to %s is left out.", item.Definition.ID, element.ID)
		return true
	}
	d.InZones = slices.DeleteFunc(d.InZones, func(s *model.InZone) bool { return drops(s.Item, s.Zone, s.Source) })
	d.Links = slices.DeleteFunc(d.Links, func(l *model.Link) bool { return drops(l.Item, l.Element, l.Source) })
	d.PathFacts = slices.DeleteFunc(d.PathFacts, func(fact draft.PathFact) bool { return isCut(fact.Path) })
}

// dropParts sets a part apart instead if a distribution, a joint or the like refers to it.
func dropParts(d *draft.Draft, gone map[*model.Definition]bool) {
	d.Shapes = slices.DeleteFunc(d.Shapes, func(owned draft.OwnedShape) bool { return gone[owned.Of] })
	d.Divisions = slices.DeleteFunc(d.Divisions, func(division draft.Division) bool { return gone[division.Whole] })
	for _, part := range referredTo(d) {
		if gone[part] {
			delete(gone, part)
			part.Aside = model.AsideZoneShape
			part.MadeFrom = nil
		}
	}
	d.Aspects = slices.DeleteFunc(d.Aspects, func(a draft.Aspect) bool { return gone[a.Of] })
	d.Definitions = slices.DeleteFunc(d.Definitions, func(part *model.Definition) bool { return gone[part] })
	versions := map[*model.Version]bool{}
	products := map[*model.Product]bool{}
	for part := range gone {
		versions[part.Version] = true
		products[part.Version.Product] = true
	}
	for _, definition := range d.Definitions {
		delete(versions, definition.Version)
	}
	d.Versions = slices.DeleteFunc(d.Versions, func(v *model.Version) bool { return versions[v] })
	for _, v := range d.Versions {
		delete(products, v.Product)
	}
	d.Products = slices.DeleteFunc(d.Products, func(p *model.Product) bool { return products[p] })
}

func referredTo(d *draft.Draft) (parts []*model.Definition) {
	for _, definition := range d.Definitions {
		parts = append(parts, definition.MadeFrom...)
	}
	for _, definition := range d.Maths.Definitions {
		parts = append(parts, definition)
	}
	for _, aspect := range d.Maths.Aspects {
		parts = append(parts, aspect.Of)
	}
	for _, r := range d.AspectRelationships {
		parts = append(parts, r.Relating.Of, r.Related.Of)
	}
	return parts
}
