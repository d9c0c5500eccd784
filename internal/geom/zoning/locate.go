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

// claim is a statement's hold on one occurrence. The greater rank wins: path, usage, definition.
type claim struct {
	occurrence int32
	rank       int
	element    *model.Definition
}

// Locate fills in each breakdown's stated and inherited locations.
func Locate(m *model.Model) {
	var items []model.Item
	var elements []*model.Definition
	linked := map[*model.Definition][]model.Item{}
	for _, statement := range m.InZones {
		items, elements = append(items, statement.Item), append(elements, statement.Zone)
	}
	for _, link := range m.Links {
		// What realizes a zone is not in it, so such a link claims nothing.
		items, elements = append(items, link.Item), append(elements, nil)
		if link.Element.Role == model.RoleElement {
			elements[len(elements)-1] = link.Element
			if link.Realization {
				linked[link.Element] = append(linked[link.Element], link.Item)
			}
		}
	}
	// An element in a zone, such as a physical element, brings along what realizes it.
	for _, statement := range m.InZones {
		for _, item := range linked[statement.Item.Definition] {
			items, elements = append(items, item), append(elements, statement.Zone)
		}
	}
	var claims []claim
	for i, occurrences := range Match(m, items) {
		switch link := i - len(m.InZones); {
		case len(items[i].Path) == 0:
		case link < 0:
			m.InZones[i].Occurrences = occurrences
		case link < len(m.Links):
			m.Links[link].Occurrences = occurrences
		}
		for _, occurrence := range occurrences {
			claims = append(claims, claim{occurrence, min(len(items[i].Path), 2), elements[i]})
		}
	}
	slices.SortFunc(claims, func(a, b claim) int { return cmp.Or(cmp.Compare(a.occurrence, b.occurrence), b.rank-a.rank) })
	for _, b := range m.Breakdowns {
		locateIn(m, newTree(b), claims)
	}
}

func locateIn(m *model.Model, t *tree, claims []claim) {
	// held[d] is where the occurrence at depth d of the current path is.
	var held [][]int32
	for i := int32(0); len(claims) > 0 || len(held) > 0 && int(i) < len(m.Occurrences); i++ {
		var stated []int32
		for winner := -1; len(claims) > 0 && claims[0].occurrence == i; claims = claims[1:] {
			c := claims[0]
			if member, is := t.index[c.element]; is && c.rank >= winner && (c.element.Role == model.RoleZone) == (t.Kind == model.KindZone) {
				stated, winner = append(stated, member), c.rank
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
