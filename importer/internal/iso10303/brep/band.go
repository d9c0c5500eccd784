package brep

import (
	"cmp"
	"math"
	"slices"
)

// band is a face that goes all the way round its surface, between two rings. Either may be a pole.
type band struct {
	*chart
	// axis is the parameter that goes round.
	axis int
	// The parameter rises along the lower ring and falls along the upper.
	lower, upper ring
}

// height rises towards the left of the lower ring.
func (b *band) height(p uv) float64 {
	if b.axis == 0 {
		return p[1]
	}
	return -p[0]
}

// point is the inverse of height.
func (b *band) point(round, height float64) uv {
	if b.axis == 0 {
		return uv{round, height}
	}
	return uv{-height, round}
}

func (b *band) period() uv { return b.point(b.along[b.axis].size(), 0) }

func (b *band) rises(r ring) bool { return r.winding()[b.axis] > 0 }

func (b *band) meanHeight(r ring) (mean float64) {
	for i := range len(r) - 1 {
		mean += b.height(r[i].next.midAt) * (r[i+1].at[b.axis] - r[i].at[b.axis])
	}
	return mean / r.winding()[b.axis]
}

// band finds the two rings. Winding lists those that go round the surface; poles serve for the missing ones.
func (c *chart) band(rings []ring, winding []int, turn func(int)) (band, error) {
	b := band{chart: c}
	if len(winding) == 0 {
		return b.whole(rings)
	}
	b.axis = c.windsAlong(rings[winding[0]])
	for _, i := range winding {
		way := rings[i].winding()
		if len(winding) > 2 || math.Abs(math.Abs(way[b.axis])/b.along[b.axis].size()-1) > 0.01 || c.windsTwoWays(way) {
			return b, errNoRegion
		}
	}
	if len(winding) == 1 {
		return b.capped(rings, winding[0], turn)
	}
	low, high := winding[0], winding[1]
	swapped := b.meanHeight(rings[low]) > b.meanHeight(rings[high])
	if c.along[1-b.axis].periodic {
		// On a torus two rings bound two bands, and only their directions tell which is meant.
		if b.rises(rings[low]) == b.rises(rings[high]) {
			return b, errNoRegion
		}
		swapped = b.rises(rings[high])
	}
	if swapped {
		low, high = high, low
	}
	if !b.rises(rings[low]) {
		turn(low)
	}
	if b.rises(rings[high]) {
		turn(high)
	}
	b.lower, b.upper = rings[low], rings[high]
	b.lift(b.upper, b.meanHeight(b.upper))
	return b, nil
}

func (c *chart) windsTwoWays(way uv) bool {
	return math.Abs(way[0]) > c.along[0].size()/2 && math.Abs(way[1]) > c.along[1].size()/2
}

// lift moves a ring on a torus to the period above the lower ring.
func (b *band) lift(r ring, height float64) {
	if in := &b.along[1-b.axis]; in.periodic {
		floor := b.meanHeight(b.lower)
		rise := floor + in.ahead(floor, height, 1e-6) - height
		r.shift(b.point(0, math.Round(rise/in.size())*in.size()))
	}
}

// capped closes one ring with a pole: the one on its left if there is a choice.
func (b band) capped(rings []ring, only int, turn func(int)) (band, error) {
	var chosen *pole
	for i := range b.poles {
		p := &b.poles[i]
		if p.axis != b.axis && (chosen == nil || b.runsForward(p) != b.rises(rings[only])) {
			chosen = p
		}
	}
	if chosen == nil {
		return b, errNoRegion
	}
	if b.runsForward(chosen) == b.rises(rings[only]) {
		turn(only)
	}
	b.lower, b.upper = rings[only], b.roundPole(chosen, rings[only][0].at[b.axis], len(rings[only])-1)
	if !b.rises(b.lower) {
		b.lower, b.upper = b.upper, b.lower
	}
	return b, nil
}

func (b *band) roundPole(p *pole, from float64, ringNodes int) ring {
	to := from - b.along[b.axis].size()
	if b.runsForward(p) {
		to = from + b.along[b.axis].size()
	}
	b.found.points = append(b.found.points, p.point)
	r := b.alongPole(p, b.mesh.Add(p.point), from, to, ringNodes)
	_ = b.measureSides(r) // it lies on the surface by its making
	return r
}

// whole is all of a closed surface but for some holes.
func (b band) whole(holes []ring) (band, error) {
	if !b.closed() {
		return b, errNoRegion
	}
	if len(b.poles) == 2 {
		b.axis = 1 - b.poles[0].axis
		b.lower, b.upper = b.roundPole(&b.poles[0], 0, 0), b.roundPole(&b.poles[1], 0, 0)
		if !b.rises(b.lower) {
			b.lower, b.upper = b.upper, b.lower
		}
		return b, nil
	}
	for b.axis = range 2 {
		if level, ok := b.clearLevel(holes); ok {
			var at uv
			at[1-b.axis] = level
			start := b.nodeAt(at)
			end := node{at: at.plus(b.period()), vertex: start.vertex}
			b.lower = b.trace(&start, &end)
			b.upper = b.lower.reversed().shift(b.point(0, b.along[1-b.axis].size()))
			return b, nil
		}
	}
	return b, errNoRegion
}

// clearLevel looks for a way round a torus that meets no hole.
func (b *band) clearLevel(holes []ring) (level float64, ok bool) {
	const levels = 64
	other := 1 - b.axis
	in := &b.along[other]
	best := 0.0
	for i := range levels {
		candidate, clearance := in.at(float64(i)/levels), math.Inf(1)
		for _, hole := range holes {
			e := hole.extent()
			centre := e.centre()[other]
			clearance = min(clearance, math.Abs(in.nearest(candidate, centre)-centre)-e.size()[other]/2)
		}
		if clearance > best {
			level, best = candidate, clearance
		}
	}
	return level, best > 0
}

func (b *band) top(r ring) (top int) {
	for i := range len(r) - 1 {
		if b.height(r[i].at) > b.height(r[top].at) {
			top = i
		}
	}
	return top
}

// cutOpen cuts the band from its lower ring to its upper, by way of the holes that are in between.
// The polygon goes up one side of the cut and down the other, and both sides have the same vertices.
func (b *band) cutOpen(holes []ring) region {
	for _, hole := range holes {
		e := hole.extent()
		b.lift(hole, b.height(e.centre()))
	}
	lower := b.lower.from(b.top(b.lower))
	// Both run upwards: the cut as it passes the holes on their left, and on their right.
	var left, right ring
	here := lower[0]
	for {
		hole, index := b.nextStop(&here, holes)
		target := b.upper
		if hole >= 0 {
			target = holes[hole]
		}
		target = target.from(index)
		target.shift(b.point(b.along[b.axis].nearest(target[0].at[b.axis], here.at[b.axis])-target[0].at[b.axis], 0))
		cut := b.trace(&here, &target[0])
		left, right = left.then(cut), right.then(cut)
		if hole < 0 {
			outer := lower.then(left.shift(b.period())).then(target.shift(b.period())).then(right.reversed())
			return region{outer, holes}
		}
		top := b.top(target)
		left, right = left.then(target[:top+1]), right.then(target[top:].reversed())
		here = target[top]
		holes = slices.Delete(holes, hole, hole+1)
	}
}

// nextStop finds a node that the cut can reach without crossing a ring: of a hole above, or, as hole -1, of the upper ring.
func (b *band) nextStop(from *node, holes []ring) (hole, index int) {
	type stop struct {
		hole, index int
		at          uv
		cost        float64
	}
	in := &b.along[b.axis]
	depth := math.Abs(b.meanHeight(b.upper)-b.meanHeight(b.lower)) + 1e-300
	rings := append([]ring{b.upper}, holes...)
	var stops []stop
	for number, r := range rings {
		for i := range len(r) - 1 {
			at := r[i].at
			at[b.axis] = in.nearest(at[b.axis], from.at[b.axis])
			rise := b.height(at) - b.height(from.at)
			if rise >= 0 || number == 0 {
				stops = append(stops, stop{number - 1, i, at, math.Abs(at[b.axis]-from.at[b.axis])/in.size() + 0.05*math.Abs(rise)/depth})
			}
		}
	}
	slices.SortFunc(stops, func(x, y stop) int { return cmp.Compare(x.cost, y.cost) })
	rings = append(rings, b.lower)
	for _, s := range stops[:min(len(stops), 200)] {
		if !b.spend(len(stops)/50) || !slices.ContainsFunc(rings, func(r ring) bool { return b.crosses(r, from.at, s.at) }) {
			return s.hole, s.index
		}
	}
	return stops[0].hole, stops[0].index
}

func (b *band) crosses(r ring, from, to uv) bool {
	middle := (from[b.axis] + to[b.axis]) / 2
	for i := range len(r) - 1 {
		shift := b.point(b.along[b.axis].nearest(r[i].at[b.axis], middle)-r[i].at[b.axis], 0)
		p, q := r[i].at.plus(shift), r[i+1].at.plus(shift)
		// Sides that only touch an end of the cut do not cross it, whatever the rounding.
		start, end := from.towards(to, 1e-6), to.towards(from, 1e-6)
		if turning(p, q, start)*turning(p, q, end) < 0 && turning(start, end, p)*turning(start, end, q) <= 0 {
			return true
		}
	}
	return false
}
