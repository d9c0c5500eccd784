package brep

import (
	"cmp"
	"math"
	"slices"
)

// bow is how a surface runs along one side of a triangle.
type bow struct {
	// mid is the point halfway. With the ends it gives a parabola, which the surface leaves by about misfit.
	mid    vec
	misfit float64
	// sag is how far the surface is from the straight side, along its normal.
	sag float64
	// sharp is set if it turns too much, however little it sags.
	sharp bool
}

// quarticShare estimates how far a smooth arc leaves the parabola through its middle.
func quarticShare(sag, offset, length float64) float64 {
	slope := min(offset/(length+1e-300), 1)
	return 2 * sag * slope * slope
}

// bend looks at the surface between two nodes.
func (c *chart) bend(from, to *node) bow {
	mid, normal := c.pointAndNormal(from.at.towards(to.at, 0.5))
	return c.bendThrough(from, to, mid, normal)
}

func (c *chart) bendThrough(from, to *node, mid, normal vec) bow {
	b := bow{mid: mid}
	straight := to.on.Sub(from.on)
	length := straight.Len()
	offset := b.mid.Sub(between(from.on, to.on, 0.5))
	b.sag = math.Abs(offset.Dot(normal))
	if aside := across(offset, straight.Unit()).Len(); aside > length/4 {
		// The parameters curve within the surface, as on a flat ring, and the side would cut across.
		b.sag, b.sharp = max(b.sag, aside), true
	}
	b.misfit = quarticShare(b.sag, offset.Len(), length)
	if from.normal != (vec{}) && to.normal != (vec{}) {
		b.sharp = b.sharp || min(from.normal.Dot(normal), to.normal.Dot(normal)) < c.leastCosine
		if c.wavy {
			// An S passes through the middle of its chord, but shows in the slopes at its ends.
			sway := 0.048 * math.Abs(straight.Dot(from.normal.Add(to.normal)))
			b.sag += sway
			b.misfit += sway / 10
		}
	}
	if b.sag <= c.Distance*c.Inner {
		c.lookAtSpans(&b, from, to, offset)
	}
	return b
}

// lookAtSpans tests a side that crosses knots in more places, since a spline may do something else in each span.
func (c *chart) lookAtSpans(b *bow, from, to *node, offset vec) {
	const most = 24
	crossed := 0
	for axis := range 2 {
		in := &c.along[axis]
		c.scratch = in.between(c.scratch[:0], in.knots, from.at[axis], to.at[axis])
		crossed = max(crossed, len(c.scratch))
	}
	if crossed == 0 {
		return
	}
	tests := min(crossed+2-crossed%2, most)
	for i := range tests {
		share := (float64(i) + 0.5) / float64(tests)
		point, normal := c.pointAndNormal(from.at.towards(to.at, share))
		off := point.Sub(between(from.on, to.on, share))
		b.sag = max(b.sag, math.Abs(off.Dot(normal)))
		b.misfit = max(b.misfit, math.Abs(off.Sub(offset.Scale(4*share*(1-share))).Dot(normal)))
	}
}

// patchwork is the triangles of one face, while they are made.
type patchwork struct {
	*chart
	triangulation
	nodes []node
	bows  []bow
	// scale stretches the parameters so that a good triangle is about as long as it is wide.
	scale, centre uv
	// floor is a sag that is negligible for a face of this width, however sharply it turns.
	floor float64
	// probes are the places within triangles that were tested.
	probes []probe
	coarse []coarseSide
}

type probe struct {
	at    uv
	point vec
	sag   float64
	// unseen is about the volume between the surface and the triangle's patch.
	unseen float64
}

type coarseSide struct {
	half, bow int32
	squared   float64
}

func (p *patchwork) place(at uv) uv {
	return uv{(at[0] - p.centre[0]) * p.scale[0], (at[1] - p.centre[1]) * p.scale[1]}
}

// cover triangulates a region.
func (p *patchwork) cover(c *chart, r region) {
	p.chart, p.triangulation.budget = c, &c.budget
	p.nodes, p.bows, p.probes = p.nodes[:0], p.bows[:0], p.probes[:0]
	p.places, p.halves = p.places[:0], p.halves[:0]
	p.chooseScale(r.outer)
	var ends []int32
	for _, boundary := range append([]ring{r.outer}, r.holes...) {
		p.nodes = append(p.nodes, boundary[:len(boundary)-1]...)
		ends = append(ends, int32(len(p.nodes)))
	}
	for i := range p.nodes {
		p.places = append(p.places, p.place(p.nodes[i].at))
	}
	c.clipper.clip(&p.triangulation, ends)
	p.makeDelaunay()
}

// chooseScale makes one unit about the longest step that is accurate enough, along each parameter.
func (p *patchwork) chooseScale(outer ring) {
	covered := outer.extent()
	p.centre, p.scale = covered.centre(), uv{1, 1}
	if p.plane != nil {
		return
	}
	samples := 6
	if p.ruled {
		samples = 3
	}
	size := covered.size()
	var speed, turn uv
	for i := range samples {
		// The samples are drawn in from the boundary, since a surface may run wild beyond its face.
		at := outer[(2*i+1)*(len(outer)-1)/(2*samples)].at.towards(p.centre, 0.1+0.5*float64(i%2))
		_, du, dv := p.evaluate(at)
		tangents, normal := [2]vec{du, dv}, du.Cross(dv).Unit()
		for axis := range 2 {
			step := math.Copysign(size[axis]/16, p.centre[axis]-at[axis]) + 1e-300
			next := at
			next[axis] += step
			_, du, dv = p.evaluate(next)
			swerve := distance(tangents[axis].Unit(), [2]vec{du, dv}[axis].Unit())
			turn[axis] += max(distance(normal, du.Cross(dv).Unit()), swerve/2) / math.Abs(step) / float64(samples)
			speed[axis] += tangents[axis].Len() / float64(samples)
		}
	}
	for axis := range 2 {
		p.scale[axis] = max(math.Sqrt(turn[axis]*speed[axis]/(8*p.Distance*p.Inner)), turn[axis]/p.Turn, 0.25/(size[axis]+1e-100))
	}
	p.floor = min(p.Distance, max(5e-3*min(speed[0]*size[0], speed[1]*size[1]), 1e-5*p.size))
}

// refine adds nodes until the triangles follow the surface. It reports whether it got there.
func (p *patchwork) refine() bool {
	const maxRounds = 300
	for p.round = 1; p.round < maxRounds && p.chart.spend(len(p.halves)/100); p.round++ {
		if !p.splitSides() && !p.raiseBumps() {
			return p.chart.spend(0)
		}
	}
	return false
}

// splitSides halves the sides that stray too far, the longest first, and each only if nothing has changed beside it.
func (p *patchwork) splitSides() (changed bool) {
	p.coarse = p.coarse[:0]
	for h := range int32(len(p.halves)) {
		half := &p.halves[h]
		if half.twin < h {
			continue
		}
		from, to := &p.nodes[half.from], &p.nodes[p.to(h)]
		if half.bow == none {
			half.bow = int32(len(p.bows))
			p.halves[half.twin].bow = half.bow
			p.bows = append(p.bows, p.bend(from, to))
		}
		b := &p.bows[half.bow]
		allowed := p.Distance * p.Inner
		if b.sharp {
			allowed = p.floor
		}
		if b.sag <= max(allowed, 1.2*from.slack, 1.2*to.slack) || !p.hasTwoSides(h) {
			continue
		}
		// A side this short that still strays lies across a crease or a flaw.
		if squared := p.places[half.from].minus(p.places[p.to(h)]).squared(); squared > 1e-7 {
			p.coarse = append(p.coarse, coarseSide{h, half.bow, squared})
		}
	}
	slices.SortFunc(p.coarse, func(a, b coarseSide) int { return cmp.Compare(b.squared, a.squared) })
	for _, side := range p.coarse {
		half := p.halves[side.half]
		if half.bow != side.bow || p.changed[side.half/3] == p.round || p.changed[half.twin/3] == p.round {
			continue
		}
		p.split(side.half, p.addNode(p.nodes[half.from].at.towards(p.nodes[p.to(side.half)].at, 0.5)))
	}
	return len(p.coarse) > 0
}

func (p *patchwork) addNode(at uv) (place uv) {
	const cost = 8
	p.chart.spend(cost)
	n := node{at: at}
	n.on, n.normal = p.pointAndNormal(at)
	if p.atPole(at) {
		n.normal = vec{}
	}
	n.vertex = p.mesh.Add(n.on)
	p.nodes = append(p.nodes, n)
	return p.place(at)
}

// raiseBumps finds what the sides cannot show: a spline that rises within a triangle, at one of its control points.
func (p *patchwork) raiseBumps() (changed bool) {
	p.probes = p.probes[:0]
	if len(p.along[0].stations) < 3 || len(p.along[1].stations) < 3 {
		return false
	}
	for first := int32(0); int(first) < len(p.halves); first += 3 {
		if p.changed[first/3] == p.round {
			continue
		}
		worst, slack := p.probe(first)
		if worst.sag > max(1.5*p.Distance*p.Inner, 2*slack) {
			p.insert(first, p.addNode(worst.at))
			changed = true
		} else if worst.sag > 0 {
			p.probes = append(p.probes, worst)
		}
	}
	return changed
}

// probe finds the station within a triangle at which the surface is farthest from it.
func (p *patchwork) probe(first int32) (worst probe, slack float64) {
	a, b, c := &p.nodes[p.halves[first].from], &p.nodes[p.halves[first+1].from], &p.nodes[p.halves[first+2].from]
	covered := noExtent()
	for _, n := range [3]*node{a, b, c} {
		covered.add(n.at)
	}
	p.scratch = p.along[0].between(p.scratch[:0], p.along[0].stations, covered.low[0], covered.high[0])
	count := len(p.scratch)
	p.scratch = p.along[1].between(p.scratch, p.along[1].stations, covered.low[1], covered.high[1])
	area := turning(a.at, b.at, c.at)
	if !(area > 0) || !p.chart.spend(count*(len(p.scratch)-count)/20) {
		return worst, 0
	}
	for _, u := range p.scratch[:count] {
		for _, v := range p.scratch[count:] {
			at := uv{u, v}
			toB, toC := turning(a.at, at, c.at)/area, turning(a.at, b.at, at)/area
			const clear = 0.02
			if toB < clear || toC < clear || toB+toC > 1-clear {
				continue
			}
			point, normal := p.pointAndNormal(at)
			flat := a.on.Add(b.on.Sub(a.on).Scale(toB)).Add(c.on.Sub(a.on).Scale(toC))
			if sag := math.Abs(point.Sub(flat).Dot(normal)); sag > worst.sag {
				toA := 1 - toB - toC
				bowed := 0.0
				for i, weight := range [3]float64{toA * toB, toB * toC, toC * toA} {
					bowed += 4 * weight * p.bowOf(first+int32(i)).sag
				}
				worst = probe{at, point, sag, max(sag-bowed, 0) * b.on.Sub(a.on).Cross(c.on.Sub(a.on)).Len() / 4}
			}
		}
	}
	return worst, max(a.slack, b.slack, c.slack)
}

// bowOf gives what is known of any half-edge, once the face is refined.
func (p *patchwork) bowOf(h int32) *bow {
	half := &p.halves[h]
	if half.twin == none {
		return &p.nodes[half.from].next.bow
	}
	return &p.bows[half.bow]
}
