package colours

import (
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/present/answer"
)

// Several is the class of what lies in more than one group.
const Several = "in several"

// Groups are the elements of a breakdown that give their colours to all within them.
type Groups struct {
	members *answer.Members
	// list has those of the finest level, and then any above it that hold items of their own.
	list   []*answer.Member
	finest int
	// names tells groups apart, even if their titles do not.
	names map[string]string
}

// Group takes the finest level of a breakdown that has few enough elements. Rooms, which breakdowns of zones share, are no level
// unless nothing else divides the ship.
func Group(members *answer.Members, isZonal bool) Groups {
	level := members.Children[""]
	var above []*answer.Member
	hasChildren := func(m *answer.Member) bool { return len(members.Children[m.Key]) > 0 }
	for {
		var finer, holders []*answer.Member
		for _, group := range level {
			children := members.Children[group.Key]
			if len(children) == 0 || isZonal && len(level) > 1 && !slices.ContainsFunc(children, hasChildren) {
				children = []*answer.Member{group}
			} else if group.DirectItems > 0 {
				holders = append(holders, group)
			}
			finer = append(finer, children...)
		}
		if slices.Equal(finer, level) || len(level) > 1 && len(finer)+len(above)+len(holders) > MostClasses {
			break
		}
		level = finer
		above = append(above, holders...)
	}
	g := Groups{members: members, list: slices.Concat(level, above), finest: len(level), names: map[string]string{}}
	taken := map[string]bool{Several: true, "": true}
	for _, group := range g.list {
		if g.names[group.Key] != "" {
			continue
		}
		name := group.Title()
		if taken[name] {
			name += " (" + group.Key + ")"
		}
		taken[name] = true
		g.names[group.Key] = name
	}
	return g
}

// Paint colours values whose classes are the groups.
func (g Groups) Paint(title string, values []Value) Colouring {
	var names []string
	for _, group := range g.list {
		names = append(names, g.names[group.Key])
	}
	return ByName(title, names, values)
}

// Of gives the value of a thing that is in some elements, which may be of other breakdowns too.
func (g Groups) Of(key string, elements []string) Value {
	var names []string
	for _, element := range elements {
		around := g.members.Around(element)
		if i := slices.IndexFunc(around, func(key string) bool { return g.names[key] != "" }); i >= 0 {
			names = append(names, g.names[around[i]])
		}
	}
	return among(key, names)
}

func among(key string, names []string) Value {
	slices.Sort(names)
	names = slices.Compact(names)
	if len(names) > 1 {
		return Value{Key: key, Class: Several, Text: strings.Join(names, ", ")}
	}
	return Value{Key: key, Class: strings.Join(names, "")}
}

// OfZone gives the value of a zone of another breakdown. It goes by the zone itself if both have it, else by its subzones, and else by
// its box, which it then reports.
func (g Groups) OfZone(key string, own *answer.Members) (value Value, byBox bool) {
	value = g.Of(key, []string{key})
	if value.Class != "" {
		return value, false
	}
	var names []string
	var visit func(zone *answer.Member)
	visit = func(zone *answer.Member) {
		inner := own.Children[zone.Key]
		switch shared := g.Of(key, []string{zone.Key}); {
		case shared.Class != "":
			names = append(names, shared.Class)
		case len(inner) == 0 && g.members.ByKey[zone.Key] == nil:
			reached := g.reachedBy(zone.BBoxMM)
			names = append(names, reached...)
			byBox = byBox || len(reached) > 0
		default:
			for _, each := range inner {
				visit(each)
			}
		}
	}
	if zone := own.ByKey[key]; zone != nil {
		visit(zone)
	}
	return among(key, names), byBox
}

// reachedBy names the groups that have more than a sliver of a box. A group that is divided reaches only as far as its subzones do.
func (g Groups) reachedBy(box []float64) (names []string) {
	var reaches func(zone *answer.Member) bool
	reaches = func(zone *answer.Member) bool {
		inner := g.members.Children[zone.Key]
		hasBox := func(m *answer.Member) bool { return len(m.BBoxMM) == 6 }
		return overlaps(box, zone.BBoxMM) && (!slices.ContainsFunc(inner, hasBox) || slices.ContainsFunc(inner, reaches))
	}
	for _, group := range g.list[:g.finest] {
		if reaches(group) {
			names = append(names, g.names[group.Key])
		}
	}
	return names
}

func overlaps(a, b []float64) bool {
	const sliver = 0.02
	if len(a) != 6 || len(b) != 6 {
		return false
	}
	for axis := range 3 {
		smaller := min(a[axis+3]-a[axis], b[axis+3]-b[axis])
		if min(a[axis+3], b[axis+3])-max(a[axis], b[axis]) <= sliver*smaller {
			return false
		}
	}
	return true
}
