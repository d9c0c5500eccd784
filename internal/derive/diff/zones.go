package diff

import (
	"slices"
	"sort"
	"strings"

	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/text/natural"
	"github.com/zonegraph/zonegraph/model"
)

type breakdownPair struct{ before, after *model.Breakdown }

// pairBreakdowns matches by id. One that only one side has is paired with an empty one.
func pairBreakdowns(before, after *model.Model) (pairs []breakdownPair) {
	left := derive.CurrentZonal(before)
	for _, b := range derive.CurrentZonal(after) {
		earlier := &model.Breakdown{Definition: b.Definition}
		i := slices.IndexFunc(left, func(other *model.Breakdown) bool { return other.ID() == b.ID() })
		if i >= 0 {
			earlier = left[i]
			left = slices.Delete(left, i, i+1)
		}
		pairs = append(pairs, breakdownPair{earlier, b})
	}
	for _, b := range left {
		pairs = append(pairs, breakdownPair{b, &model.Breakdown{Definition: b.Definition}})
	}
	return pairs
}

func idsOf(b *model.Breakdown, members []int32) string {
	ids := make([]string, len(members))
	for i, member := range members {
		ids[i] = b.Members[member].Element.ID
	}
	slices.SortFunc(ids, natural.Compare)
	return strings.Join(ids, ", ")
}

// zoneChanges matches zones by product id, so that a new version of a zone is the same zone.
func zoneChanges(before, after *model.Breakdown) (changes []Change) {
	change := func(what string, zone *model.Definition, from, to string) {
		changes = append(changes, Change{
			Kind: "zone", Change: what, Breakdown: after.ID(), Key: zone.Key, ID: zone.ID, Name: zone.Name, Before: from, After: to,
		})
	}
	left := map[string][]model.Member{}
	for _, member := range before.Members {
		left[member.Element.ID] = append(left[member.Element.ID], member)
	}
	for _, member := range after.Members {
		zone := member.Element
		parents := idsOf(after, member.Parents)
		if len(left[zone.ID]) == 0 {
			change("added", zone, "", parents)
			continue
		}
		old := left[zone.ID][0]
		left[zone.ID] = left[zone.ID][1:]
		if old.Element.Name != zone.Name {
			change("renamed", zone, old.Element.Name, zone.Name)
		}
		oldParents := idsOf(before, old.Parents)
		if oldParents != parents {
			change("moved", zone, oldParents, parents)
		}
	}
	for _, member := range before.Members {
		waiting := left[member.Element.ID]
		if len(waiting) > 0 && waiting[0].Element == member.Element {
			left[member.Element.ID] = waiting[1:]
			change("removed", member.Element, idsOf(before, member.Parents), "")
		}
	}
	return changes
}

func zonesOf(b *model.Breakdown, occurrence int32) string {
	first := sort.Search(len(b.Locations), func(i int) bool { return b.Locations[i].Occurrence >= occurrence })
	var members []int32
	for _, location := range b.Locations[first:] {
		if location.Occurrence != occurrence {
			break
		}
		members = append(members, location.Member)
	}
	return idsOf(b, members)
}

// moves lists the items that are now directly in other zones. One whose zone moved with it has not moved.
func moves(m *model.Model, was []int32, before, after *model.Breakdown) (changes []Change) {
	for i, old := range was {
		if old == unmatched {
			continue
		}
		from := zonesOf(before, old)
		to := zonesOf(after, int32(i))
		if from != to {
			changes = append(changes, itemChange(&m.Occurrences[i], "moved", after.ID(), from, to))
		}
	}
	return changes
}
