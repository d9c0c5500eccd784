package picture

import (
	"math"
	"slices"
)

// floor says which room shows at each unit square of a picture. A label that keeps to its own room's squares can touch no other.
type floor struct {
	width, height int
	// owner has a room's index plus one, or zero.
	owner []int32
}

func newFloor(rooms []room, height float64) *floor {
	f := &floor{width: planWidth, height: int(math.Ceil(height))}
	f.owner = make([]int32, f.width*f.height)
	for i, r := range rooms {
		f.paint(r, int32(i+1))
	}
	return f
}

// without gives the floor that the boxes of some footprints leave free.
func (f *floor) without(footprints []placedFootprint) *floor {
	free := &floor{width: f.width, height: f.height, owner: slices.Clone(f.owner)}
	for _, each := range footprints {
		if !each.keepsLabelsOff() {
			continue
		}
		left, right := squares(each.x.Low, each.x.High, f.width)
		top, bottom := squares(each.y.Low, each.y.High, f.height)
		for y := top; y < bottom; y++ {
			clear(free.owner[y*f.width+left : y*f.width+right])
		}
	}
	return free
}

func (f placedFootprint) keepsLabelsOff() bool {
	// A label may as well cover a speck.
	const speck = 20
	return !f.IsHollow && f.x.size()*f.y.size() >= speck
}

// squares gives those whose middles lie in a range, as a half-open run.
func squares(low, high float64, count int) (from, to int) {
	clamp := func(at float64) int { return int(min(max(math.Round(at), 0), float64(count))) }
	return clamp(low), clamp(high)
}

func (f *floor) paint(r room, owner int32) {
	top, bottom := squares(r.y.Low, r.y.High, f.height)
	for y := top; y < bottom; y++ {
		crossings := r.drawn.crossings(float64(y) + 0.5)
		for i := 0; i+1 < len(crossings); i += 2 {
			left, right := squares(crossings[i], crossings[i+1], f.width)
			for x := left; x < right; x++ {
				f.owner[y*f.width+x] = owner
			}
		}
	}
}

// crossings gives where a level line meets the loops, from left to right.
func (l loops) crossings(y float64) (xs []float64) {
	for _, loop := range l {
		for i, a := range loop {
			if b := loop[(i+1)%len(loop)]; (a[1] < y) != (b[1] < y) {
				xs = append(xs, a[0]+(b[0]-a[0])*(y-a[1])/(b[1]-a[1]))
			}
		}
	}
	slices.Sort(xs)
	return xs
}

// clearing is the part of a room that shows.
type clearing struct {
	left, top, width, height int
	// sums counts the room's squares above and to the left of each corner.
	sums   []int32
	area   int
	centre [2]float64
}

func (f *floor) clearing(r room, index int) clearing {
	left, right := squares(r.x.Low, r.x.High, f.width)
	top, bottom := squares(r.y.Low, r.y.High, f.height)
	c := clearing{left: left, top: top, width: right - left, height: bottom - top}
	stride := c.width + 1
	c.sums = make([]int32, stride*(c.height+1))
	var sumX, sumY float64
	for y := range c.height {
		var inRow int32
		for x := range c.width {
			if f.owner[(top+y)*f.width+left+x] == int32(index+1) {
				inRow++
				c.area++
				sumX += float64(left+x) + 0.5
				sumY += float64(top+y) + 0.5
			}
			c.sums[(y+1)*stride+x+1] = c.sums[y*stride+x+1] + inRow
		}
	}
	c.centre = [2]float64{r.x.middle(), r.y.middle()}
	if c.area > 0 {
		c.centre = [2]float64{sumX / float64(c.area), sumY / float64(c.area)}
	}
	return c
}

// fit gives the middle of a rectangle that lies wholly in the clearing, as near to its centre as can be.
func (c clearing) fit(width, height float64) (at [2]float64, ok bool) {
	w, h := int(math.Ceil(width)), int(math.Ceil(height))
	if w*h > c.area {
		return at, false
	}
	stride := c.width + 1
	least := math.Inf(1)
	for y := 0; y+h <= c.height; y++ {
		above := c.sums[y*stride:]
		below := c.sums[(y+h)*stride:]
		for x := 0; x+w <= c.width; x++ {
			if int(below[x+w]-below[x]-above[x+w]+above[x]) < w*h {
				continue
			}
			middle := [2]float64{float64(c.left+x) + float64(w)/2, float64(c.top+y) + float64(h)/2}
			dx, dy := middle[0]-c.centre[0], middle[1]-c.centre[1]
			if distance := dx*dx + dy*dy; distance < least {
				least = distance
				at = middle
				ok = true
			}
		}
	}
	return at, ok
}
