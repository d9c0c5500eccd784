// Package zoning works out where occurrences are: from what is stated, by inheritance and by geometry.
package zoning

import (
	"cmp"
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// Match lists for each item the occurrences that it names, in order.
func Match(m *model.Model, items []model.Item) [][]int32 {
	byDefinition, byUsage := map[*model.Definition][]int{}, map[*model.Usage][]int{}
	for i, item := range items {
		if len(item.Path) == 0 {
			byDefinition[item.Definition] = append(byDefinition[item.Definition], i)
		} else {
			last := item.Path[len(item.Path)-1]
			byUsage[last] = append(byUsage[last], i)
		}
	}
	matches := make([][]int32, len(items))
	for i := int32(0); len(items) > 0 && int(i) < len(m.Occurrences); i++ {
		for _, item := range byDefinition[m.Occurrences[i].Part] {
			matches[item] = append(matches[item], i)
		}
		for _, item := range byUsage[m.Occurrences[i].Usage] {
			if endsWith(m, i, items[item].Path) {
				matches[item] = append(matches[item], i)
			}
		}
	}
	return matches
}

func endsWith(m *model.Model, occurrence int32, path []*model.Usage) bool {
	for _, usage := range slices.Backward(path) {
		if m.Occurrences[occurrence].Usage != usage {
			return false
		}
		occurrence = m.Occurrences[occurrence].Parent
	}
	return true
}

// statement says that an item is in an element, in some breakdowns or, if onlyIn is nil, in all.
type statement struct {
	item    model.Item
	element *model.Definition
	onlyIn  []*model.Breakdown
	// occurrences, if set, takes those that a path names.
	occurrences *[]int32
	source      model.Source
	// refusedBy is a breakdown for which one of its occurrences is in another product, and heeded says that some breakdown took one.
	refusedBy *tree
	heeded    bool
}

// claim is a statement's hold on one occurrence. The greater rank wins.
type claim struct {
	occurrence int32
	rank       int
	*statement
}

// rank rises from a definition through a usage and a path to an edit.
func (s *statement) rank() int {
	if s.source.IsEdit() {
		return 3
	}
	return min(len(s.item.Path), 2)
}

func statementsOf(m *model.Model) (all []statement) {
	for _, s := range m.InZones {
		all = append(all, statement{item: s.Item, element: s.Zone, onlyIn: s.OnlyIn, occurrences: &s.Occurrences, source: s.Source})
	}
	realizing := map[*model.Definition][]model.Item{}
	for _, link := range m.Links {
		// What realizes a zone is not in it, so such a link claims nothing.
		s := statement{item: link.Item, onlyIn: link.OnlyIn, occurrences: &link.Occurrences, source: link.Source}
		if link.Element.Role == model.RoleElement {
			s.element = link.Element
			if link.Realization {
				realizing[link.Element] = append(realizing[link.Element], link.Item)
			}
		}
		all = append(all, s)
	}
	// An element in a zone, such as a physical element, brings along what realizes it.
	for _, s := range m.InZones {
		for _, item := range realizing[s.Item.Definition] {
			all = append(all, statement{item: item, element: s.Zone, onlyIn: s.OnlyIn, source: s.Source})
		}
	}
	return all
}

// Locate fills in each breakdown's stated and inherited locations.
func Locate(m *model.Model) {
	statements := statementsOf(m)
	items := make([]model.Item, len(statements))
	for i, s := range statements {
		items[i] = s.item
	}
	var claims []claim
	for i, occurrences := range Match(m, items) {
		s := &statements[i]
		if len(s.item.Path) > 0 && s.occurrences != nil {
			*s.occurrences = occurrences
		}
		for _, occurrence := range occurrences {
			claims = append(claims, claim{occurrence, s.rank(), s})
		}
	}
	slices.SortFunc(claims, func(a, b claim) int { return cmp.Or(cmp.Compare(a.occurrence, b.occurrence), b.rank-a.rank) })
	for _, b := range m.Breakdowns {
		locateIn(m, newTree(b), claims)
	}
	for _, s := range statements {
		if s.refusedBy != nil && !s.heeded {
			m.Findings.Add(model.Warning, "1217.outside-product", s.source,
				"%s is stated to be in %s, but it is no part of %s, which %s divides. It is not put there; "+
					"make it a component of that product, or name its own in a breakdown_of.",
				s.item.Definition.ID, s.element.ID, s.refusedBy.Of[0].ID, s.refusedBy.title())
		}
	}
}

// memberFor gives the member that a statement names, if the statement holds in the breakdown.
func (t *tree) memberFor(s *statement) (member int32, ok bool) {
	member, ok = t.index[s.element]
	if !ok || (s.element.Role == model.RoleZone) != (t.Kind == model.KindZone) {
		return 0, false
	}
	return member, s.onlyIn == nil || slices.Contains(s.onlyIn, t.Breakdown)
}

// adopts follows a statement about a loose part, which is in no product that any breakdown could divide.
func (t *tree) adopts(m *model.Model, c claim) bool {
	o := &m.Occurrences[c.occurrence]
	isDivided := func(b *model.Breakdown) bool { return b.Within != nil && slices.Contains(b.Of, o.Part) }
	if o.Parent != model.NoParent || !o.Leaf() || slices.ContainsFunc(m.Breakdowns, isDivided) {
		return false
	}
	if !c.heeded {
		m.Findings.Add(model.Note, "1217.loose-part", c.source,
			"%s is in no assembly, so it is not known to be part of %s. It is put in %s as stated.", o.Part.ID, t.Of[0].ID, c.element.ID)
	}
	return true
}

func locateIn(m *model.Model, t *tree, claims []claim) {
	// held[d] is where the occurrence at depth d of the current path is.
	var held [][]int32
	for i := int32(0); len(claims) > 0 || len(held) > 0 && int(i) < len(m.Occurrences); i++ {
		var stated []int32
		for winner := -1; len(claims) > 0 && claims[0].occurrence == i; claims = claims[1:] {
			c := claims[0]
			member, ok := t.memberFor(c.statement)
			if ok && !t.divides(m, i) && !t.adopts(m, c) {
				c.refusedBy = t
				continue
			}
			c.heeded = c.heeded || ok
			if ok && c.rank >= winner {
				stated = append(stated, member)
				winner = c.rank
			}
		}
		depth := m.Occurrences[i].Depth
		members, basis := t.deepest(stated), model.Stated
		if len(stated) == 0 && depth > 0 {
			members, basis = held[depth-1], model.Inherited
		}
		held = append(held[:depth], members)
		for _, member := range members {
			t.Locations = append(t.Locations, model.Location{Occurrence: i, Member: member, Basis: basis})
		}
	}
}
