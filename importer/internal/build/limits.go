package build

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/model"
)

// limits is a zone's limits in millimetres: the least x, y and z, then the greatest.
type limits struct {
	mm    [6]float64
	given [6]bool
}

// readLimits takes each pair in either order, since ships differ on which side is plus.
func readLimits(listed [6]*draft.Limit, frames model.Frames) (l limits, err error) {
	for i, limit := range listed {
		if limit == nil {
			continue
		}
		l.given[i] = true
		l.mm[i], err = position(limit, frames)
		if err != nil {
			return limits{}, err
		}
	}
	for low := range 3 {
		high := low + 3
		if l.given[low] && l.given[high] && l.mm[low] > l.mm[high] {
			l.mm[low], l.mm[high] = l.mm[high], l.mm[low]
		}
	}
	return l, nil
}

func limitsOf(box model.Box) (l limits) {
	for i, mm := range box.Numbers() {
		l.mm[i] = mm
		l.given[i] = true
	}
	return l
}

func (l limits) none() bool { return l.given == [6]bool{} }

// missing names the limits that are not given.
func (l limits) missing() (names []string) {
	for i, given := range l.given {
		if !given {
			names = append(names, draft.LimitNames[i])
		}
	}
	return names
}

// or takes the missing limits from others.
func (l limits) or(others limits) limits {
	for i, given := range l.given {
		if !given {
			l.mm[i] = others.mm[i]
			l.given[i] = others.given[i]
		}
	}
	return l
}

func (l limits) box() (model.Box, error) {
	if missing := l.missing(); missing != nil {
		return model.Box{}, fmt.Errorf("it lacks %s, and neither a parent nor any shape in the model supplies that",
			strings.Join(missing, ", "))
	}
	for low := range 3 {
		if l.mm[low] == l.mm[low+3] {
			return model.Box{}, errors.New("two opposite limits are the same")
		}
		if l.mm[low] > l.mm[low+3] {
			return model.Box{}, fmt.Errorf("its %s, %.10g mm, is beyond its %s, %.10g mm",
				draft.LimitNames[low], l.mm[low], draft.LimitNames[low+3], l.mm[low+3])
		}
	}
	return model.Box{Min: model.Vec(l.mm[:3]), Max: model.Vec(l.mm[3:]), Known: true}, nil
}

// farthestFrom finds the given limit that differs most from a box.
func (l limits) farthestFrom(box model.Box) (index int, mm float64) {
	for i, side := range box.Numbers() {
		if off := math.Abs(l.mm[i] - side); l.given[i] && off > mm {
			index = i
			mm = off
		}
	}
	return index, mm
}

// surroundings supplies the limits that a row leaves out.
type surroundings struct {
	// listed has the limits of each zone's first row with any, and members each zone's index, in each breakdown version.
	listed  map[zoneInPlan]limits
	members map[zoneInPlan]int32
	// shaped has the zones that have a shape from elsewhere, and extent the box of all that the model holds.
	shaped map[zoneInPlan]model.Box
	extent model.Box
}

type zoneInPlan struct {
	zone *model.Definition
	plan *plan
}

// newSurroundings takes each row's own limits. It must be called before any of them becomes a shape.
func newSurroundings(m *model.Model, plans *planSet, zones []listedZone, own []limits, tolerance float64) *surroundings {
	s := &surroundings{listed: map[zoneInPlan]limits{}, members: map[zoneInPlan]int32{}, shaped: map[zoneInPlan]model.Box{}}
	indexed := map[*plan]bool{}
	for i, z := range zones {
		key := zoneInPlan{z.zone, z.plan}
		if s.listed[key].none() {
			s.listed[key] = own[i]
		}
		if box, err := own[i].box(); err == nil {
			s.extent = s.extent.Union(box)
		}
		if !indexed[z.plan] {
			indexed[z.plan] = true
			for index, member := range z.plan.Members {
				s.members[zoneInPlan{member.Element, z.plan}] = int32(index)
			}
		}
	}
	for _, p := range plans.finished {
		for _, member := range p.Members {
			if box := plans.boundsIn(p, member.Element); box.Known && draft.IsZone(member.Element) {
				s.shaped[zoneInPlan{member.Element, p}] = box
				s.extent = s.extent.Union(box)
			}
		}
	}
	for i := range m.Occurrences {
		s.extent = s.extent.Union(withRoom(m.Occurrences[i].Bounds, tolerance))
	}
	return s
}

// withRoom thickens a box that is flat, so that a plate or a point at the edge of the model still reaches into a zone that is open there.
func withRoom(box model.Box, tolerance float64) model.Box {
	for axis := range 3 {
		if box.Max[axis]-box.Min[axis] < 4*tolerance {
			box.Min[axis] -= 2 * tolerance
			box.Max[axis] += 2 * tolerance
		}
	}
	return box
}

// complete fills in a row's limits from its ancestors and then from the model.
// Exact is false if any is only the side of a box around something.
func (s *surroundings) complete(z listedZone, own limits) (all limits, exact bool) {
	all = own
	member := &z.plan.Members[s.members[zoneInPlan{z.zone, z.plan}]]
	for all.missing() != nil && len(member.Parents) > 0 {
		member = &z.plan.Members[member.Parents[0]]
		if box, isShaped := s.shaped[zoneInPlan{member.Element, z.plan}]; isShaped {
			return all.or(limitsOf(box)), false
		}
		all = all.or(s.listed[zoneInPlan{member.Element, z.plan}])
	}
	return all.or(limitsOf(s.extent)), all.missing() == nil
}
