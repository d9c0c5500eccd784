package build

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/build/selector"
	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/model"
)

var errAllHoused = errors.New("it is about the zones of no breakdown, and all are now in one")

// editZones changes the current versions of the breakdowns, once they have all their members and links.
func (e *editor) editZones() {
	for i := range e.draft.Edits {
		edit := &e.draft.Edits[i]
		var err error
		switch edit.Action {
		case model.AddZone:
			err = e.addZone(edit)
		case model.RenameZone, model.MoveZone, model.RemoveZone, model.SetLimits:
			err = e.changeZone(edit)
		case model.PutInZone, model.PutInSystem, model.KeepStatement, model.FollowGeometry:
		default:
			err = errors.New("a later release made it, and this one does not know its action")
		}
		if err != nil {
			e.misfit(edit, err)
		}
	}
}

func (e *editor) member(p *plan, id string) (*model.Definition, error) {
	found := those(e.listed.elements[model.RoleZone].WithID(id), func(zone *model.Definition) bool { return p.members[zone] })
	switch {
	case len(found) == 0:
		return nil, fmt.Errorf("there is no zone %s in %s", id, p.title())
	case !selector.OneProduct(found):
		return nil, fmt.Errorf("several zones of %s have the id %s", p.title(), id)
	}
	return found[0], nil
}

// addZone also serves where the files, or another person, have added the zone meanwhile.
func (e *editor) addZone(edit *draft.Edit) error {
	p, err := e.currentPlan(edit.Breakdown)
	if err != nil {
		return err
	}
	zones := e.listed.elements[model.RoleZone]
	if zones.WithID(edit.Zone) == nil {
		l := lister{listing: *e.listed, draft: e.draft}
		l.define(model.RoleZone, model.KindZone, model.Identity{ID: edit.Zone, Source: edit.Source()}, "1", nil)
	}
	versions := zones.WithID(edit.Zone)
	zone := versions[max(0, slices.IndexFunc(versions, func(d *model.Definition) bool { return p.members[d] }))]
	at := zoneInPlan{zone, p}
	if p.members[zone] && !zone.IsEdit() {
		e.findings.Add(model.Note, "edit.redundant", edit.Source(),
			"Edit %d adds zone %s, which %s now has too. What the edit says of it stands; undo the edit to follow the file.",
			edit.Number, zone.ID, zone.File)
	}
	p.add(zone)
	delete(e.heirs, at)
	if edit.Name != "" {
		e.rename(edit, at)
	}
	if len(edit.Limits) > 0 {
		e.limit(edit, at)
	}
	return e.move(edit, at)
}

func (e *editor) changeZone(edit *draft.Edit) error {
	p, err := e.currentPlan(edit.Breakdown)
	if err != nil {
		return err
	}
	zone, err := e.member(p, edit.Zone)
	if err != nil {
		return err
	}
	at := zoneInPlan{zone, p}
	switch edit.Action {
	case model.RenameZone:
		e.rename(edit, at)
	case model.SetLimits:
		e.limit(edit, at)
	case model.MoveZone:
		return e.move(edit, at)
	default:
		e.remove(edit, at)
	}
	return nil
}

// say notes that an edit has the last word on one aspect of a zone.
func (e *editor) say(edit *draft.Edit, at zoneInPlan, action model.EditAction, aspect string) {
	key := zoneAspect{at, action}
	e.overrule(e.latest[key], edit, aspect+" zone "+at.zone.ID)
	e.latest[key] = edit
}

func (e *editor) rename(edit *draft.Edit, at zoneInPlan) {
	e.say(edit, at, model.RenameZone, "the name of")
	product := at.zone.Version.Product
	product.Name = edit.Name
	product.StatedName = edit.Name
	for _, zone := range e.listed.elements[model.RoleZone].WithID(at.zone.ID) {
		if zone.Version.Product == product {
			zone.Name = edit.Name
		}
	}
}

func (e *editor) move(edit *draft.Edit, at zoneInPlan) (err error) {
	var parent *model.Definition
	if edit.Parent != "" {
		parent, err = e.member(at.plan, edit.Parent)
		if err != nil {
			return err
		}
		if liesWithin(parent, at.zone, at.plan.parents()) {
			return fmt.Errorf("%s is itself within %s", parent.ID, at.zone.ID)
		}
	}
	e.say(edit, at, model.MoveZone, "the parent of")
	e.unlink(at.plan, func(u *model.ElementUsage) bool { return u.Child == at.zone })
	e.link(edit, at.plan, parent, at.zone)
	return nil
}

func (p *plan) parents() map[*model.Definition][]*model.Definition {
	parents := map[*model.Definition][]*model.Definition{}
	for _, usage := range p.usages {
		parents[usage.Child] = append(parents[usage.Child], usage.Parent)
	}
	return parents
}

// link leaves a zone at the top if the parent is nil.
func (e *editor) link(edit *draft.Edit, p *plan, parent, child *model.Definition) {
	if parent == nil || parent == child {
		return
	}
	identity := model.Identity{ID: child.ID, Name: "decomposition", Source: edit.Source()}
	usage := &model.ElementUsage{Identity: identity, Parent: parent, Child: child}
	e.draft.ElementUsages = append(e.draft.ElementUsages, usage)
	p.link(usage)
}

// unlink takes usages out of a breakdown version, and out of the model unless another version has them.
func (e *editor) unlink(p *plan, unwanted func(*model.ElementUsage) bool) (cut []*model.ElementUsage) {
	p.usages = slices.DeleteFunc(p.usages, func(u *model.ElementUsage) bool {
		if unwanted(u) {
			cut = append(cut, u)
		}
		return unwanted(u)
	})
	for _, usage := range cut {
		if p.implied[usage] {
			e.draft.InZones = slices.DeleteFunc(e.draft.InZones, func(s *model.InZone) bool {
				return s.Zone == usage.Parent && s.Item.Definition == usage.Child
			})
		}
		if !slices.ContainsFunc(e.plans.finished, func(other *plan) bool { return slices.Contains(other.usages, usage) }) {
			e.draft.ElementUsages = slices.DeleteFunc(e.draft.ElementUsages, func(u *model.ElementUsage) bool { return u == usage })
		}
	}
	return cut
}

// remove gives a zone's subzones to its parent.
func (e *editor) remove(edit *draft.Edit, at zoneInPlan) {
	p, zone := at.plan, at.zone
	var heir *model.Definition
	for _, usage := range e.unlink(p, func(u *model.ElementUsage) bool { return u.Child == zone }) {
		if usage.Parent != zone {
			heir = cmp.Or(heir, usage.Parent)
		}
	}
	for _, usage := range e.unlink(p, func(u *model.ElementUsage) bool { return u.Parent == zone }) {
		e.link(edit, p, heir, usage.Child)
	}
	for removed, earlier := range e.heirs {
		if removed.plan == p && earlier == zone {
			e.heirs[removed] = heir
		}
	}
	e.heirs[at] = heir
	for _, action := range []model.EditAction{model.RenameZone, model.MoveZone, model.SetLimits} {
		e.overrule(e.latest[zoneAspect{at, action}], edit, "zone "+zone.ID)
		delete(e.latest, zoneAspect{at, action})
	}
	delete(p.members, zone)
	delete(p.views, zone)
	e.limited = slices.DeleteFunc(e.limited, func(l limitEdit) bool { return l.zoneInPlan == at })
	e.listed.zones = slices.DeleteFunc(e.listed.zones, func(row listedZone) bool { return row.zone == zone && row.plan == p })
	e.plans.contexts = slices.DeleteFunc(e.plans.contexts, func(c *model.BreakdownRecord) bool {
		return c.Target == zone && c.Breakdown == p.Definition
	})
}

// holding lists the breakdown versions that have an element and, unless onlyIn is nil, are among those.
func (e *editor) holding(element *model.Definition, onlyIn []*model.Breakdown) (all []*model.Breakdown) {
	for _, p := range e.plans.finished {
		if p.members[element] && (onlyIn == nil || slices.Contains(onlyIn, &p.Breakdown)) {
			all = append(all, &p.Breakdown)
		}
	}
	return all
}

// confined gives the OnlyIn of a statement that is to hold in some of an element's breakdown versions.
func (e *editor) confined(element *model.Definition, some []*model.Breakdown) []*model.Breakdown {
	if len(some) == len(e.holding(element, nil)) {
		return nil
	}
	return some
}

// bequeath lets what the files put in a removed zone be in its parent, and drops the zones that no breakdown version has any more.
func (e *editor) bequeath() {
	if len(e.heirs) == 0 {
		return
	}
	d := e.draft
	for _, s := range slices.Clone(d.InZones) {
		for _, p := range e.plans.finished {
			heir := e.heirs[zoneInPlan{s.Zone, p}]
			if heir != nil && (s.OnlyIn == nil || slices.Contains(s.OnlyIn, &p.Breakdown)) {
				onlyIn := e.confined(heir, []*model.Breakdown{&p.Breakdown})
				d.InZones = append(d.InZones, &model.InZone{Identity: s.Identity, Zone: heir, Item: s.Item, OnlyIn: onlyIn})
			}
		}
	}
	gone := map[*model.Definition]bool{}
	for removed := range e.heirs {
		if e.holding(removed.zone, nil) == nil {
			gone[removed.zone] = true
		}
	}
	d.InZones = slices.DeleteFunc(d.InZones, func(s *model.InZone) bool { return gone[s.Zone] || gone[s.Item.Definition] })
	d.Links = slices.DeleteFunc(d.Links, func(l *model.Link) bool { return gone[l.Element] || gone[l.Item.Definition] })
	d.ElementUsages = slices.DeleteFunc(d.ElementUsages, func(u *model.ElementUsage) bool { return gone[u.Parent] || gone[u.Child] })
	e.plans.contexts = slices.DeleteFunc(e.plans.contexts, func(c *model.BreakdownRecord) bool { return gone[c.Target] })
	// One that a distribution or a joint refers to stays, in no breakdown.
	for _, zone := range referredTo(d) {
		delete(gone, zone)
	}
	dropParts(d, gone)
}
