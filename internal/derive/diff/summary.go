package diff

import (
	"slices"

	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/derive/match"
	"github.com/zonegraph/zonegraph/model"
)

// Summary says where the changes are. It refers to neither model, so it can be kept without them.
type Summary struct {
	// Zones has for each breakdown the whole of it, each zone of either side, and what is in no zone.
	Zones []ZoneSum
	// Added, Removed and Changed have the keys of items. Those of Removed are the earlier side's.
	Added, Removed, Changed []string
}

// Counts are of items. Changed ones are there on both sides, and are themselves different or went with an assembly.
type Counts struct {
	Added    int `json:"added"`
	Removed  int `json:"removed"`
	Changed  int `json:"changed"`
	MovedIn  int `json:"moved_in"`
	MovedOut int `json:"moved_out"`
}

// ZoneSum is what happened in a zone and its subzones.
type ZoneSum struct {
	Breakdown, ID, Name string
	// Depth is zero for a whole breakdown.
	Depth int
	// Outside marks the sum of what is in no zone of the breakdown.
	Outside        bool
	Earlier, Later Place
	Counts
	// Own has the kinds of change of the zone itself.
	Own []string
	// Changes indexes those of the zone, of its subzones, and of what is in them on either side, in rising order.
	Changes []int32
}

// Place has the keys of a breakdown version and of a zone in it. Each is empty on a side that lacks it.
type Place struct{ Breakdown, Zone string }

// Summarize sums up by zone.
func (r Result) Summarize() Summary {
	var summary Summary
	items := r.itemFates()
	for _, item := range items {
		switch {
		case item.earlier == match.None:
			summary.Added = append(summary.Added, r.after.Occurrences[item.later].Key())
		case item.later == match.None:
			summary.Removed = append(summary.Removed, r.before.Occurrences[item.earlier].Key())
		default:
			summary.Changed = append(summary.Changed, r.after.Occurrences[item.later].Key())
		}
	}
	for _, pair := range r.zonal {
		t := newTally(r.comparison, pair)
		for _, item := range items {
			t.count(item)
		}
		for n, change := range r.Changes {
			t.file(int32(n), change)
		}
		summary.Zones = append(summary.Zones, t.sums...)
	}
	return summary
}

// fate is an item that was added, removed or changed.
type fate struct {
	earlier, later int32
	// differs is false if it is only in other zones.
	differs bool
}

func isItem(m *model.Model) func(int32) bool {
	masses := derive.Weigh(m)
	return func(i int32) bool { return masses.IsItem(i) && m.Occurrences[i].Part.Aside == "" }
}

func (r Result) itemFates() (fates []fate) {
	wasItem, isItem := isItem(r.before), isItem(r.after)
	listed := make([]bool, len(r.pairs))
	for _, change := range r.Changes {
		if change.Later != match.None && change.Change != "moved" {
			listed[change.Later] = true
		}
	}
	kept := make([]bool, len(r.before.Occurrences))
	for i, earlier := range r.pairs {
		later := int32(i)
		switch {
		case !isItem(later):
		case earlier == match.None || !wasItem(earlier):
			fates = append(fates, fate{earlier: match.None, later: later})
		default:
			kept[earlier] = true
			differs := listed[later] || r.differsByAssembly(later)
			if differs || r.isElsewhere(later, r.zonal) {
				fates = append(fates, fate{earlier, later, differs})
			}
		}
	}
	for i := range int32(len(kept)) {
		if !kept[i] && wasItem(i) {
			fates = append(fates, fate{earlier: i, later: match.None})
		}
	}
	return fates
}

// differsByAssembly is for what the list of changes says only of an assembly above.
func (c *comparison) differsByAssembly(i int32) bool {
	earlier, later := c.both(i)
	isCarried := c.carriers != nil && c.carriers[i] != match.None
	return isCarried || !sameNumber(earlier.Quantity, later.Quantity) || c.isElsewhere(i, c.systems)
}

func (c *comparison) isElsewhere(i int32, pairs []breakdownPair) bool {
	return slices.ContainsFunc(pairs, func(pair breakdownPair) bool {
		from, to := c.whereabouts(i, pair)
		return from != to
	})
}

// whereabouts spells the members that a matched occurrence was and is directly in.
func (c *comparison) whereabouts(i int32, pair breakdownPair) (from, to string) {
	return idsOf(pair.before, membersOf(pair.before, c.pairs[i])), idsOf(pair.after, membersOf(pair.after, i))
}
