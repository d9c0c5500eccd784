// Package zoning works out where occurrences are: from what is stated, by inheritance and by geometry.
package zoning

import (
	"cmp"
	"slices"

	"github.com/zonegraph/zonegraph/internal/pairs"
	"github.com/zonegraph/zonegraph/model"
)

// AssemblyAlone is an export's name for an in_zone that says where an assembly's own body or mass was found.
// Its components do not inherit it.
const AssemblyAlone = "found for the assembly alone"

// statement says that an item is in an element, in some breakdowns or, if onlyIn is nil, in all.
type statement struct {
	item    model.Item
	element *model.Definition
	onlyIn  []*model.Breakdown
	// occurrences, if set, takes those that a path names.
	occurrences *[]int32
	source      model.Source
	// isAlone is true if the components of the item do not inherit it.
	isAlone bool
	// matches has the occurrences that the item names.
	matches []int32
	// refusedBy is a breakdown for which one of its occurrences is in another product, and heeded says that some breakdown took one.
	refusedBy *tree
	heeded    bool
}

// claim is a statement's hold on one occurrence, for one member of a breakdown. The greater rank wins.
type claim struct {
	occurrence int32
	member     int32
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
		all = append(all, statement{
			item: s.Item, element: s.Zone, onlyIn: s.OnlyIn, occurrences: &s.Occurrences, source: s.Source,
			isAlone: s.Name == AssemblyAlone,
		})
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
func Locate(m *model.Model, maxPairs int) error {
	statements := statementsOf(m)
	items := make([]model.Item, len(statements))
	for i, s := range statements {
		items[i] = s.item
	}
	about := map[*model.Definition][]*statement{}
	for i, occurrences := range Match(m, items) {
		s := &statements[i]
		s.matches = occurrences
		if len(s.item.Path) > 0 && s.occurrences != nil {
			*s.occurrences = occurrences
		}
		about[s.element] = append(about[s.element], s)
	}
	stated := pairs.Budget{What: "an item and a zone or system that it is stated to be in", Limit: maxPairs}
	located := pairs.Budget{What: "an item and a zone or system that it or its assembly is in", Limit: maxPairs}
	for _, b := range m.Breakdowns {
		t := newTree(b)
		claims, err := t.claims(about, &stated)
		if err != nil {
			return err
		}
		if err := t.fill(t.runs(m, claims), &located); err != nil {
			return err
		}
	}
	for _, s := range statements {
		if s.refusedBy != nil && !s.heeded {
			m.Findings.Add(model.Warning, "1217.outside-product", s.source,
				"%s is stated to be in %s, but it is no part of %s, which %s divides. It is not put there; "+
					"make it a component of that product, or name its own in a breakdown_of.",
				s.item.Definition.ID, s.element.ID, s.refusedBy.Of[0].ID, s.refusedBy.title())
		}
	}
	return nil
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

// claims lists those of the statements that hold in the breakdown, by occurrence and then by falling rank.
func (t *tree) claims(about map[*model.Definition][]*statement, budget *pairs.Budget) ([]claim, error) {
	var holding []claim
	total := 0
	for _, member := range t.Members {
		for _, s := range about[member.Element] {
			index, holds := t.memberFor(s)
			if !holds {
				continue
			}
			if err := budget.Spend(len(s.matches), s.source); err != nil {
				return nil, err
			}
			holding = append(holding, claim{member: index, statement: s})
			total += len(s.matches)
		}
	}
	claims := make([]claim, 0, total)
	for _, c := range holding {
		for _, c.occurrence = range c.matches {
			claims = append(claims, c)
		}
	}
	slices.SortFunc(claims, func(a, b claim) int {
		if a.occurrence != b.occurrence {
			return cmp.Compare(a.occurrence, b.occurrence)
		}
		return cmp.Or(b.rank()-a.rank(), cmp.Compare(a.member, b.member))
	})
	return claims, nil
}
