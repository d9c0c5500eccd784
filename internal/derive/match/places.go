package match

import (
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// crowd is the most occurrences at one point that are compared.
const crowd = 64

// reachAt is how far apart two exports may put a point.
func reachAt(place model.Vec) float64 { return 2 * max(Noise, 2e-6*place.Len()) }

// locator gives a point for an occurrence, if it has one.
type locator func(s *side, occurrence int32) (model.Vec, bool)

func placement(s *side, i int32) (model.Vec, bool) {
	return placementOf(s.At(i)).Origin, true
}

// ownCentre is the middle of an occurrence's own shape, or else its origin, in its parent's coordinates.
func ownCentre(s *side, i int32) (model.Vec, bool) {
	o := s.At(i)
	p := placementOf(o)
	if o.Part.Shape == nil {
		return p.Origin, true
	}
	return p.Point(Centre(o.Part.Shape.Bounds)), true
}

func worldCentre(s *side, i int32) (model.Vec, bool) {
	return Centre(s.At(i).Bounds), s.At(i).Bounds.Known
}

// worldOrigin leaves out the origin itself, where all that has no place is.
func worldOrigin(s *side, i int32) (model.Vec, bool) {
	origin := s.World(i).Origin
	return origin, origin != model.Vec{}
}

func (s *side) locate(occurrences []int32, at locator) (points []point) {
	for _, i := range occurrences {
		if place, ok := at(s, i); ok {
			points = append(points, point{place, i})
		}
	}
	return points
}

// hasPlace is false for an occurrence of which the input does not say where it is.
func hasPlace(o *model.Occurrence) bool {
	return o.Bounds.Known || placementOf(o).Origin != model.Vec{}
}

// mayShareAPlace lets an item keep its identity under a new tag, but only at a place that the input really gives.
func mayShareAPlace(m *matcher, a, b *model.Occurrence) bool {
	return labelsAgree(m, a, b) || hasPlace(a) && hasPlace(b)
}

// samePlace pairs two occurrences of a kind that are at one point and pass the tests, unless another fits either as well.
func samePlace(kindOf kind[string], at locator, tests ...test) rule {
	tests = append(tests, mayShareAPlace)
	return func(m *matcher, earlier, later []int32) {
		for _, g := range groups(m, earlier, later, kindOf) {
			m.pairAtSamePlace(m.before.locate(g.earlier, at), m.after.locate(g.later, at), tests)
		}
	}
}

func (m *matcher) pairAtSamePlace(earlier, later []point, tests []test) {
	nearby := newPointTree(earlier)
	var chosen [][2]int32
	suitors := map[int32]int{}
	for _, p := range later {
		neighbours := nearby.nearest(p.place, crowd, reachAt(p.place))
		var fitting []int32
		for _, n := range neighbours {
			if m.passes(tests, n.occurrence, p.occurrence) {
				fitting = append(fitting, n.occurrence)
				suitors[n.occurrence]++
			}
		}
		if len(fitting) == 1 && len(neighbours) < crowd {
			chosen = append(chosen, [2]int32{fitting[0], p.occurrence})
		}
	}
	for _, pair := range chosen {
		if suitors[pair[0]] == 1 {
			m.pair(pair[0], pair[1])
		}
	}
}

// nearest pairs occurrences of a kind that have moved: all by the same step, or each to a place that is clearly its nearest.
func nearest(kindOf kind[string], tests ...test) rule {
	tests = append(tests, labelsAgree)
	return func(m *matcher, earlier, later []int32) {
		const rounds = 4
		for _, g := range groups(m, earlier, later, kindOf) {
			// One that has only gone to another assembly must not be taken for a newcomer to this one.
			g.earlier = slices.DeleteFunc(g.earlier, func(i int32) bool { return m.standsIn(m.after, m.before.At(i)) })
			g.later = slices.DeleteFunc(g.later, func(i int32) bool { return m.standsIn(m.before, m.after.At(i)) })
			if m.pairShifted(m.before.locate(g.earlier, ownCentre), m.after.locate(g.later, ownCentre), tests) {
				continue
			}
			for range rounds {
				g.earlier, g.later = m.before.free(g.earlier), m.after.free(g.later)
				m.pairNearest(m.before.locate(g.earlier, ownCentre), m.after.locate(g.later, ownCentre), tests)
			}
		}
	}
}

// standsIn reports whether a side has an unmatched occurrence of the same part at the same place in the world as another side's.
func (m *matcher) standsIn(s *side, o *model.Occurrence) bool {
	if !o.Bounds.Known {
		return false
	}
	if s.places == nil {
		s.places = map[string]pointTree{}
		s.byPart = map[string][]int32{}
		for _, i := range s.allFree(func(*model.Occurrence) bool { return true }) {
			id := m.earlierIDs.of(s.Part(i))
			s.byPart[id] = append(s.byPart[id], i)
		}
	}
	id := m.earlierIDs.of(o.Part)
	if _, indexed := s.places[id]; !indexed {
		s.places[id] = newPointTree(s.locate(s.byPart[id], worldCentre))
	}
	centre := Centre(o.Bounds)
	return slices.ContainsFunc(s.places[id].nearest(centre, crowd, reachAt(centre)), func(n neighbour) bool {
		return s.partners[n.occurrence] == None && sameBox(m, o, s.At(n.occurrence))
	})
}

// pairShifted pairs all or none. A row of bolts that moved by more than half its pitch would otherwise be paired with its neighbours.
func (m *matcher) pairShifted(earlier, later []point, tests []test) (paired bool) {
	if len(earlier) != len(later) || len(later) == 0 {
		return false
	}
	step := mean(later).Sub(mean(earlier))
	nearby := newPointTree(earlier)
	partners := make([]int32, len(later))
	taken := make(map[int32]bool, len(later))
	for i, p := range later {
		found := nearby.nearest(p.place.Sub(step), 2, 2*Noise)
		if len(found) != 1 || taken[found[0].occurrence] || !m.passes(tests, found[0].occurrence, p.occurrence) {
			return false
		}
		partners[i] = found[0].occurrence
		taken[partners[i]] = true
	}
	for i, p := range later {
		m.pair(partners[i], p.occurrence)
	}
	return true
}

func mean(points []point) (sum model.Vec) {
	for _, p := range points {
		sum = sum.Add(p.place)
	}
	return sum.Scale(1 / float64(len(points)))
}

func (m *matcher) pairNearest(earlier, later []point, tests []test) {
	earlierTree, laterTree := newPointTree(earlier), newPointTree(later)
	for _, p := range later {
		partner, ok := earlierTree.clearlyNearest(p.place)
		if !ok {
			continue
		}
		back, ok := laterTree.clearlyNearest(partner.place)
		if ok && back.occurrence == p.occurrence && m.passes(tests, partner.occurrence, p.occurrence) {
			m.pair(partner.occurrence, p.occurrence)
		}
	}
}
