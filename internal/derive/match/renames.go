package match

import (
	"regexp"
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// counter is what exporters add to an id, as in "PUMP_1" and "Ferry v13".
var counter = regexp.MustCompile(`[ _.-]+[vV]?\d+$`)

func wholeID(part *model.Definition) string { return part.ID }

func stemOfID(part *model.Definition) string { return counter.ReplaceAllString(part.ID, "") }

// renaming has the parts whose ids only one of two models has.
type renaming struct {
	gone, come []*model.Definition
	earlierIDs map[*model.Definition]string
}

// renamedParts gives the earlier ids of the later parts whose new ids can be told wherever their occurrences are,
// so that an item may be both renamed and moved. A shape alone tells that only in an export that renames most parts.
func renamedParts(before, after *side) map[*model.Definition]string {
	r := &renaming{gone: before.partsNotIn(after), come: after.partsNotIn(before), earlierIDs: map[*model.Definition]string{}}
	const fewest = 3
	mostRenamed := len(r.gone) >= fewest && 2*len(r.gone) > len(before.parts)
	r.byID(wholeID, stemOfID)
	r.byID(stemOfID, wholeID)
	if mostRenamed {
		r.byID(stemOfID, stemOfID)
		r.byShape()
	}
	return r.earlierIDs
}

func (s *side) partsNotIn(other *side) (parts []*model.Definition) {
	for _, d := range s.Definitions {
		if d.Role == model.RolePart && other.parts[d.ID] == nil {
			parts = append(parts, d)
		}
	}
	return parts
}

func (r *renaming) byID(ofGone, ofCome func(*model.Definition) string) {
	byText := map[string][]*model.Definition{}
	for _, part := range r.gone {
		text := ofGone(part)
		byText[text] = append(byText[text], part)
	}
	r.settle(func(part *model.Definition) []*model.Definition { return byText[ofCome(part)] })
}

func (r *renaming) byShape() {
	var sizes []point
	for i, part := range r.gone {
		if part.Shape != nil {
			sizes = append(sizes, point{sortedSize(part.Shape.Bounds), int32(i)})
		}
	}
	tree := newPointTree(sizes)
	r.settle(func(part *model.Definition) (alike []*model.Definition) {
		if part.Shape == nil {
			return nil
		}
		for _, n := range tree.nearest(sortedSize(part.Shape.Bounds), 2, 2*noiseOf(part.Shape.Bounds)) {
			alike = append(alike, r.gone[n.occurrence])
		}
		return alike
	})
}

// settle takes a new part for its one candidate, if that is no other's and is of the same make.
func (r *renaming) settle(candidatesOf func(*model.Definition) []*model.Definition) {
	suitors := map[*model.Definition][]*model.Definition{}
	for _, part := range r.come {
		if candidates := candidatesOf(part); len(candidates) == 1 {
			suitors[candidates[0]] = append(suitors[candidates[0]], part)
		}
	}
	r.gone = slices.DeleteFunc(r.gone, func(part *model.Definition) bool {
		later := suitors[part]
		if len(later) != 1 || (len(part.Uses) == 0) != (len(later[0].Uses) == 0) || !SameShape(part.Shape, later[0].Shape) {
			return false
		}
		r.earlierIDs[later[0]] = part.ID
		return true
	})
	r.come = slices.DeleteFunc(r.come, func(part *model.Definition) bool { return r.earlierIDs[part] != "" })
}
