package diff

import (
	"slices"

	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/derive/match"
	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/model"
)

// tally makes the sums of one breakdown. The first is the whole of it, and the last what is in no zone.
type tally struct {
	sums           []ZoneSum
	earlier, later tallySide
	// byID has the sums of the zones with an id, of which there is nearly always one.
	byID map[string][]int
}

type tallySide struct {
	tree      tree.Tree
	breakdown *model.Breakdown
	// around has for each member its own sum, then those of all that it is within.
	around [][]int
	// aroundSum has the same by the member's sum.
	aroundSum map[int][]int
}

func newTally(c *comparison, pair breakdownPair) *tally {
	t := &tally{byID: map[string][]int{}}
	earlierKey, laterKey := keyIn(c.before.Head(), pair.before), keyIn(c.after.Head(), pair.after)
	blank := ZoneSum{Breakdown: pair.after.ID(), Earlier: Place{Breakdown: earlierKey}, Later: Place{Breakdown: laterKey}}
	whole := blank
	whole.ID = pair.after.ID()
	whole.Name = "All zones"
	whole.Earlier.Zone = earlierKey
	whole.Later.Zone = laterKey
	t.sums = []ZoneSum{whole}
	t.later = t.addSide(c.after, pair.after, ownID, blank, func(sum *ZoneSum) *Place { return &sum.Later })
	t.earlier = t.addSide(c.before, pair.before, pair.laterID, blank, func(sum *ZoneSum) *Place { return &sum.Earlier })
	blank.Name = "In no zone"
	blank.Outside = true
	t.sums = append(t.sums, blank)
	return t
}

// keyIn is empty for the stand-in of a breakdown that only the other side has.
func keyIn(m *model.Model, b *model.Breakdown) string {
	if !slices.Contains(m.Breakdowns, b) {
		return ""
	}
	return b.Key()
}

// addSide pairs zones as zoneChanges does: by id, and in their order where several have the same.
func (t *tally) addSide(
	of tree.Tree, b *model.Breakdown, idOf func(*model.Definition) string, blank ZoneSum, place func(*ZoneSum) *Place,
) tallySide {
	side := tallySide{tree: of, breakdown: b, around: make([][]int, len(b.Members)), aroundSum: map[int][]int{}}
	seen := map[string]int{}
	for i, member := range b.Members {
		id := idOf(member.Element)
		if seen[id] == len(t.byID[id]) {
			sum := blank
			sum.ID = member.Element.ID
			sum.Name = member.Element.Name
			sum.Depth = derive.Depth(b, i)
			t.byID[id] = append(t.byID[id], len(t.sums))
			t.sums = append(t.sums, sum)
		}
		n := t.byID[id][seen[id]]
		seen[id]++
		place(&t.sums[n]).Zone = member.Element.Key
		side.around[i] = []int{n, 0}
	}
	for i, ancestors := range b.Ancestors() {
		for _, ancestor := range ancestors {
			side.around[i] = append(side.around[i], side.around[ancestor][0])
		}
		side.aroundSum[side.around[i][0]] = side.around[i]
	}
	return side
}

// sumsOf lists each sum once that an occurrence counts in.
func (t *tally) sumsOf(side *tallySide, occurrence int32) (sums []int) {
	if occurrence == match.None {
		return nil
	}
	for _, member := range membersOf(side.tree, side.breakdown, occurrence) {
		sums = append(sums, side.around[member]...)
	}
	if sums == nil {
		return []int{len(t.sums) - 1}
	}
	slices.Sort(sums)
	return slices.Compact(sums)
}

func (t *tally) count(item fate) {
	from, to := t.sumsOf(&t.earlier, item.earlier), t.sumsOf(&t.later, item.later)
	for _, n := range to {
		switch {
		case item.earlier == match.None:
			t.sums[n].Added++
		case !slices.Contains(from, n):
			t.sums[n].MovedIn++
		case item.differs || !slices.Equal(from, to):
			t.sums[n].Changed++
		}
	}
	for _, n := range from {
		switch {
		case item.later == match.None:
			t.sums[n].Removed++
		case !slices.Contains(to, n):
			t.sums[n].MovedOut++
		}
	}
}

// file enters a change with the zones that it is about. That of an assembly is about the zones of all that is in it.
func (t *tally) file(n int32, change Change) {
	isOfBreakdown := change.Kind == "zone" || change.Change == "moved"
	switch {
	case isOfBreakdown && change.Breakdown != t.sums[0].Breakdown:
	case change.Kind == "zone":
		t.fileOfZone(n, change)
	default:
		t.fileBelow(n, &t.earlier, change.Earlier)
		t.fileBelow(n, &t.later, change.Later)
	}
}

func (t *tally) fileBelow(n int32, side *tallySide, top int32) {
	if top == match.None {
		return
	}
	for i := top; i < side.tree.End(top); i++ {
		if tree.IsLeaf(side.tree, i) || membersOf(side.tree, side.breakdown, i) != nil {
			t.enter(n, t.sumsOf(side, i))
		}
	}
}

func (t *tally) fileOfZone(n int32, change Change) {
	for _, own := range t.byID[change.ID] {
		sum := &t.sums[own]
		if change.Key != sum.Later.Zone && change.Key != sum.Earlier.Zone {
			continue
		}
		if !slices.Contains(sum.Own, change.Change) {
			sum.Own = append(sum.Own, change.Change)
		}
		t.enter(n, t.earlier.aroundSum[own])
		t.enter(n, t.later.aroundSum[own])
	}
}

func (t *tally) enter(n int32, sums []int) {
	for _, each := range sums {
		t.sums[each].Changes.add(n)
	}
}
