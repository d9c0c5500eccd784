package zoning

import (
	"slices"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// maxGap, in millimetres, lets zones that are modelled to the faces of a bulkhead still adjoin.
const maxGap = 50

// compareZones finds siblings that overlap, and zones of one breakdown that adjoin. Two shapes are compared once, in their own coordinates.
func compareZones(m *model.Model, trees []*tree, rooms Rooms, tolerance float64) {
	s := &space{tolerance: tolerance, numbers: map[room]int32{}}
	var zones []*model.Definition
	for _, d := range m.Definitions {
		for _, t := range trees {
			if member, has := t.index[d]; has && t.rooms(int(member)) != nil {
				shape := t.Members[member].Shape
				s.add(m, room{shape, model.NoParent}, rooms[shape])
			}
			if len(zones) < len(s.rooms) {
				zones = append(zones, d)
			}
		}
	}
	listed := map[model.Adjacency]bool{}
	for i := range int32(len(zones)) {
		var others []int32
		s.near(solid.Grow(s.boxes[i], maxGap), func(other int32) {
			if other > i {
				others = append(others, other)
			}
		})
		slices.Sort(others)
		for _, other := range others {
			pair := model.Adjacency{A: zones[i], B: zones[other]}
			if s.compare(m, trees, pair, i, other) && !listed[pair] {
				listed[pair] = true
				m.Adjacencies = append(m.Adjacencies, pair)
			}
		}
	}
}

// memberWith finds a zone that has a given shape in the breakdown.
func (t *tree) memberWith(zone *model.Definition, shape *model.Shape) (member int32, ok bool) {
	member, ok = t.index[zone]
	return member, ok && t.Members[member].Shape == shape
}

// compare reports whether two rooms adjoin, and tells the breakdowns in which they do.
func (s *space) compare(m *model.Model, trees []*tree, pair model.Adjacency, a, b int32) (adjoin bool) {
	var apartIn []*tree
	var siblingsIn *tree
	for _, t := range trees {
		i, hasA := t.memberWith(pair.A, s.rooms[a].shape)
		j, hasB := t.memberWith(pair.B, s.rooms[b].shape)
		if !hasA || !hasB || t.within(i, j) || t.within(j, i) {
			continue
		}
		apartIn = append(apartIn, t)
		mine, theirs := t.Members[i].Parents, t.Members[j].Parents
		if len(mine)+len(theirs) == 0 || slices.ContainsFunc(mine, func(parent int32) bool { return slices.Contains(theirs, parent) }) {
			siblingsIn = t
		}
	}
	if len(apartIn) == 0 {
		return false
	}
	bodyA, bodyB := s.bodies[a], s.bodies[b]
	if bodyA.Overlaps(bodyB, bodyB.Bounds, model.NoMove, s.tolerance) {
		if siblingsIn != nil {
			m.Findings.Add(model.Warning, "zoning.overlap", pair.B.Source,
				"Zones %s and %s are siblings in %s, but overlap. What lies in the overlap is in both.", pair.A.ID, pair.B.ID, siblingsIn.title())
		}
		return false
	}
	// In a small model the gap shrinks with the zones, or all would adjoin all.
	size := min(bodyA.Bounds.Max.Sub(bodyA.Bounds.Min).Len(), bodyB.Bounds.Max.Sub(bodyB.Bounds.Min).Len())
	gap := max(s.tolerance, min(maxGap, size/50))
	if !bodyA.Faces(bodyB, gap) && !bodyB.Faces(bodyA, gap) {
		return false
	}
	for _, t := range apartIn {
		t.Adjacencies = append(t.Adjacencies, pair)
	}
	return true
}
