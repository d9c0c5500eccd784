package earclip

import (
	"cmp"
	"math"
	"slices"
)

// bridgeHoles joins the holes to the outer ring from left to right, so that each finds only joined ones on its left.
func (c *Clipper) bridgeHoles(ends, leftmost []int32) {
	if len(ends) == 1 {
		return
	}
	joined := make([]int32, ends[0], len(c.corners)+2*len(ends))
	for i := range joined {
		joined[i] = int32(i)
	}
	holes := leftmost[1:]
	slices.SortFunc(holes, func(a, b int32) int { return cmp.Compare(c.corners[a].at[0], c.corners[b].at[0]) })
	for _, hole := range holes {
		target := joined[0]
		if c.spend(len(joined) / 200) {
			target = c.visible(c.corners[hole].at, joined)
		}
		joined = append(joined, hole)
		for i := c.corners[hole].next; i != hole; i = c.corners[i].next {
			joined = append(joined, i)
		}
		c.bridge(target, hole)
		joined = append(joined, int32(len(c.corners)-2), int32(len(c.corners)-1))
	}
}

// visible finds a corner that can be seen from a point: an end of the first side on its left, or what hides that end.
func (c *Clipper) visible(from point, joined []int32) int32 {
	best, hit := int32(none), point{math.Inf(-1), from[1]}
	for _, i := range joined {
		a, b := c.corners[i].at, c.corners[c.corners[i].next].at
		if a[1] < from[1] || b[1] > from[1] || a[1] == b[1] {
			continue
		}
		if x := a[0] + (from[1]-a[1])*(b[0]-a[0])/(b[1]-a[1]); x <= from[0] && x > hit[0] {
			best, hit[0] = i, x
			if b[0] < a[0] {
				best = c.corners[i].next
			}
		}
	}
	if best == none {
		return slices.MinFunc(joined, func(a, b int32) int {
			return cmp.Compare(c.corners[a].at.minus(from).squared(), c.corners[b].at.minus(from).squared())
		})
	}
	end := c.corners[best].at
	within := [3]point{from, hit, end}
	if Turning(from, hit, end) < 0 {
		within = [3]point{from, end, hit}
	}
	leastSlope := math.Inf(1)
	for _, i := range joined {
		p := c.corners[i].at
		if p[0] < end[0] || p[0] > from[0] || !touches(&within, p) || !c.opensTowards(i, from) {
			continue
		}
		slope := math.Abs(p[1]-from[1]) / (from[0] - p[0] + 1e-300)
		if slope < leastSlope || slope == leastSlope && p[0] > c.corners[best].at[0] {
			best, leastSlope = i, slope
		}
	}
	return best
}

// opensTowards reports whether the inside of the polygon at a corner faces a point.
func (c *Clipper) opensTowards(i int32, p point) bool {
	before, at, after := c.corners[c.corners[i].prev].at, c.corners[i].at, c.corners[c.corners[i].next].at
	leftOfBefore, leftOfAfter := Turning(before, at, p) >= 0, Turning(at, after, p) >= 0
	if Turning(before, at, after) > 0 {
		return leftOfBefore && leftOfAfter
	}
	return leftOfBefore || leftOfAfter
}

// bridge makes the boundary go from a corner to a hole, round it and back.
func (c *Clipper) bridge(outer, hole int32) {
	holeAgain, outerAgain := int32(len(c.corners)), int32(len(c.corners)+1)
	c.corners = append(c.corners, c.corners[hole], c.corners[outer])
	all := c.corners
	all[all[hole].prev].next = holeAgain
	all[all[outer].next].prev = outerAgain
	if partner := all[outer].partner; partner != none {
		all[partner].partner = outerAgain
	}
	all[outer].next, all[hole].prev = hole, outer
	all[holeAgain].next, all[outerAgain].prev = outerAgain, holeAgain
	all[outer].partner, all[holeAgain].partner = holeAgain, outer
}
