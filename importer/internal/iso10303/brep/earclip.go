package brep

import (
	"container/heap"
	"math"
	"slices"
)

// clipper triangulates a polygon with holes by cutting off ears, the shortest cut first.
//
// It never gives up. Where a polygon crosses itself, as a coarse one may in a narrow place, some triangles come out
// reversed, but the sum of them all is still the polygon, so the mesh stays closed and its volume right.
type clipper struct {
	*triangulation
	corners []corner
	ears    ears
	// blockers lists, cell by cell, the corners that are not convex, since only they can lie within an ear.
	blockers []int32
	cellEnds []int32
	area     extent
	cells    [2]int
	// zipping lets any nearly flat corner be cut off, which suits a sliver whose two sides cross each other.
	zipping bool
}

// corner is a place in the polygon. The nodes at the ends of a bridge to a hole have two.
type corner struct {
	at         uv
	node       int32
	prev, next int32
	// beyond is the half-edge on the other side of the side that starts here, once there is one.
	beyond int32
	// partner is the corner that starts the other side of a bridge.
	partner int32
	// version rises when a neighbour changes, and is negative once the corner is cut off.
	version int32
}

// triangulate covers the rings whose nodes end at the given numbers. The first is the outer one.
// It reports whether they cross, so that some triangles lie outside them.
func (c *clipper) triangulate(t *triangulation, ends []int32) (tangled bool) {
	reversed := c.clip(t, ends, false)
	if reversed < 1e-7 {
		return false
	}
	if c.clip(t, ends, true) > reversed {
		c.clip(t, ends, false)
	}
	return true
}

// clip gives the area of the reversed triangles, as a share of the rectangle that holds them all.
func (c *clipper) clip(t *triangulation, ends []int32, zipping bool) (reversed float64) {
	c.triangulation, c.zipping = t, zipping
	c.corners, t.halves = c.corners[:0], t.halves[:0]
	var leftmost []int32
	start := int32(0)
	for _, end := range ends {
		left := start
		for n := start; n < end; n++ {
			c.corners = append(c.corners, corner{at: t.places[n], node: n, prev: n - 1, next: n + 1, beyond: none, partner: none})
			if t.places[n][0] < t.places[left][0] {
				left = n
			}
		}
		c.corners[start].prev, c.corners[end-1].next = end-1, start
		leftmost = append(leftmost, left)
		start = end
	}
	c.bridgeHoles(ends, leftmost)
	c.indexBlockers()
	c.cutEars()
	for h := 0; h < len(t.halves); h += 3 {
		reversed -= min(turning(t.places[t.halves[h].from], t.places[t.halves[h+1].from], t.places[t.halves[h+2].from]), 0) / 2
	}
	return reversed / (c.area.size()[0]*c.area.size()[1] + 1e-300)
}

// flatness is the sine of an angle that counts as none.
const flatness = 1e-9

func (c *clipper) convex(i int32) bool {
	before, at, after := c.corners[c.corners[i].prev].at, c.corners[i].at, c.corners[c.corners[i].next].at
	area := turning(before, at, after)
	return area > 0 && area*area > flatness*flatness*before.minus(at).squared()*after.minus(at).squared()
}

func (c *clipper) zips(i int32) bool {
	if !c.zipping {
		return false
	}
	before, at, after := c.corners[c.corners[i].prev].at, c.corners[i].at, c.corners[c.corners[i].next].at
	longest := max(before.minus(at).squared(), after.minus(at).squared(), before.minus(after).squared())
	return math.Abs(turning(before, at, after)) < 0.2*longest
}

// touches reports whether an anticlockwise triangle holds a point, or has it on a side.
func touches(triangle *[3]uv, p uv) bool {
	for i, a := range triangle {
		b := triangle[(i+1)%3]
		if turning(a, b, p) < -flatness*b.minus(a).squared() {
			return false
		}
	}
	return true
}

func (c *clipper) cellOf(p uv) (cell [2]int) {
	for axis := range 2 {
		share := (p[axis] - c.area.low[axis]) / (c.area.high[axis] - c.area.low[axis] + 1e-300)
		cell[axis] = min(max(int(share*float64(c.cells[axis])), 0), c.cells[axis]-1)
	}
	return cell
}

func (c *clipper) indexBlockers() {
	c.area, c.blockers = noExtent(), c.blockers[:0]
	for i := range c.corners {
		c.area.add(c.corners[i].at)
		if !c.convex(int32(i)) {
			c.blockers = append(c.blockers, int32(i))
		}
	}
	count := len(c.blockers)/16 + 1
	size := c.area.size()
	c.cells[0] = min(max(int(math.Sqrt(float64(count)*min(size[0]/(size[1]+1e-300), 1e9))), 1), count)
	c.cells[1] = count / c.cells[0]
	number := func(i int32) int {
		cell := c.cellOf(c.corners[i].at)
		return cell[1]*c.cells[0] + cell[0]
	}
	c.cellEnds = append(c.cellEnds[:0], make([]int32, c.cells[0]*c.cells[1]+1)...)
	if count == 1 {
		c.cellEnds[1] = int32(len(c.blockers))
		return
	}
	slices.SortFunc(c.blockers, func(a, b int32) int { return number(a) - number(b) })
	for _, i := range c.blockers {
		c.cellEnds[number(i)+1]++
	}
	for i := 1; i < len(c.cellEnds); i++ {
		c.cellEnds[i] += c.cellEnds[i-1]
	}
}

func (c *clipper) blocked(i int32) bool {
	ear := [3]uv{c.corners[c.corners[i].prev].at, c.corners[i].at, c.corners[c.corners[i].next].at}
	covered := noExtent()
	for _, p := range ear {
		covered.add(p)
	}
	margin := flatness * (covered.size()[0] + covered.size()[1])
	low, high := c.cellOf(covered.low.minus(uv{margin, margin})), c.cellOf(covered.high.plus(uv{margin, margin}))
	for row := low[1]; row <= high[1]; row++ {
		nearby := c.blockers[c.cellEnds[row*c.cells[0]+low[0]]:c.cellEnds[row*c.cells[0]+high[0]+1]]
		if !c.spend(len(nearby) / 200) {
			return false
		}
		for _, other := range nearby {
			p := c.corners[other].at
			if c.corners[other].version >= 0 && touches(&ear, p) && p != ear[0] && p != ear[1] && p != ear[2] {
				return true
			}
		}
	}
	return false
}

func (c *clipper) offer(i int32) {
	if k := &c.corners[i]; c.convex(i) || c.zips(i) {
		c.ears = append(c.ears, ear{c.corners[k.prev].at.minus(c.corners[k.next].at).squared(), i, k.version})
		heap.Fix(&c.ears, len(c.ears)-1)
	}
}

func (c *clipper) cutEars() {
	c.ears = c.ears[:0]
	last, stuck := int32(0), false
	for left := len(c.corners); left > 2; {
		switch {
		case len(c.ears) > 0:
			e := c.ears.take()
			if c.corners[e.corner].version != e.version || !c.zips(e.corner) && c.blocked(e.corner) {
				continue
			}
			last = c.cut(e.corner, left)
		case !stuck && c.spend(left/20):
			for i := range int32(len(c.corners)) {
				if c.corners[i].version >= 0 {
					c.offer(i)
				}
			}
			stuck = true
			continue
		default:
			last = c.cut(c.leastHarmful(last), left)
		}
		left--
		stuck = false
	}
}

// leastHarmful picks the corner with the smallest triangle, for when none is an ear.
func (c *clipper) leastHarmful(start int32) int32 {
	best, least := start, math.Inf(1)
	for i := start; c.spend(0); {
		k := &c.corners[i]
		if area := math.Abs(turning(c.corners[k.prev].at, k.at, c.corners[k.next].at)); area < least {
			best, least = i, area
		}
		i = k.next
		if i == start {
			break
		}
	}
	return best
}

// cut makes a triangle of a corner, and returns the corner before it.
func (c *clipper) cut(i int32, left int) int32 {
	before, after := c.corners[i].prev, c.corners[i].next
	first := int32(len(c.halves))
	for _, k := range [3]int32{before, i, after} {
		c.halves = append(c.halves, halfEdge{from: c.corners[k].node, twin: none, bow: none})
	}
	c.attach(before, first)
	c.attach(i, first+1)
	if left == 3 {
		c.attach(after, first+2)
	}
	c.corners[before].beyond, c.corners[before].partner = first+2, none
	c.corners[before].next, c.corners[after].prev = after, before
	c.corners[i].version = -1
	for _, neighbour := range [2]int32{before, after} {
		c.corners[neighbour].version++
		c.offer(neighbour)
	}
	return before
}

// attach ties a half-edge to what lies beyond the side that starts at a corner.
func (c *clipper) attach(i, half int32) {
	switch k := &c.corners[i]; {
	case k.beyond != none:
		c.halves[half].twin, c.halves[k.beyond].twin = k.beyond, half
	case k.partner != none:
		c.corners[k.partner].beyond = half
	}
}
