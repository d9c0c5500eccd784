package match

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/model"
)

// counter is what exporters add to an id, as in "PUMP_1" and "Ferry v13".
var counter = regexp.MustCompile(`[ _.-]+[vV]?\d+$`)

func wholeID(part *model.Definition) string { return part.ID }

func stemOfID(part *model.Definition) string { return counter.ReplaceAllString(part.ID, "") }

// earlierIDs has the later parts that are known to have been renamed.
type earlierIDs map[*model.Definition]string

// of is the id that a part of either model has in the earlier one.
func (e earlierIDs) of(part *model.Definition) string { return cmp.Or(e[part], part.ID) }

// ofComponents is the same for assemblies of the same parts, and empty for a leaf.
func (e earlierIDs) ofComponents(part *model.Definition) string {
	var ids []string
	for _, u := range part.Uses {
		ids = append(ids, e.of(u.Child)+"\x00")
	}
	slices.Sort(ids)
	return strings.Join(slices.Compact(ids), "")
}

type shapeTest func(a, b *model.Shape) bool

// renaming has the parts whose ids only one of two models has.
type renaming struct {
	gone, come []*model.Definition
	earlierIDs earlierIDs
}

// renamedParts gives the earlier ids of the later parts whose new ids can be told wherever their occurrences are,
// so that an item may be both renamed and moved. It takes both a like id and a like shape, or either in an export that renames most parts.
func renamedParts(before, after *side) earlierIDs {
	r := &renaming{gone: before.partsNotIn(after), come: after.partsNotIn(before), earlierIDs: earlierIDs{}}
	const fewest = 3
	mostRenamed := len(r.gone) >= fewest && 2*len(r.gone) > len(before.parts)
	sameMake := SameShape
	if mostRenamed {
		sameMake = func(_, _ *model.Shape) bool { return true }
	}
	r.byID(wholeID, stemOfID, sameMake)
	r.byID(stemOfID, wholeID, sameMake)
	if mostRenamed {
		r.byID(stemOfID, stemOfID, SameShape)
		r.byShape()
		r.byComponents()
	}
	return r.earlierIDs
}

func (s *side) partsNotIn(other *side) (parts []*model.Definition) {
	for _, d := range s.Head().Definitions {
		if d.Role == model.RolePart && other.parts[d.ID] == nil {
			parts = append(parts, d)
		}
	}
	return parts
}

func (r *renaming) byID(ofGone, ofCome func(*model.Definition) string, sameMake shapeTest) {
	byText := map[string][]*model.Definition{}
	for _, part := range r.gone {
		text := ofGone(part)
		byText[text] = append(byText[text], part)
	}
	r.settle(sameMake, func(part *model.Definition) []*model.Definition { return byText[ofCome(part)] })
}

func (r *renaming) byShape() {
	var sizes []point
	for i, part := range r.gone {
		if part.Shape != nil {
			sizes = append(sizes, point{sortedSize(part.Shape.Bounds), int32(i)})
		}
	}
	nearby := newPointTree(sizes)
	r.settle(SameShape, func(part *model.Definition) (alike []*model.Definition) {
		if part.Shape == nil {
			return nil
		}
		for _, n := range nearby.nearest(sortedSize(part.Shape.Bounds), 2, 2*noiseOf(part.Shape.Bounds)) {
			alike = append(alike, r.gone[n.occurrence])
		}
		return alike
	})
}

// byComponents finds the assemblies of the same parts, a level at a time from the leaves up.
func (r *renaming) byComponents() {
	const levels = 20
	components := func(part *model.Definition) string { return cmp.Or(r.earlierIDs.ofComponents(part), part.ID) }
	for range levels {
		left := len(r.come)
		r.byID(components, components, SameShape)
		if len(r.come) == left {
			return
		}
	}
}

// settle takes a new part for its one candidate, if that is no other's and is of the same make.
func (r *renaming) settle(sameMake shapeTest, candidatesOf func(*model.Definition) []*model.Definition) {
	suitors := map[*model.Definition][]*model.Definition{}
	for _, part := range r.come {
		if candidates := candidatesOf(part); len(candidates) == 1 {
			suitors[candidates[0]] = append(suitors[candidates[0]], part)
		}
	}
	r.gone = slices.DeleteFunc(r.gone, func(part *model.Definition) bool {
		later := suitors[part]
		if len(later) != 1 || (len(part.Uses) == 0) != (len(later[0].Uses) == 0) || !sameMake(part.Shape, later[0].Shape) {
			return false
		}
		r.earlierIDs[later[0]] = part.ID
		return true
	})
	r.come = slices.DeleteFunc(r.come, func(part *model.Definition) bool { return r.earlierIDs[part] != "" })
}
