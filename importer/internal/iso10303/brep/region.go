package brep

import (
	"cmp"
	"math"
	"slices"
)

// region is a face as a polygon with holes. The outer ring runs anticlockwise, and no ring winds round the surface.
type region struct {
	outer ring
	holes []ring
}

func (r region) rings() []ring { return append([]ring{r.outer}, r.holes...) }

func (r region) outlines() (all outlines) {
	for _, boundary := range r.rings() {
		all = append(all, boundary.outline())
	}
	return all
}

// region decides what the rings bound. Where their directions can mean only one thing, it mends them, and says which it turned.
func (c *chart) region(f *face, rings []ring) (found region, turned []bool, err error) {
	turned = make([]bool, len(rings))
	turn := func(i int) {
		rings[i] = rings[i].reversed()
		turned[i] = !turned[i]
	}
	var winding, plain []int
	for i, r := range rings {
		if c.windsAlong(r) >= 0 {
			winding = append(winding, i)
		} else {
			plain = append(plain, i)
		}
	}
	areas := make([]float64, len(rings))
	for _, i := range plain {
		areas[i] = rings[i].area()
	}
	slices.SortStableFunc(plain, func(a, b int) int { return cmp.Compare(math.Abs(areas[b]), math.Abs(areas[a])) })
	if len(winding) == 0 && f.rectangle == nil && len(plain) > 0 {
		largest := plain[0]
		if boundsTheRest := areas[largest] < 0 && c.closed() && !f.hasSeam && !c.touchesPole; !boundsTheRest {
			if areas[largest] < 0 {
				turn(largest)
			}
			found.outer, plain = rings[largest], plain[1:]
		}
	}
	for _, i := range plain {
		if areas[i] > 0 && !c.isIsland(rings[i], found.outer) {
			turn(i)
		}
		found.holes = append(found.holes, rings[i])
	}
	switch {
	case found.outer != nil:
	case f.rectangle != nil && len(winding) == 0:
		found.outer = c.border(*f.rectangle)
	default:
		var b band
		b, err = c.band(rings, winding, turn)
		if err != nil {
			return found, nil, err
		}
		found = b.cutOpen(found.holes)
	}
	c.gather(found)
	return found, turned, nil
}

// windsAlong gives the axis along which a ring goes round the surface, or -1.
func (c *chart) windsAlong(r ring) int {
	for axis, rise := range r.winding() {
		if math.Abs(rise) > c.along[axis].size()/2 {
			return axis
		}
	}
	return -1
}

// isIsland reports whether a ring lies beside the outer one, as where an exporter makes one face of several patches.
func (c *chart) isIsland(r, outer ring) bool {
	if outer == nil || c.along[0].periodic || c.along[1].periodic {
		return false
	}
	around := outer.outline()
	step := len(r)/8 + 1
	for i := 0; i < len(r)-1; i += step {
		if around.holds(r[i].at) || around.holds(r[i].next.midAt) {
			return false
		}
	}
	return true
}

// gather moves each hole by whole periods, to where the outer ring holds it.
func (c *chart) gather(found region) {
	if len(found.holes) == 0 || !c.along[0].periodic && !c.along[1].periodic {
		return
	}
	around, whole := found.outer.outline(), found.outer.extent()
	for _, hole := range found.holes {
		covered := hole.extent()
		hole.shift(c.nearest(covered.centre(), whole.centre()).minus(covered.centre()))
		if shift, ok := c.shiftInto(hole[0].next.midAt, around.holds); ok {
			hole.shift(shift)
		}
	}
}

// shiftInto looks for a move by up to one period that brings a point to where a test holds.
func (s *surface) shiftInto(p uv, holds func(uv) bool) (shift uv, ok bool) {
	if holds(p) {
		return uv{}, true
	}
	for axis := range 2 {
		for _, periods := range [...]float64{1, -1} {
			shift = uv{}
			shift[axis] = periods * s.along[axis].size()
			if s.along[axis].periodic && holds(p.plus(shift)) {
				return shift, true
			}
		}
	}
	return uv{}, false
}

// border traces a rectangle of parameters, and draws it.
func (c *chart) border(e extent) (r ring) {
	corners := []node{c.nodeAt(e.low), c.nodeAt(uv{e.high[0], e.low[1]}), c.nodeAt(e.high), c.nodeAt(uv{e.low[0], e.high[1]})}
	for i := range corners {
		from, to := &corners[i], &corners[(i+1)%len(corners)]
		onPole := slices.IndexFunc(c.poles, func(p pole) bool { return from.at[p.axis] == p.value && to.at[p.axis] == p.value })
		if onPole < 0 {
			r = r.then(c.trace(from, to))
			continue
		}
		p := &c.poles[onPole]
		run := c.alongPole(p, from.vertex, from.at[1-p.axis], to.at[1-p.axis], 0)
		_ = c.measureSides(run) // it lies on the surface by its making
		r = r.then(run)
	}
	for i := range len(r) - 1 {
		c.mesh.Lines = append(c.mesh.Lines, [2]int32{r[i].vertex, r[i+1].vertex})
	}
	return r
}
