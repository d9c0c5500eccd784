package build

import (
	"cmp"
	"fmt"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/model"
)

// editor applies people's edits, each kind at the stage where the files have had their say of it.
type editor struct {
	draft  *draft.Draft
	plans  *planSet
	listed *listing
	// findings are the draft's until there is a model.
	findings *model.Findings

	// heirs has, for each zone that was removed, the parent that takes what it held. That is nil at the top.
	heirs map[zoneInPlan]*model.Definition
	// limited has the edits that give limits, in order.
	limited []limitEdit
	// latest has the last edit to have said each thing of a zone.
	latest map[zoneAspect]*draft.Edit
}

type zoneAspect struct {
	zoneInPlan
	action model.EditAction
}

// newEditor makes the breakdowns and the systems that only edits name.
func newEditor(d *draft.Draft, plans *planSet, listed *listing) *editor {
	l := &lister{listing: *listed, draft: d, plans: plans}
	for _, edit := range d.Edits {
		switch {
		case edit.Action == model.AddZone && edit.Breakdown != "":
			l.breakdown(edit.Breakdown, "", model.KindZone, edit.Source())
		case edit.Action == model.PutInSystem && l.elements[model.RoleElement].WithID(edit.System) == nil:
			system := l.define(model.RoleElement, model.KindSystem, model.Identity{ID: edit.System, Source: edit.Source()}, "1", nil)
			l.breakdown(systemBreakdownID(d), "", model.KindSystem, edit.Source()).add(system)
		}
	}
	*listed = l.listing
	return &editor{
		draft: d, plans: plans, listed: listed, findings: &d.Findings,
		heirs: map[zoneInPlan]*model.Definition{}, latest: map[zoneAspect]*draft.Edit{},
	}
}

// systemBreakdownID picks the least id, so that the order of the files does not matter.
func systemBreakdownID(d *draft.Draft) (id string) {
	for _, each := range d.Definitions {
		if each.Role == model.RoleBreakdown && each.Kind == model.KindSystem {
			id = min(each.ID, cmp.Or(id, each.ID))
		}
	}
	return cmp.Or(id, "Systems")
}

// misfit reports an edit, or a part of one, that cannot be applied.
func (e *editor) misfit(edit *draft.Edit, why error) {
	e.findings.Add(model.Warning, "edit.misfit", edit.Source(),
		"Edit %d (%s) no longer fits: %s. It is kept, and tried again at each import; undo it if it is no longer wanted.",
		edit.Number, edit, why)
}

// overrule tells of two people who say the same kind of thing of one subject. Earlier may be nil.
func (e *editor) overrule(earlier, later *draft.Edit, subject string) {
	if earlier != nil && earlier.Author != later.Author {
		e.findings.Add(model.Note, "edit.overruled", later.Source(),
			"Edit %d by %s overrules what edit %d by %s says of %s. Undo the later one to bring the earlier back.",
			later.Number, later.Author, earlier.Number, earlier.Author, subject)
	}
}

// currentPlan finds the current version of a breakdown of zones, or by an empty id the zones that are in none.
func (e *editor) currentPlan(id string) (*plan, error) {
	for _, p := range e.plans.finished {
		if p.Current && p.Kind == model.KindZone && p.ID() == id {
			return p, nil
		}
	}
	if id == "" {
		return nil, errAllHoused
	}
	return nil, fmt.Errorf("there is no breakdown %s", id)
}
