package build

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/model"
)

// viewSet remembers which view each thing was said of. The views of one version of a zone or an element become one definition,
// but what is said of a view holds only in the breakdowns that have it.
type viewSet struct {
	merged replacements
	// all lists the views of each definition that has several.
	all map[*model.Definition][]*model.Definition
	// statements has the views that each in_zone and link names, by the address of its list of breakdowns.
	statements map[*[]*model.Breakdown][]*model.Definition
	stated     map[*model.Definition]bool
	copies     map[*model.Definition]bool
	shapes     map[*model.Definition]*draft.Shape
}

// newViewSet lets the view that sorts first stand for all those of a version. It takes the zones' shapes out of the draft.
func newViewSet(d *draft.Draft) *viewSet {
	v := &viewSet{
		merged:     replacements{},
		all:        map[*model.Definition][]*model.Definition{},
		statements: map[*[]*model.Breakdown][]*model.Definition{},
		copies:     d.Copies,
		stated:     map[*model.Definition]bool{},
		shapes:     map[*model.Definition]*draft.Shape{},
	}
	views := those(d.Definitions, func(d *model.Definition) bool { return !isPart(d) })
	slices.SortStableFunc(views, func(a, b *model.Definition) int { return strings.Compare(a.View, b.View) })
	first := map[*model.Version]*model.Definition{}
	for _, view := range views {
		standing := first[view.Version]
		if standing == nil {
			first[view.Version] = view
			continue
		}
		v.merged.add(view, standing)
		standing.Views = append(standing.Views, view.Views...)
		v.all[standing] = append(appendNew(v.all[standing], standing), view)
	}
	firsts := map[saying]*[]*model.Breakdown{}
	d.InZones = slices.DeleteFunc(d.InZones, func(s *model.InZone) bool { return v.note(firsts, &s.OnlyIn, s.Zone, s.Identity, s.Item) })
	clear(firsts)
	d.Links = slices.DeleteFunc(d.Links, func(l *model.Link) bool { return v.note(firsts, &l.OnlyIn, l.Element, l.Identity, l.Item) })
	d.Shapes = slices.DeleteFunc(d.Shapes, func(owned draft.OwnedShape) bool {
		if draft.IsZone(owned.Of) {
			v.shapes[owned.Of] = uniteAny(v.shapes[owned.Of], owned.Shape)
		}
		return draft.IsZone(owned.Of)
	})
	return v
}

// saying is what a statement says, whichever view it names.
type saying struct {
	identity      model.Identity
	element, item *model.Definition
	path          string
}

// note remembers the view of a statement. It reports whether that only repeats an earlier one for another view, and is now part of it.
func (v *viewSet) note(
	firsts map[saying]*[]*model.Breakdown, onlyIn *[]*model.Breakdown, view *model.Definition, identity model.Identity, item model.Item,
) (repeats bool) {
	if v.all[v.merged.of(view)] == nil {
		return false
	}
	v.stated[view] = true
	identity.Source = model.Source{File: identity.File}
	said := saying{identity: identity, element: v.merged.of(view), item: v.merged.of(item.Definition)}
	for _, usage := range item.Path {
		said.path += fmt.Sprintf("%p", usage)
	}
	if first := firsts[said]; first != nil && !slices.Contains(v.statements[first], view) {
		v.statements[first] = append(v.statements[first], view)
		return true
	}
	firsts[said] = onlyIn
	v.statements[onlyIn] = []*model.Definition{view}
	return false
}

func uniteAny(earlier, shape *draft.Shape) *draft.Shape {
	if earlier == nil {
		return shape
	}
	return new(unite(*earlier, *shape))
}

// holds reports whether a view counts in a breakdown version, given a test for the views that say something of the same kind.
func (v *viewSet) holds(p *plan, view *model.Definition, says func(*model.Definition) bool) bool {
	element := v.merged.of(view)
	own := p.views[element]
	switch {
	case !p.members[element]:
		return false
	case len(own) == 0 || slices.Contains(own, view):
		return true
	}
	// A file that only names a zone takes what another file says of the view with the same id.
	return !slices.ContainsFunc(own, says) && slices.ContainsFunc(own, func(other *model.Definition) bool {
		return other.File != view.File && other.View == view.View || v.copies[other]
	})
}

// adoptAcrossFiles gives a view that is in no breakdown those of the same zone in other files, to which it is joined by id.
func (v *viewSet) adoptAcrossFiles(belongs map[*model.Definition][]*model.Definition) {
	for _, views := range v.all {
		housed := those(views, func(view *model.Definition) bool { return belongs[view] != nil })
		for _, view := range views {
			if belongs[view] != nil {
				continue
			}
			others := those(housed, func(other *model.Definition) bool { return other.File != view.File })
			if same := those(others, func(other *model.Definition) bool { return other.View == view.View }); len(same) > 0 {
				others = same
			}
			for _, other := range others {
				for _, breakdown := range belongs[other] {
					belongs[view] = appendNew(belongs[view], breakdown)
				}
			}
		}
	}
}

// strays lists the views of an element that say something, but that no breakdown has.
func (v *viewSet) strays(element *model.Definition, plans []*plan) []*model.Definition {
	return those(v.all[element], func(view *model.Definition) bool {
		says := v.stated[view] || v.shapes[view] != nil
		return says && !slices.ContainsFunc(plans, func(p *plan) bool {
			return p.members[element] && (len(p.views[element]) == 0 || slices.Contains(p.views[element], view))
		})
	})
}

// confineStatements fills in the breakdowns of each statement that does not hold in all those of its zone.
func (v *viewSet) confineStatements(plans []*plan) {
	isStated := func(view *model.Definition) bool { return v.stated[view] }
	for onlyIn, views := range v.statements {
		everywhere := true
		for _, p := range plans {
			if slices.ContainsFunc(views, func(view *model.Definition) bool { return v.holds(p, view, isStated) }) {
				*onlyIn = append(*onlyIn, &p.Breakdown)
			} else if p.members[v.merged.of(views[0])] {
				everywhere = false
			}
		}
		if everywhere {
			*onlyIn = nil
		}
	}
}

// shapeIn gives the union of the shapes of the views by which a breakdown version has a zone. It is nil if a person listed the zone.
func (v *viewSet) shapeIn(p *plan, zone *model.Definition) (shape *draft.Shape) {
	if len(p.views[zone]) == 0 {
		return nil
	}
	if v.all[zone] == nil {
		return v.shapes[zone]
	}
	isShaped := func(view *model.Definition) bool { return v.shapes[view] != nil }
	for _, view := range v.all[zone] {
		if isShaped(view) && v.holds(p, view, isShaped) {
			shape = uniteAny(shape, v.shapes[view])
		}
	}
	return shape
}

// anyShape gives the shape of the first of a zone's views that has one.
func (v *viewSet) anyShape(zone *model.Definition) *draft.Shape {
	for _, view := range append([]*model.Definition{zone}, v.all[zone]...) {
		if v.shapes[view] != nil {
			return v.shapes[view]
		}
	}
	return nil
}
