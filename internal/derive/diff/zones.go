package diff

import (
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/derive/match"
	"github.com/zonegraph/zonegraph/internal/text/natural"
	"github.com/zonegraph/zonegraph/model"
)

type breakdownPair struct {
	before, after *model.Breakdown
	// laterIDs has the earlier members that are not to be looked for under their own id.
	laterIDs map[*model.Definition]string
}

func currentOf(m *model.Model, kind model.BreakdownKind) []*model.Breakdown {
	return slices.DeleteFunc(slices.Clone(m.Breakdowns), func(b *model.Breakdown) bool { return b.Kind != kind || !b.Current })
}

// pairBreakdowns matches by id. One that only one side has is paired with an empty one.
func pairBreakdowns(before, after *model.Model, kind model.BreakdownKind) (pairs []breakdownPair) {
	left := currentOf(before, kind)
	for _, b := range currentOf(after, kind) {
		earlier := &model.Breakdown{Definition: b.Definition}
		i := slices.IndexFunc(left, func(other *model.Breakdown) bool { return other.ID() == b.ID() })
		if i >= 0 {
			earlier = left[i]
			left = slices.Delete(left, i, i+1)
		}
		pairs = append(pairs, pairOf(earlier, b))
	}
	for _, b := range left {
		pairs = append(pairs, pairOf(b, &model.Breakdown{Definition: b.Definition}))
	}
	return pairs
}

func idsOf(b *model.Breakdown, members []int32) string { return joinIDs(b, members, ownID) }

func joinIDs(b *model.Breakdown, members []int32, idOf func(*model.Definition) string) string {
	if len(members) == 1 {
		return idOf(b.Members[members[0]].Element)
	}
	ids := make([]string, len(members))
	for i, member := range members {
		ids[i] = idOf(b.Members[member].Element)
	}
	slices.SortFunc(ids, natural.Compare)
	return strings.Join(slices.Compact(ids), ", ")
}

// zoneChanges matches zones by GUID or else by product id, so that a new version of a zone is the same zone.
func zoneChanges(pair breakdownPair) (changes []Change) {
	before, after := pair.before, pair.after
	change := func(what string, zone *model.Definition, from, to string) {
		changes = append(changes, Change{
			Kind: "zone", Change: what, Breakdown: after.ID(), Key: zone.Key, ID: zone.ID, Name: zone.Name, Before: from, After: to,
			Earlier: match.None, Later: match.None,
		})
	}
	left := map[string][]model.Member{}
	for _, member := range before.Members {
		id := pair.laterID(member.Element)
		left[id] = append(left[id], member)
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
		if old.Element.ID != zone.ID {
			change("renamed", zone, idAndName(old.Element), idAndName(zone))
		} else if old.Element.Name != zone.Name {
			change("renamed", zone, old.Element.Name, zone.Name)
		}
		if !pair.areSame(old.Parents, member.Parents) {
			change("moved", zone, idsOf(before, old.Parents), parents)
		}
		for _, d := range zoneDifferences(old, member) {
			change(d.what, zone, d.before, d.after)
			changes[len(changes)-1].Detail = d.detail
		}
	}
	for _, member := range before.Members {
		id := pair.laterID(member.Element)
		waiting := left[id]
		if len(waiting) > 0 && waiting[0].Element == member.Element {
			left[id] = waiting[1:]
			change("removed", member.Element, idsOf(before, member.Parents), "")
		}
	}
	return changes
}

func zoneDifferences(earlier, later model.Member) (found []difference) {
	a, b := earlier.Shape, later.Shape
	same := a == b
	if a != nil && b != nil {
		same = match.SameBox(a.Bounds, b.Bounds) && match.SameVolume(a, b) && !centroidMoved(a.Centroid, b.Centroid, a, b)
	}
	if !same {
		found = append(found, difference{what: "reshaped", before: describeLimits(a), after: describeLimits(b)})
	}
	return append(found, propertyDifferences(earlier.Element.Properties, later.Element.Properties)...)
}

func describeLimits(shape *model.Shape) string {
	if shape == nil {
		return "no shape"
	}
	var ranges []string
	for axis, name := range []string{"x", "y", "z"} {
		ranges = append(ranges, name+" "+formatMM(shape.Bounds.Min[axis])+" to "+formatMM(shape.Bounds.Max[axis]))
	}
	return withVolume(strings.Join(ranges, ", ")+" mm", shape)
}
