package build

import (
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/model"
)

// plan is a breakdown version that is still being added to.
type plan struct {
	model.Breakdown
	members map[*model.Definition]bool
	usages  []*model.ElementUsage
}

func newPlan(definition *model.Definition, kind model.BreakdownKind) *plan {
	return &plan{Breakdown: model.Breakdown{Definition: definition, Kind: kind}, members: map[*model.Definition]bool{}}
}

func (p *plan) add(element *model.Definition) { p.members[element] = true }

func (p *plan) link(usage *model.ElementUsage) { p.usages = append(p.usages, usage) }

func (p *plan) title() string {
	if p.Definition == nil {
		return "the elements of no breakdown"
	}
	return strings.TrimSpace("breakdown " + p.Definition.ID + " " + p.Definition.Version.ID)
}

// planSet has a plan for the definition of each breakdown version.
type planSet map[*model.Definition]*plan

func (s planSet) of(breakdown *model.Definition) *plan {
	if s[breakdown] == nil {
		s[breakdown] = newPlan(breakdown, breakdown.Kind)
	}
	return s[breakdown]
}

// planBreakdowns works out which usages hold in which breakdown versions. That is decided on the
// views as the files have them; only then do the views of one version become one definition.
func planBreakdowns(d *draft.Draft) planSet {
	views := mergeViews(d.Definitions)
	belongs := map[*model.Definition][]*model.Definition{}
	for _, m := range d.Memberships {
		belongs[m.Element] = appendNew(belongs[m.Element], views.of(m.Breakdown))
	}
	inheritBreakdowns(d.ElementUsages, belongs)
	plans := planSet{}
	for element, breakdowns := range belongs {
		for _, breakdown := range breakdowns {
			plans.of(breakdown).add(views.of(element))
		}
	}
	for _, usage := range d.ElementUsages {
		for _, breakdown := range belongs[usage.Parent] {
			if slices.Contains(belongs[usage.Child], breakdown) {
				plans.of(breakdown).link(usage)
			}
		}
	}
	views.apply(d)
	for _, division := range d.Divisions {
		p := plans.of(division.Breakdown)
		p.Of = appendNew(p.Of, division.Whole)
	}
	return plans
}

func appendNew(list []*model.Definition, d *model.Definition) []*model.Definition {
	if slices.Contains(list, d) {
		return list
	}
	return append(list, d)
}

// mergeViews lets the view that sorts first stand for all those of a version of a zone, an element or a breakdown.
func mergeViews(definitions []*model.Definition) replacements {
	views := those(definitions, func(d *model.Definition) bool { return !isPart(d) })
	slices.SortStableFunc(views, func(a, b *model.Definition) int { return strings.Compare(a.View, b.View) })
	merged := replacements{}
	first := map[*model.Version]*model.Definition{}
	for _, view := range views {
		if first[view.Version] == nil {
			first[view.Version] = view
		}
		merged.add(view, first[view.Version])
	}
	return merged
}

// inheritBreakdowns gives an element with no context of its own the breakdowns of its parents.
func inheritBreakdowns(usages []*model.ElementUsage, belongs map[*model.Definition][]*model.Definition) {
	heirs := map[*model.Definition][]*model.Definition{}
	var queue []*model.Definition
	for _, usage := range usages {
		if belongs[usage.Child] != nil {
			continue
		}
		if heirs[usage.Parent] == nil {
			queue = append(queue, usage.Parent)
		}
		heirs[usage.Parent] = append(heirs[usage.Parent], usage.Child)
	}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, heir := range heirs[queue[0]] {
			before := len(belongs[heir])
			for _, breakdown := range belongs[queue[0]] {
				belongs[heir] = appendNew(belongs[heir], breakdown)
			}
			if len(belongs[heir]) > before {
				queue = append(queue, heir)
			}
		}
	}
}
