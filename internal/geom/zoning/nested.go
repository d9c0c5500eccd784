package zoning

import (
	"cmp"
	"maps"
	"slices"

	"github.com/zonegraph/zonegraph/internal/pairs"
	"github.com/zonegraph/zonegraph/model"
)

// nesting is a statement that a zone is in a zone of a breakdown that does not have the first.
type nesting struct {
	*model.InZone
	from, into   *tree
	inner, outer int32
}

// BringContents puts what a zone holds in the zones of other breakdowns that it is stated to be in.
func BringContents(m *model.Model, maxPairs int) error {
	nestings := findNestings(m)
	budget := pairs.Budget{What: "an item and a zone that its own is stated to be in, each counting as 10", Limit: maxPairs}
	brought := map[*tree]map[model.Location]bool{}
	// What one statement brings, another may bring further.
	for changed := len(nestings) > 0; changed; {
		changed = false
		arrivals, err := gatherArrivals(m, nestings, budget)
		if err != nil {
			return err
		}
		for _, n := range nestings {
			if brought[n.into] == nil {
				brought[n.into] = map[model.Location]bool{}
			}
			changed = n.into.receive(m, arrivals[n.into], brought[n.into]) || changed
			delete(arrivals, n.into)
		}
	}
	return nil
}

// findNestings takes the inner zone's contents from its current breakdowns or, if it is in none, from all.
func findNestings(m *model.Model) (all []nesting) {
	var trees []*tree
	for _, s := range m.InZones {
		if s.Item.Definition.Role != model.RoleZone {
			continue
		}
		if trees == nil {
			trees = zonalTrees(m)
		}
		sources := slices.DeleteFunc(slices.Clone(trees), func(t *tree) bool { return !t.has(s.Item.Definition) })
		if slices.ContainsFunc(sources, func(t *tree) bool { return t.Current }) {
			sources = slices.DeleteFunc(sources, func(t *tree) bool { return !t.Current })
		}
		for _, into := range trees {
			outer, holds := into.memberFor(&statement{element: s.Zone, onlyIn: s.OnlyIn})
			for _, from := range sources {
				if holds && !into.has(s.Item.Definition) {
					all = append(all, nesting{InZone: s, from: from, into: into, inner: from.index[s.Item.Definition], outer: outer})
				}
			}
		}
	}
	return all
}

// gatherArrivals lists for each breakdown, by occurrence, the statements that bring it there.
func gatherArrivals(m *model.Model, nestings []nesting, budget pairs.Budget) (map[*tree]map[int32][]*nesting, error) {
	// An arrival takes about the memory of so many locations.
	const weight = 10
	byInner := map[*tree]map[int32][]*nesting{}
	arrivals := map[*tree]map[int32][]*nesting{}
	var sources []*tree
	for i := range nestings {
		n := &nestings[i]
		if byInner[n.from] == nil {
			byInner[n.from] = map[int32][]*nesting{}
			sources = append(sources, n.from)
		}
		byInner[n.from][n.inner] = append(byInner[n.from][n.inner], n)
		arrivals[n.into] = map[int32][]*nesting{}
	}
	for _, from := range sources {
		for _, l := range from.Locations {
			for _, zone := range append([]int32{l.Member}, from.ancestors[l.Member]...) {
				for _, n := range byInner[from][zone] {
					if err := budget.Spend(weight, n.Source); err != nil {
						return nil, err
					}
					if n.into.divides(m, l.Occurrence) {
						arrivals[n.into][l.Occurrence] = append(arrivals[n.into][l.Occurrence], n)
					}
				}
			}
		}
	}
	return arrivals, nil
}

// receive adds the locations that are not yet in seen. They overrule what an occurrence inherits from its assembly, but not what
// is stated of it.
func (t *tree) receive(m *model.Model, arrivals map[int32][]*nesting, seen map[model.Location]bool) (changed bool) {
	if len(arrivals) == 0 {
		return false
	}
	known := map[int32][]model.Location{}
	t.Locations = slices.DeleteFunc(t.Locations, func(l model.Location) bool {
		if arrivals[l.Occurrence] != nil {
			known[l.Occurrence] = append(known[l.Occurrence], l)
		}
		return arrivals[l.Occurrence] != nil
	})
	for _, occurrence := range slices.Sorted(maps.Keys(arrivals)) {
		own := known[occurrence]
		for _, n := range arrivals[occurrence] {
			arrival := model.Location{Occurrence: occurrence, Member: n.outer, Basis: model.Inherited}
			if !seen[arrival] {
				own = t.admit(m, own, arrival, n, seen)
				seen[arrival] = true
				changed = true
			}
		}
		t.Locations = append(t.Locations, own...)
	}
	slices.SortFunc(t.Locations, func(a, b model.Location) int { return int(cmp.Or(a.Occurrence-b.Occurrence, a.Member-b.Member)) })
	return changed
}

func (t *tree) admit(
	m *model.Model, own []model.Location, arrival model.Location, n *nesting, seen map[model.Location]bool,
) []model.Location {
	if slices.ContainsFunc(own, func(l model.Location) bool { return t.within(l.Member, arrival.Member) }) {
		return own
	}
	for _, l := range own {
		if l.Basis == model.Stated && !t.within(arrival.Member, l.Member) {
			m.Findings.Add(model.Warning, "zoning.contradiction", n.Source,
				"%s is in %s, which is stated to be in %s, but it is itself stated to be in %s. Its own statement stands.",
				named{m, l.Occurrence}, n.Item.Definition.ID, n.Zone.ID, t.Members[l.Member].Element.ID)
			return own
		}
	}
	own = slices.DeleteFunc(own, func(l model.Location) bool {
		return t.within(arrival.Member, l.Member) || l.Basis == model.Inherited && !seen[l]
	})
	return append(own, arrival)
}
