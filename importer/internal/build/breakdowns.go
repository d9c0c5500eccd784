package build

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/text/natural"
	"github.com/zonegraph/zonegraph/model"
)

var kinds = []model.BreakdownKind{model.KindZone, model.KindSystem, model.KindFunctional, model.KindPhysical, model.KindOther}

// finishBreakdowns lists the breakdown versions by kind and id, the latest first, and marks that one as current.
func finishBreakdowns(d *draft.Draft, plans *planSet, edits *editor, order versionOrder, maxDepth int) ([]*model.Breakdown, error) {
	var breakdowns []*model.Breakdown
	var all []*plan
	latest := map[*model.Product]*plan{}
	for _, definition := range d.Definitions {
		if definition.Role != model.RoleBreakdown {
			continue
		}
		p := plans.of(definition)
		all = append(all, p)
		product := definition.Version.Product
		if latest[product] == nil || order.latestFirst(definition, latest[product].Definition) < 0 {
			latest[product] = p
		}
		if len(p.Of) == 0 && definition.StepID != 0 {
			d.Findings.Add(model.Warning, "1217.breakdown-of", definition.Source,
				"Version %q of breakdown %s does not name the product it divides.", definition.Version.ID, definition.ID)
		}
	}
	for _, p := range latest {
		p.Current = true
	}
	slices.SortStableFunc(all, func(a, b *plan) int {
		return cmp.Or(
			slices.Index(kinds, a.Kind)-slices.Index(kinds, b.Kind),
			natural.Compare(a.Definition.ID, b.Definition.ID),
			order.latestFirst(a.Definition, b.Definition),
		)
	})
	plans.finished = slices.Concat(all, gatherOrphans(d, all, plans.views))
	plans.views.confineStatements(plans.finished)
	keepUnhousedUsages(d, plans.finished)
	nestStatedZones(d, plans.finished)
	edits.editZones()
	for _, p := range plans.finished {
		for member := range p.members {
			for _, view := range p.views[member] {
				if len(view.Views) > 0 {
					view.Views[0].In = append(view.Views[0].In, &p.Breakdown)
				}
			}
			if shape := plans.views.shapeIn(p, member); shape != nil {
				p.shapes[member] = shape
				p.shapedByView[member] = true
			}
		}
		if err := p.finish(maxDepth, &d.Findings); err != nil {
			return nil, err
		}
		breakdowns = append(breakdowns, &p.Breakdown)
	}
	reportLoopsAcross(plans.usages, plans.finished, &d.Findings)
	reportGuessedOrder(all, order, &d.Findings)
	return breakdowns, nil
}

// gatherOrphans makes a stand-in for each kind that has elements in no breakdown. A zone needs a zonal one.
func gatherOrphans(d *draft.Draft, plans []*plan, views *viewSet) (standIns []*plan) {
	housed := map[*model.Definition]bool{}
	for _, p := range plans {
		for member := range p.members {
			if !draft.IsZone(member) || p.Kind == model.KindZone {
				housed[member] = true
			}
		}
	}
	for _, kind := range kinds {
		standIn := newPlan(nil, kind)
		standIn.Current = true
		for _, element := range d.Definitions {
			if !draft.IsElement(element) || element.Kind != kind {
				continue
			}
			if !housed[element] {
				standIn.add(element)
				d.Findings.Add(model.Warning, "1217.orphan", element.Source,
					"%s belongs to no breakdown. It is shown under a heading that says so.", element.ID)
				continue
			}
			for _, view := range views.strays(element, plans) {
				standIn.add(element)
				standIn.views[element] = append(standIn.views[element], view)
				d.Findings.Add(model.Warning, "1217.orphan", view.Source,
					"No breakdown has the view %q of %s, so its shape and contents are shown under a heading that says so. "+
						"Give that view a context in each breakdown where they should hold.", view.View, element.ID)
			}
		}
		for _, usage := range d.ElementUsages {
			if standIn.members[usage.Parent] && standIn.members[usage.Child] {
				standIn.link(usage)
			}
		}
		if len(standIn.members) > 0 {
			standIns = append(standIns, standIn)
		}
	}
	return standIns
}

// finish orders the members and links them, leaving out each link that would close a loop.
func (p *plan) finish(maxDepth int, findings *model.Findings) error {
	elements := slices.SortedFunc(maps.Keys(p.members), func(a, b *model.Definition) int {
		return cmp.Or(draft.CompareDefinitions(a, b), cmp.Compare(a.StepID, b.StepID))
	})
	slices.SortFunc(p.Of, draft.CompareDefinitions)
	index := make(map[*model.Definition]int32, len(elements))
	for i, element := range elements {
		index[element] = int32(i)
		p.Members = append(p.Members, model.Member{Element: element})
	}
	slices.SortStableFunc(p.usages, func(a, b *model.ElementUsage) int { return cmp.Compare(index[a.Child], index[b.Child]) })
	below := map[*model.Definition][]*model.ElementUsage{}
	for _, usage := range p.usages {
		below[usage.Parent] = append(below[usage.Parent], usage)
	}
	walk := loopWalk[*model.ElementUsage]{
		below: func(d *model.Definition) []*model.ElementUsage { return below[d] },
		child: func(u *model.ElementUsage) *model.Definition { return u.Child },
		keep:  func(u *model.ElementUsage) { p.adopt(index[u.Parent], index[u.Child], u, findings) },
		cut: func(u *model.ElementUsage, loop string) {
			p.cut[u] = true
			findings.Add(model.Error, "1217.cycle", u.Source,
				"In %s, %s is its own ancestor: %s. The last link is left out.", p.title(), u.Child.ID, loop)
		},
	}
	deepest, depth := walk.run(elements)
	if depth > maxDepth {
		return fmt.Errorf("%s, line %d: %s has %d levels below %s, more than the limit of %d; raise it with --max-depth",
			deepest.File, deepest.Line, p.title(), depth, deepest.ID, maxDepth)
	}
	return nil
}

func (p *plan) adopt(parentIndex, childIndex int32, usage *model.ElementUsage, findings *model.Findings) {
	parent, child := &p.Members[parentIndex], &p.Members[childIndex]
	if slices.Contains(child.Parents, parentIndex) {
		return
	}
	parent.Children = append(parent.Children, childIndex)
	child.Parents = append(child.Parents, parentIndex)
	if p.implied[usage] || !draft.IsZone(child.Element) {
		return
	}
	if first := p.firstParent[child.Element]; first != nil {
		findings.Add(model.Warning, "1217.single-parent", usage.Source,
			"In %s, zone %s has more than one parent: %s and %s. It is shown under each.", p.title(), child.Element.ID, first.ID, parent.Element.ID)
		return
	}
	p.firstParent[child.Element] = parent.Element
}
