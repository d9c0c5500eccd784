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
	// implied has the usages that stand for an in_zone, and cut those that would close a loop.
	implied, cut map[*model.ElementUsage]bool
	firstParent  map[*model.Definition]*model.Definition
	// views has those by which it holds each member. A member that a person listed has none.
	views map[*model.Definition][]*model.Definition
	// shapes has those that the input gives zones in this very version.
	shapes       map[*model.Definition]*draft.Shape
	shapedByView map[*model.Definition]bool
	// reshaped has the zones whose limits an edit gives, so that no shape from the files counts.
	reshaped map[*model.Definition]bool
}

func newPlan(definition *model.Definition, kind model.BreakdownKind) *plan {
	return &plan{
		Breakdown:    model.Breakdown{Definition: definition, Kind: kind},
		members:      map[*model.Definition]bool{},
		implied:      map[*model.ElementUsage]bool{},
		cut:          map[*model.ElementUsage]bool{},
		firstParent:  map[*model.Definition]*model.Definition{},
		views:        map[*model.Definition][]*model.Definition{},
		shapes:       map[*model.Definition]*draft.Shape{},
		shapedByView: map[*model.Definition]bool{},
		reshaped:     map[*model.Definition]bool{},
	}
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
type planSet struct {
	byDefinition        map[*model.Definition]*plan
	views               *viewSet
	usages              []viewUsage
	contexts, divisions []*model.BreakdownRecord
	// finished has them in the model's order, with the stand-ins, once all are whole.
	finished []*plan
}

func (s *planSet) of(breakdown *model.Definition) *plan {
	if s.byDefinition[breakdown] == nil {
		s.byDefinition[breakdown] = newPlan(breakdown, breakdown.Kind)
	}
	return s.byDefinition[breakdown]
}

// planBreakdowns works out which usages hold in which breakdown versions. That is decided on the
// views as the files have them; only then do the views of one version become one definition.
func planBreakdowns(d *draft.Draft) *planSet {
	plans := &planSet{byDefinition: map[*model.Definition]*plan{}, views: newViewSet(d)}
	views := plans.views.merged
	belongs := map[*model.Definition][]*model.Definition{}
	for _, m := range d.Memberships {
		belongs[m.Element] = appendNew(belongs[m.Element], views.of(m.Breakdown))
		if m.Identity.StepID != 0 && len(m.Element.Views) > 0 {
			context := &model.BreakdownRecord{Identity: m.Identity, Breakdown: views.of(m.Breakdown), Target: views.of(m.Element)}
			context.View = m.Element.Views[0]
			plans.contexts = append(plans.contexts, context)
		}
	}
	inheritBreakdowns(d.ElementUsages, belongs)
	plans.views.adoptAcrossFiles(belongs)
	inheritBreakdowns(d.ElementUsages, belongs)
	for _, view := range d.Definitions {
		for _, breakdown := range belongs[view] {
			p, element := plans.of(breakdown), views.of(view)
			p.add(element)
			p.views[element] = append(p.views[element], view)
		}
	}
	for _, usage := range d.ElementUsages {
		plans.usages = append(plans.usages, viewUsage{usage, usage.Parent, usage.Child})
		for _, breakdown := range belongs[usage.Parent] {
			if slices.Contains(belongs[usage.Child], breakdown) {
				plans.of(breakdown).link(usage)
			}
		}
	}
	views.apply(d)
	named := map[[2]*model.Definition]bool{}
	for _, division := range d.Divisions {
		if pair := [2]*model.Definition{division.Breakdown, division.Whole}; !named[pair] {
			named[pair] = true
			p := plans.of(division.Breakdown)
			p.Of = append(p.Of, division.Whole)
		}
		if division.Identity.StepID != 0 {
			record := &model.BreakdownRecord{Identity: division.Identity, Breakdown: division.Breakdown, Target: division.Whole}
			plans.divisions = append(plans.divisions, record)
		}
	}
	return plans
}

// keepRecords gives the model its contexts and divisions, and them and the views their keys. The definitions must have theirs.
func (s *planSet) keepRecords(m *model.Model) {
	for _, d := range m.Definitions {
		giveKeys(d.Views, func(v *model.View) claim {
			return claim{&v.Identity, "view:" + d.Key + "/" + keyPart(v.ID), constant(v.Stage)}
		})
	}
	for prefix, records := range map[string][]*model.BreakdownRecord{"context:": s.contexts, "division:": s.divisions} {
		giveKeys(records, func(r *model.BreakdownRecord) claim {
			return claim{&r.Identity, prefix + r.Breakdown.Key + ">" + r.Target.Key, constant(r.ID)}
		})
	}
	m.Contexts = s.contexts
	m.Divisions = s.divisions
}

func appendNew(list []*model.Definition, d *model.Definition) []*model.Definition {
	if slices.Contains(list, d) {
		return list
	}
	return append(list, d)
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
