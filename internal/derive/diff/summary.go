package diff

import (
	"slices"

	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/derive/match"
	"github.com/zonegraph/zonegraph/internal/derive/tree"
)

// Summary says where the changes are. It refers to neither model, so it can be kept without them.
type Summary struct {
	// Zones has for each breakdown the whole of it, each zone of either side, and what is in no zone.
	Zones []ZoneSum
	// Added, Removed and Changed are the items themselves. The keys of Removed are the earlier side's.
	Added, Removed, Changed Items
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
	Changes Indexes
}

// Place has the keys of a breakdown version and of a zone in it. Each is empty on a side that lacks it.
type Place struct{ Breakdown, Zone string }

// summarizer sums up by zone, as the changes come.
type summarizer struct {
	*comparison
	tallies []*tally
	// listed marks the later occurrences that have a change other than of zone.
	listed []bool
}

func newSummarizer(c *comparison) *summarizer {
	s := &summarizer{comparison: c, listed: make([]bool, len(c.pairs))}
	for _, pair := range c.zonal {
		s.tallies = append(s.tallies, newTally(c, pair))
	}
	return s
}

func (s *summarizer) add(n int32, change Change) {
	if change.Later != match.None && change.Change != "moved" {
		s.listed[change.Later] = true
	}
	for _, t := range s.tallies {
		t.file(n, change)
	}
}

func (s *summarizer) finish() (summary Summary) {
	s.itemFates(func(item fate) {
		switch {
		case item.earlier == match.None:
			summary.Added.add(s.after, item.later)
		case item.later == match.None:
			summary.Removed.add(s.before, item.earlier)
		default:
			summary.Changed.add(s.after, item.later)
		}
		for _, t := range s.tallies {
			t.count(item)
		}
	})
	for _, t := range s.tallies {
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

func isItem(t tree.Tree) func(int32) bool {
	items := derive.AreItems(t)
	return func(i int32) bool { return items[i] && t.Part(i).Aside == "" }
}

func (s *summarizer) itemFates(take func(fate)) {
	wasItem, isItem := isItem(s.before), isItem(s.after)
	kept := make([]bool, s.before.Len())
	for later := range s.upTo(s.after.Len()) {
		earlier := s.pairs[later]
		switch {
		case !isItem(later):
		case earlier == match.None || !wasItem(earlier):
			take(fate{earlier: match.None, later: later})
		default:
			kept[earlier] = true
			differs := s.listed[later] || s.differsByAssembly(later)
			if differs || s.isElsewhere(later, s.zonal) {
				take(fate{earlier, later, differs})
			}
		}
	}
	for i := range s.upTo(s.before.Len()) {
		if !kept[i] && wasItem(i) {
			take(fate{earlier: i, later: match.None})
		}
	}
}

// differsByAssembly is for what the list of changes says only of an assembly above.
func (c *comparison) differsByAssembly(i int32) bool {
	earlier, later := c.both(i)
	isCarried := c.carriers != nil && c.carriers[i] != match.None
	return isCarried || !sameNumber(earlier.Quantity, later.Quantity) || c.isElsewhere(i, c.systems)
}

func (c *comparison) isElsewhere(i int32, pairs []breakdownPair) bool {
	return slices.ContainsFunc(pairs, func(pair breakdownPair) bool {
		m := c.moveOf(i, pair)
		return !pair.areSame(m.from, m.to)
	})
}
