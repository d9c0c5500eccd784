// Package earclip covers flat polygons with triangles.
package earclip

import (
	"container/heap"
	"math"
	"slices"
)

// Clipper triangulates a polygon with holes by cutting off ears, the shortest cut first.
//
// It never gives up. Where a polygon crosses itself, as a coarse one may in a narrow place, some triangles come out
// reversed, but the sum of them all is still the polygon, so the mesh stays closed and its volume right.
// The zero Clipper is ready for use, and keeps its memory from one polygon to the next.
type Clipper struct {
	// Halves is the result.
	Halves []Half

	spend   func(work int) bool
	places  []point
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

// Half is a side of one triangle. Those of triangle n are numbered from 3n, anticlockwise.
type Half struct {
	// From numbers the place where it starts. Twin is the same side in the next triangle, or -1 on the boundary.
	From, Twin int32
}

const none = -1

// corner is a place in the polygon. The nodes at the ends of a bridge to a hole have two.
type corner struct {
	at         point
	node       int32
	prev, next int32
	// beyond is the half-edge on the other side of the side that starts here, once there is one.
	beyond int32
	// partner is the corner that starts the other side of a bridge.
	partner int32
	// version rises when a neighbour changes, and is negative once the corner is cut off.
	version int32
}

// Cover covers the rings whose places end at the given numbers. The first is the outer one, and runs anticlockwise; holes run clockwise.
// Once spend refuses, the rest is done in haste.
// It reports whether they cross, so that some triangles lie outside them.
func Cover[P ~[2]float64](c *Clipper, places []P, ends []int32, spend func(work int) bool) (tangled bool) {
	c.spend = spend
	c.places = c.places[:0]
	for _, place := range places {
		c.places = append(c.places, point(place))
	}
	reversed := c.clip(ends, false)
	if reversed < 1e-7 {
		return false
	}
	if c.clip(ends, true) > reversed {
		c.clip(ends, false)
	}
	return true
}

// clip gives the area of the reversed triangles, as a share of the rectangle that holds them all.
func (c *Clipper) clip(ends []int32, zipping bool) (reversed float64) {
	c.zipping = zipping
	c.corners, c.Halves = c.corners[:0], c.Halves[:0]
	var leftmost []int32
	start := int32(0)
	for _, end := range ends {
		left := start
		for n := start; n < end; n++ {
			c.corners = append(c.corners, corner{at: c.places[n], node: n, prev: n - 1, next: n + 1, beyond: none, partner: none})
			if c.places[n][0] < c.places[left][0] {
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
	for h := 0; h < len(c.Halves); h += 3 {
		reversed -= min(Turning(c.places[c.Halves[h].From], c.places[c.Halves[h+1].From], c.places[c.Halves[h+2].From]), 0) / 2
	}
	return reversed / (c.area.size()[0]*c.area.size()[1] + 1e-300)
}

// flatness is the sine of an angle that counts as none.
const flatness = 1e-9

func (c *Clipper) convex(i int32) bool {
	before, at, after := c.corners[c.corners[i].prev].at, c.corners[i].at, c.corners[c.corners[i].next].at
	area := Turning(before, at, after)
	return area > 0 && area*area > flatness*flatness*before.minus(at).squared()*after.minus(at).squared()
}

func (c *Clipper) zips(i int32) bool {
	if !c.zipping {
		return false
	}
	before, at, after := c.corners[c.corners[i].prev].at, c.corners[i].at, c.corners[c.corners[i].next].at
	longest := max(before.minus(at).squared(), after.minus(at).squared(), before.minus(after).squared())
	return math.Abs(Turning(before, at, after)) < 0.2*longest
}

// touches reports whether an anticlockwise triangle holds a point, or has it on a side.
func touches(triangle *[3]point, p point) bool {
	for i, a := range triangle {
		b := triangle[(i+1)%3]
		if Turning(a, b, p) < -flatness*b.minus(a).squared() {
			return false
		}
	}
	return true
}

func (c *Clipper) cellOf(p point) (cell [2]int) {
	for axis := range 2 {
		share := (p[axis] - c.area.low[axis]) / (c.area.high[axis] - c.area.low[axis] + 1e-300)
		cell[axis] = min(max(int(share*float64(c.cells[axis])), 0), c.cells[axis]-1)
	}
	return cell
}

func (c *Clipper) indexBlockers() {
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

func (c *Clipper) blocked(i int32) bool {
	ear := [3]point{c.corners[c.corners[i].prev].at, c.corners[i].at, c.corners[c.corners[i].next].at}
	covered := noExtent()
	for _, p := range ear {
		covered.add(p)
	}
	margin := flatness * (covered.size()[0] + covered.size()[1])
	low, high := c.cellOf(covered.low.minus(point{margin, margin})), c.cellOf(covered.high.minus(point{-margin, -margin}))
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

func (c *Clipper) offer(i int32) {
	if k := &c.corners[i]; c.convex(i) || c.zips(i) {
		c.ears = append(c.ears, ear{c.corners[k.prev].at.minus(c.corners[k.next].at).squared(), i, k.version})
		heap.Fix(&c.ears, len(c.ears)-1)
	}
}

func (c *Clipper) cutEars() {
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
func (c *Clipper) leastHarmful(start int32) int32 {
	best, least := start, math.Inf(1)
	for i := start; c.spend(0); {
		k := &c.corners[i]
		if area := math.Abs(Turning(c.corners[k.prev].at, k.at, c.corners[k.next].at)); area < least {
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
func (c *Clipper) cut(i int32, left int) int32 {
	before, after := c.corners[i].prev, c.corners[i].next
	first := int32(len(c.Halves))
	for _, k := range [3]int32{before, i, after} {
		c.Halves = append(c.Halves, Half{From: c.corners[k].node, Twin: none})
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
func (c *Clipper) attach(i, half int32) {
	switch k := &c.corners[i]; {
	case k.beyond != none:
		c.Halves[half].Twin, c.Halves[k.beyond].Twin = k.beyond, half
	case k.partner != none:
		c.corners[k.partner].beyond = half
	}
}
