package diff

import (
	"sort"
	"strconv"
	"strings"

	"github.com/zonegraph/zonegraph/model"
)

const unmatched = -1

func childrenOf(m *model.Model, parent int32) (children []int32) {
	end := int32(len(m.Occurrences))
	if parent != model.NoParent {
		end = m.Occurrences[parent].End
	}
	for i := parent + 1; i < end; i = m.Occurrences[i].End {
		children = append(children, i)
	}
	return children
}

// matchOccurrences gives for each later occurrence the earlier one that it is. Many exporters number
// usages afresh each time, so siblings are also matched by part and tag; a tag outranks such a number.
func matchOccurrences(before, after *model.Model) []int32 {
	was := make([]int32, len(after.Occurrences))
	for i := range was {
		was[i] = unmatched
	}
	var match func(old, later int32)
	match = func(old, later int32) {
		oldChildren, children := childrenOf(before, old), childrenOf(after, later)
		taken := map[int32]bool{}
		for _, identity := range []func(o *model.Occurrence) string{
			func(o *model.Occurrence) string { return o.Key() + "\x00" + o.Tag() },
			func(o *model.Occurrence) string { return usageID(o) + "\x00" + o.Part.ID + "\x00" + o.Tag() },
			func(o *model.Occurrence) string { return o.Part.ID + "\x00" + o.Tag() },
			(*model.Occurrence).Key,
		} {
			if len(taken) == min(len(oldChildren), len(children)) {
				break
			}
			waiting := map[string][]int32{}
			for _, i := range oldChildren {
				if key := identity(&before.Occurrences[i]); !taken[i] {
					waiting[key] = append(waiting[key], i)
				}
			}
			for _, i := range children {
				if key := identity(&after.Occurrences[i]); was[i] == unmatched && len(waiting[key]) > 0 {
					was[i], waiting[key], taken[waiting[key][0]] = waiting[key][0], waiting[key][1:], true
				}
			}
		}
		for _, i := range children {
			if was[i] != unmatched && !after.Occurrences[i].Leaf() {
				match(was[i], i)
			}
		}
	}
	match(model.NoParent, model.NoParent)
	return was
}

func usageID(o *model.Occurrence) string {
	if o.Usage == nil {
		return ""
	}
	return o.Usage.ID
}

func itemChange(o *model.Occurrence, what, breakdown, before, after string) Change {
	return Change{"item", what, breakdown, o.Key(), o.Part.ID, o.Part.Name, o.Tag(), before, after}
}

func amount(o *model.Occurrence) string {
	return strings.TrimSpace(strconv.FormatFloat(o.Quantity, 'g', 12, 64) + " " + o.Unit())
}

func itemChanges(before, after *model.Model, was []int32) (changes []Change) {
	kept := make([]bool, len(before.Occurrences))
	for i, old := range was {
		o := &after.Occurrences[i]
		if old == unmatched {
			changes = append(changes, itemChange(o, "added", "", "", amount(o)))
			continue
		}
		if kept[old] = true; amount(o) != amount(&before.Occurrences[old]) {
			changes = append(changes, itemChange(o, "quantity", "", amount(&before.Occurrences[old]), amount(o)))
		}
	}
	for i := range before.Occurrences {
		if o := &before.Occurrences[i]; !kept[i] {
			changes = append(changes, itemChange(o, "removed", "", amount(o), ""))
		}
	}
	return changes
}

func zonesOf(b *model.Breakdown, occurrence int32) string {
	var members []int32
	for i := sort.Search(len(b.Locations), func(i int) bool { return b.Locations[i].Occurrence >= occurrence }); i < len(b.Locations) && b.Locations[i].Occurrence == occurrence; i++ {
		members = append(members, b.Locations[i].Member)
	}
	return idsOf(b, members)
}

// moves lists the items that are now directly in other zones. One whose zone moved with it has not moved.
func moves(m *model.Model, was []int32, before, after *model.Breakdown) (changes []Change) {
	for i, old := range was {
		if old == unmatched {
			continue
		}
		if from, to := zonesOf(before, old), zonesOf(after, int32(i)); from != to {
			changes = append(changes, itemChange(&m.Occurrences[i], "moved", after.ID(), from, to))
		}
	}
	return changes
}
