package zoning

import (
	"context"
	"slices"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// maxGap, in millimetres, lets zones that are modelled to the faces of a bulkhead still adjoin.
const maxGap = 50

// A zone is crowded if its box meets more than mostNear others, as a deck's does. If there are more than mostCrowded such zones,
// they lie in a heap, and are not compared with each other.
const (
	mostNear    = 500
	mostCrowded = 1000
)

// compareZones finds siblings that overlap, and zones of one breakdown that adjoin. Two shapes are compared once, in their own coordinates.
func compareZones(ctx context.Context, m *model.Model, trees []*tree, rooms Rooms, tolerance float64) error {
	s := &space{tolerance: tolerance, numbers: map[room]int32{}}
	var zones []*model.Definition
	treesOf := map[*model.Definition][]*tree{}
	for _, t := range trees {
		for _, member := range t.Members {
			treesOf[member.Element] = append(treesOf[member.Element], t)
		}
	}
	for _, d := range m.Definitions {
		for _, t := range treesOf[d] {
			shape := t.Members[t.index[d]].Shape
			if shape != nil && d.Role == model.RoleZone {
				s.add(m, room{shape, model.NoParent}, rooms[shape])
			}
			if len(zones) < len(s.rooms) {
				zones = append(zones, d)
			}
		}
	}
	listed := map[model.Adjacency]bool{}
	for i, others := range s.neighbours(zones, &m.Findings) {
		if err := ctx.Err(); err != nil {
			return err
		}
		slices.Sort(others)
		for _, other := range others {
			pair := model.Adjacency{A: zones[i], B: zones[other]}
			if s.compare(m, treesOf[pair.A], pair, int32(i), other) && !listed[pair] {
				listed[pair] = true
				m.Adjacencies = append(m.Adjacencies, pair)
			}
		}
	}
	return nil
}

// neighbours lists for each room the later ones that are near it.
func (s *space) neighbours(zones []*model.Definition, findings *model.Findings) [][]int32 {
	near := make([][]int32, len(s.rooms))
	isCrowded := make([]bool, len(s.rooms))
	var crowded, found []int32
	for i := range int32(len(near)) {
		found = found[:0]
		s.near(solid.Grow(s.boxes[i], maxGap), func(other int32) bool {
			found = append(found, other)
			return len(found) <= mostNear
		})
		if len(found) > mostNear {
			isCrowded[i] = true
			crowded = append(crowded, i)
			continue
		}
		for _, other := range found {
			if other > i {
				near[i] = append(near[i], other)
			} else if isCrowded[other] {
				near[other] = append(near[other], i)
			}
		}
	}
	if len(crowded) > mostCrowded {
		first := zones[crowded[0]]
		findings.Add(model.Warning, "zoning.crowded", first.Source,
			"%s is one of %d zones whose boxes each meet more than %d others. They were not compared with each other, so it is not "+
				"known which of them overlap or adjoin. Check their limits and units.", first.ID, len(crowded), mostNear)
		return near
	}
	for _, i := range crowded {
		s.near(solid.Grow(s.boxes[i], maxGap), func(other int32) bool {
			if other > i && isCrowded[other] {
				near[i] = append(near[i], other)
			}
			return true
		})
	}
	return near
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
