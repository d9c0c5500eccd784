package build

import (
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/model"
)

// nestStatedZones makes a zone that is stated to be in another its subzone, in each breakdown version that has both.
func nestStatedZones(d *draft.Draft, plans []*plan) {
	nested := slices.DeleteFunc(slices.Clone(d.InZones), func(s *model.InZone) bool { return !draft.IsZone(s.Item.Definition) })
	if len(nested) == 0 {
		return
	}
	for _, p := range plans {
		parents := p.parents()
		for _, s := range nested {
			inner, outer := s.Item.Definition, s.Zone
			holds := s.OnlyIn == nil || slices.Contains(s.OnlyIn, &p.Breakdown)
			switch {
			case !holds || !p.members[inner] || !p.members[outer]:
			case liesWithin(outer, inner, parents):
				d.Findings.Add(model.Error, "1217.cycle", s.Source,
					"%s is stated to be in %s, which in %s lies within it. The statement is not followed.", inner.ID, outer.ID, p.title())
			case !liesWithin(inner, outer, parents):
				parents[inner] = append(parents[inner], outer)
				usage := &model.ElementUsage{Identity: s.Identity, Parent: outer, Child: inner}
				p.implied[usage] = true
				p.link(usage)
			}
		}
	}
}

func liesWithin(inner, outer *model.Definition, parents map[*model.Definition][]*model.Definition) bool {
	seen := map[*model.Definition]bool{inner: true}
	for queue := []*model.Definition{inner}; len(queue) > 0; queue = queue[1:] {
		for _, parent := range parents[queue[0]] {
			if !seen[parent] {
				seen[parent] = true
				queue = append(queue, parent)
			}
		}
	}
	return seen[outer]
}

// keepUnhousedUsages turns each usage whose ends share no breakdown into a link.
func keepUnhousedUsages(d *draft.Draft, plans []*plan) {
	housed := map[*model.ElementUsage]bool{}
	for _, p := range plans {
		for _, usage := range p.usages {
			housed[usage] = true
		}
	}
	for _, usage := range d.ElementUsages {
		if housed[usage] {
			continue
		}
		d.Links = append(d.Links, &model.Link{Identity: usage.Identity, Element: usage.Parent, Item: model.Item{Definition: usage.Child}})
		d.Findings.Add(model.Note, "1217.usage-across", usage.Source,
			"%s and its child %s share no breakdown, so they are kept as related, and %[1]s does not hold the contents of %[2]s. "+
				"To nest them, give both a context in one breakdown.", usage.Parent.ID, usage.Child.ID)
	}
}

// viewUsage is a usage with the views that it names.
type viewUsage struct {
	*model.ElementUsage
	parent, child *model.Definition
}

// reportLoopsAcross finds the loops that run through several breakdowns, once each breakdown has cut its own.
func reportLoopsAcross(usages []viewUsage, plans []*plan, findings *model.Findings) {
	below := map[*model.Definition][]viewUsage{}
	var parents []*model.Definition
	for _, u := range usages {
		if slices.ContainsFunc(plans, func(p *plan) bool { return p.cut[u.ElementUsage] }) {
			continue
		}
		if below[u.parent] == nil {
			parents = append(parents, u.parent)
		}
		below[u.parent] = append(below[u.parent], u)
	}
	slices.SortStableFunc(parents, draft.CompareDefinitions)
	walk := loopWalk[viewUsage]{
		below: func(d *model.Definition) []viewUsage { return below[d] },
		child: func(u viewUsage) *model.Definition { return u.child },
		keep:  func(viewUsage) {},
		cut: func(u viewUsage, loop string) {
			findings.Add(model.Warning, "1217.cycle", u.Source,
				"Across breakdowns, %s is its own ancestor: %s. No one breakdown has the whole loop; check which usage is wrong.", u.Child.ID, loop)
		},
	}
	walk.run(parents)
}
