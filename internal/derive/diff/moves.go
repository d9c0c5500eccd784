package diff

import (
	"slices"

	"github.com/zonegraph/zonegraph/internal/derive/match"
	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/model"
)

// membersOf lists the members that an occurrence is directly in.
func membersOf(t tree.Tree, b *model.Breakdown, occurrence int32) (members []int32) {
	for _, location := range t.In(b, occurrence) {
		members = append(members, location.Member)
	}
	return members
}

// move is the members that an item was in, and is in.
type move struct{ from, to []int32 }

func (c *comparison) moveOf(i int32, pair breakdownPair) move {
	return move{membersOf(c.before, pair.before, c.pairs[i]), membersOf(c.after, pair.after, i)}
}

func (m move) spell(pair breakdownPair) (from, to string) {
	return idsOf(pair.before, m.from), idsOf(pair.after, m.to)
}

// with has each member once, however many items add it.
func (m move) with(other move) move {
	union := func(members, more []int32) []int32 {
		for _, member := range more {
			if at, has := slices.BinarySearch(members, member); !has {
				members = slices.Insert(members, at, member)
			}
		}
		return members
	}
	return move{union(m.from, other.from), union(m.to, other.to)}
}

// moves lists the items that are now directly in other members. One whose zone moved with it has not moved.
// What only follows its assembly, or was carried along by a displaced one, counts as that assembly's change.
func (c *comparison) moves(pair breakdownPair, what string, carriers []int32, take func(Change)) {
	reported := make([]bool, len(c.pairs))
	// gathered has the moves of displaced assemblies, with those of all that they carried.
	gathered := map[int32]move{}
	for i := range c.upTo(c.after.Len()) {
		if c.pairs[i] == match.None {
			continue
		}
		m := c.moveOf(i, pair)
		if pair.areSame(m.from, m.to) {
			continue
		}
		from, to := m.spell(pair)
		switch {
		case c.followsAssembly(i, pair, from, to):
		case carriers == nil || carriers[i] == match.None || tree.IsLeaf(c.after, carriers[i]):
			reported[i] = true
		default:
			reported[carriers[i]] = true
			gathered[carriers[i]] = gathered[carriers[i]].with(m)
		}
	}
	for i := range c.upTo(c.after.Len()) {
		if !reported[i] {
			continue
		}
		m, isGathered := gathered[i]
		if !isGathered {
			m = c.moveOf(i, pair)
		}
		from, to := m.spell(pair)
		change := c.itemChange(i, what, from, to)
		change.Breakdown = pair.after.ID()
		take(change)
	}
}

func (c *comparison) followsAssembly(i int32, pair breakdownPair, from, to string) bool {
	parent := c.after.Parent(i)
	if parent == model.NoParent || c.pairs[parent] == match.None || c.isRegrouped(i) {
		return false
	}
	parentFrom, parentTo := c.whereabouts(parent, pair)
	return parentFrom == from && parentTo == to
}

// whereabouts spells the members that a matched occurrence was and is directly in.
func (c *comparison) whereabouts(i int32, pair breakdownPair) (from, to string) {
	return c.moveOf(i, pair).spell(pair)
}
