package ocx

import (
	"cmp"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/model"
)

// groupName is the same for a group in each file that has it.
type groupName struct {
	parent *model.Definition
	name   string
}

type membership struct {
	group *model.Definition
	item  *item
}

// breakdown is the same for all files that name it alike.
func (s *ship) breakdown(r *reading, e *element, kind model.BreakdownKind, id, name string) *model.Definition {
	key := id + "\x00" + name
	if s.breakdowns[key] == nil {
		d := s.define(r.file, model.RoleBreakdown, model.Identity{ID: id, Name: name, Description: e.description(), Source: r.at(e.line)})
		d.Kind = kind
		s.breakdowns[key] = d
		s.Draft.DivideAll = append(s.Draft.DivideAll, d)
	}
	return s.breakdowns[key]
}

// designView reads one into a breakdown, whose elements are its groups.
type designView struct {
	*ship
	reading   *reading
	breakdown *model.Definition
	// absent counts the references to what is in none of the files.
	absent      int
	firstAbsent reference
}

func (s *ship) addDesignViews(r *reading) {
	for _, e := range r.vessel.all("DesignView") {
		v := designView{ship: s, reading: r, breakdown: s.breakdown(r, e, model.KindPhysical, "Design view", e.attribute("name"))}
		e.description()
		for _, c := range e.all("OccurrenceGroup", "Occurrence") {
			v.addGroup(c, v.breakdown)
		}
		if v.absent > 0 {
			r.report(model.Note, "ocx.dangling", v.firstAbsent.line,
				"The design view names %d items and panels that are in none of the files, such as %s. That is usual in an extract.",
				v.absent, v.firstAbsent)
		}
	}
}

func (v *designView) addGroup(e *element, parent *model.Definition) {
	source := v.reading.at(e.line)
	key := groupName{parent, cmp.Or(nameOf(e), referenceIn(e).id, "Group")}
	group := v.groups[key]
	if group == nil {
		group = v.define(v.reading.file, model.RoleElement, model.Identity{ID: key.name, Name: key.name, Source: source})
		group.Kind = model.KindPhysical
		group.Properties = v.reading.appendText(v.reading.customProperties(e), e, "", "type", e.attribute("type"))
		v.groups[key] = group
		v.Draft.Memberships = append(v.Draft.Memberships, draft.Membership{Breakdown: v.breakdown, Element: group})
		if parent != v.breakdown {
			usage := &model.ElementUsage{Identity: model.Identity{Source: source}, Parent: parent, Child: group}
			v.Draft.ElementUsages = append(v.Draft.ElementUsages, usage)
		}
	}
	if e.name == "Occurrence" {
		v.addOccurrence(e, group)
		return
	}
	for _, c := range e.all("OccurrenceGroup") {
		v.addGroup(c, group)
	}
	for _, c := range e.all("Occurrence") {
		v.addOccurrence(c, group)
	}
}

// addOccurrence takes the items that it lists. It need not list all of its panel, so the panel counts only if it lists none.
func (v *designView) addOccurrence(e *element, group *model.Definition) {
	e.settle()
	refs := e.all()
	if own := referenceIn(e); own.id+own.guid != "" {
		if it := v.find(v.reading.file, own); it == nil || it.kind != "Panel" || len(refs) == 0 {
			v.addMember(e, group)
		}
	}
	for _, ref := range refs {
		if ref.name == "Occurrence" {
			v.addOccurrence(ref, group)
		} else {
			v.addMember(ref, group)
		}
	}
}

func (v *designView) addMember(ref *element, group *model.Definition) {
	it := v.find(v.reading.file, referenceIn(ref))
	if _, surely := namesItem(ref); it == nil && surely {
		v.absent++
		v.firstAbsent = cmp.Or(v.firstAbsent, referenceIn(ref))
	}
	if it == nil || v.grouped[membership{group, it}] {
		return
	}
	v.grouped[membership{group, it}] = true
	v.Draft.Links = append(v.Draft.Links, &model.Link{
		Identity:    model.Identity{Source: v.reading.at(ref.line)},
		Element:     group,
		Item:        model.Item{Definition: it.usage.Child, Path: []*model.Usage{it.usage}},
		Realization: true,
	})
}
