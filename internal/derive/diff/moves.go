package diff

import (
	"maps"
	"slices"
	"sort"

	"github.com/zonegraph/zonegraph/internal/derive/match"
	"github.com/zonegraph/zonegraph/model"
)

// membersOf lists the members that an occurrence is directly in.
func membersOf(b *model.Breakdown, occurrence int32) (members []int32) {
	first := sort.Search(len(b.Locations), func(i int) bool { return b.Locations[i].Occurrence >= occurrence })
	for _, location := range b.Locations[first:] {
		if location.Occurrence != occurrence {
			break
		}
		members = append(members, location.Member)
	}
	return members
}

// move is the members that an item was in, and is in.
type move struct{ from, to []int32 }

// moves lists the items that are now directly in other members. One whose zone moved with it has not moved.
// What only follows its assembly, or was carried along by a displaced one, counts as that assembly's change.
func (c *comparison) moves(pair breakdownPair, what string, carriers []int32) (changes []Change) {
	spellMove := func(m move) (from, to string) { return idsOf(pair.before, m.from), idsOf(pair.after, m.to) }
	own := map[int32][2]string{}
	reported := map[int32]move{}
	for i := range int32(len(c.pairs)) {
		if c.pairs[i] == match.None {
			continue
		}
		m := move{membersOf(pair.before, c.pairs[i]), membersOf(pair.after, i)}
		from, to := spellMove(m)
		if from == to {
			continue
		}
		own[i] = [2]string{from, to}
		if own[c.after.Occurrences[i].Parent] == own[i] && !c.isRegrouped(i) {
			continue
		}
		owner := i
		if carriers != nil && carriers[i] != match.None {
			owner = carriers[i]
		}
		reported[owner] = move{append(reported[owner].from, m.from...), append(reported[owner].to, m.to...)}
	}
	for _, i := range slices.Sorted(maps.Keys(reported)) {
		from, to := spellMove(reported[i])
		change := c.itemChange(i, what, from, to)
		change.Breakdown = pair.after.ID()
		changes = append(changes, change)
	}
	return changes
}
