package zoning

import (
	"slices"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// maxGap, in millimetres, lets zones that are modelled to the faces of a bulkhead still adjoin.
const maxGap = 50

// compareZones finds siblings that overlap, and zones of one breakdown that adjoin.
func (s *space) compareZones(m *model.Model, trees []*tree) {
	for i, zone := range s.zones {
		var others []int32
		s.near(solid.Grow(s.bodies[i].Bounds, maxGap), func(other int32) {
			if int(other) > i {
				others = append(others, other)
			}
		})
		slices.Sort(others)
		for _, other := range others {
			s.compare(m, trees, zone, s.zones[other], s.bodies[i], s.bodies[other])
		}
	}
}

func (s *space) compare(m *model.Model, trees []*tree, a, b *model.Definition, bodyA, bodyB *solid.Body) {
	var apart bool
	var siblingsIn *tree
	for _, t := range trees {
		if !t.has(a) || !t.has(b) {
			continue
		}
		i, j := t.index[a], t.index[b]
		apart = apart || !t.within(i, j) && !t.within(j, i)
		mine, theirs := t.Members[i].Parents, t.Members[j].Parents
		if len(mine)+len(theirs) == 0 || slices.ContainsFunc(mine, func(parent int32) bool { return slices.Contains(theirs, parent) }) {
			siblingsIn = t
		}
	}
	if !apart {
		return
	}
	if bodyA.Overlaps(bodyB, bodyB.Bounds, model.NoMove, s.tolerance) {
		if siblingsIn != nil {
			m.Findings.Add(model.Warning, "zoning.overlap", b.Source,
				"Zones %s and %s are siblings in %s, but overlap. What lies in the overlap is in both.", a.ID, b.ID, siblingsIn.title())
		}
		return
	}
	// In a small model the gap shrinks with the zones, or all would adjoin all.
	size := min(bodyA.Bounds.Max.Sub(bodyA.Bounds.Min).Len(), bodyB.Bounds.Max.Sub(bodyB.Bounds.Min).Len())
	if gap := max(s.tolerance, min(maxGap, size/50)); bodyA.Faces(bodyB, gap) || bodyB.Faces(bodyA, gap) {
		m.Adjacencies = append(m.Adjacencies, model.Adjacency{A: a, B: b})
	}
}
