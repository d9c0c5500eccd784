package zoning

import (
	"cmp"
	"math"
	"slices"

	"github.com/tidwall/rtree"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// gapBetween is the least distance between two boxes.
func gapBetween(a, b model.Box) float64 {
	var gap model.Vec
	for axis := range gap {
		gap[axis] = max(0, a.Min[axis]-b.Max[axis], b.Min[axis]-a.Max[axis])
	}
	return gap.Len()
}

// statedGap is the greatest distance that a constraint puts between the features.
func (p pairing) statedGap() (gap float64) {
	for _, constraint := range p.Constraints {
		if constraint.DistanceMM != nil {
			gap = max(gap, math.Abs(*constraint.DistanceMM))
		}
	}
	return gap
}

// farApart reports whether both occurrences would fit between them, over and above any distance stated.
func (p pairing) farApart(first, second int32) (gap float64, isFar bool) {
	a, b := p.model.Occurrences[first].Bounds, p.model.Occurrences[second].Bounds
	gap = gapBetween(a, b)
	return gap, a.Known && b.Known && gap > p.statedGap()+solid.Diagonal(a)+solid.Diagonal(b)
}

// touching pairs the occurrences whose boxes touch, where one of the two touches no other. It gives nil if shapes do not tell.
func (p pairing) touching(at *meeting) (joints [][2]int32) {
	// With more than so many to each, they lie in a heap, as unplaced parts do at the origin.
	const crowd = 8
	occurrences := p.model.Occurrences
	var index rtree.RTreeG[int32]
	for _, b := range at.related {
		box := occurrences[b].Bounds
		if !box.Known {
			return nil
		}
		index.Insert([2]float64(box.Min[:2]), [2]float64(box.Max[:2]), b)
	}
	partners := map[int32]int{}
	stated := p.statedGap()
	for _, a := range at.relating {
		box := occurrences[a].Bounds
		if !box.Known || len(joints) > crowd*(len(at.relating)+len(at.related)) {
			return nil
		}
		// A gasket or a shim may lie between.
		reach := stated + min(maxGap, solid.Diagonal(box)/20)
		around := solid.Grow(box, reach)
		index.Search([2]float64(around.Min[:2]), [2]float64(around.Max[:2]), func(_, _ [2]float64, b int32) bool {
			if gapBetween(box, occurrences[b].Bounds) <= reach {
				joints = append(joints, [2]int32{a, b})
				partners[a]++
				partners[b]++
			}
			return true
		})
	}
	joints = slices.DeleteFunc(joints, func(joint [2]int32) bool { return partners[joint[0]] > 1 && partners[joint[1]] > 1 })
	if len(joints) == 0 {
		return nil
	}
	slices.SortFunc(joints, func(x, y [2]int32) int { return int(cmp.Or(x[0]-y[0], x[1]-y[1])) })
	return joints
}
