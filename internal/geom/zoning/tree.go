package zoning

import (
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// tree answers questions of ancestry in one breakdown.
type tree struct {
	*model.Breakdown
	index     map[*model.Definition]int32
	ancestors [][]int32
}

func newTree(b *model.Breakdown) *tree {
	t := &tree{Breakdown: b, index: make(map[*model.Definition]int32, len(b.Members)), ancestors: b.Ancestors()}
	for i, member := range b.Members {
		t.index[member.Element] = int32(i)
	}
	return t
}

func zonalTrees(m *model.Model) (trees []*tree) {
	for _, b := range m.Breakdowns {
		if b.Kind == model.KindZone {
			trees = append(trees, newTree(b))
		}
	}
	return trees
}

func (t *tree) has(element *model.Definition) bool {
	_, has := t.index[element]
	return has
}

func (t *tree) within(member, outer int32) bool {
	_, above := slices.BinarySearch(t.ancestors[member], outer)
	return above || member == outer
}

// divides reports whether an occurrence is within the product that the breakdown divides.
func (t *tree) divides(m *model.Model, occurrence int32) bool {
	if t.Within == nil {
		return true
	}
	i, isWhole := slices.BinarySearch(t.Within, occurrence)
	return isWhole || i > 0 && occurrence < m.Occurrences[t.Within[i-1]].End
}

// deepest sorts members and drops repeats, and those that another lies within.
func (t *tree) deepest(members []int32) []int32 {
	if len(members) < 2 {
		return members
	}
	slices.Sort(members)
	members = slices.Compact(members)
	// Most lists are short, and a set would cost more than it saves.
	const few = 8
	if len(members) > few {
		above := map[int32]bool{}
		for _, member := range members {
			for _, outer := range t.ancestors[member] {
				above[outer] = true
			}
		}
		return slices.DeleteFunc(members, func(member int32) bool { return above[member] })
	}
	var all [few]int32
	others := all[:copy(all[:], members)]
	return slices.DeleteFunc(members, func(outer int32) bool {
		return slices.ContainsFunc(others, func(m int32) bool { return m != outer && t.within(m, outer) })
	})
}
