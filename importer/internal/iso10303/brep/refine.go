package brep

import (
	"cmp"
	"math"
	"slices"
)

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
	// limits is set only if the boundary crosses itself, and some triangles are outside it.
	limits outlines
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
	p.chart, p.budget = c, &c.budget
	p.nodes, p.bows, p.probes = p.nodes[:0], p.bows[:0], p.probes[:0]
	p.places = p.places[:0]
	p.chooseScale(r.outer)
	var ends []int32
	for _, boundary := range r.rings() {
		p.nodes = append(p.nodes, boundary[:len(boundary)-1]...)
		ends = append(ends, int32(len(p.nodes)))
	}
	for i := range p.nodes {
		p.places = append(p.places, p.place(p.nodes[i].at))
	}
	p.limits = nil
	if p.triangulation.cover(&c.clipper, ends) {
		p.limits = r.outlines()
	}
	p.makeDelaunay()
}

// beyondFace reports whether a place of a triangle is outside the face, where the surface may be anywhere.
func (p *patchwork) beyondFace(at uv) bool {
	return p.limits != nil && p.spend(len(p.limits[0])/200) && !p.limits.holds(at)
}

// strays reports whether a node is so far from the face's edges that the surface must have run wild.
// Only a face with a pole, or on a closed surface, can be a balloon on a small neck.
func (p *patchwork) strays(r region) bool {
	if len(p.poles) > 0 || p.closed() || p.size == 0 {
		return false
	}
	const farthest = 5 // times the size of the edges
	from := r.outer[0].on
	box := boxOf([]vec{from})
	for i := range r.outer {
		stretchBox(&box, &r.outer[i].on)
	}
	return slices.ContainsFunc(p.nodes, func(n node) bool { return !(distance(n.on, from) <= farthest*diagonal(box)+p.stray) })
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
	for p.round = 1; p.round < maxRounds && p.spend(len(p.halves)/100); p.round++ {
		if !p.splitSides() && !p.raiseBumps() {
			return p.spend(0)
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
			if p.beyondFace(from.at.towards(to.at, 0.5)) {
				p.bows = append(p.bows, bow{mid: between(from.on, to.on, 0.5)})
			} else {
				p.bows = append(p.bows, p.bend(from, to))
			}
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
		if !p.spend(0) {
			break
		}
		p.split(side.half, p.addNode(p.nodes[half.from].at.towards(p.nodes[p.to(side.half)].at, 0.5)))
	}
	return len(p.coarse) > 0
}

func (p *patchwork) addNode(at uv) (place uv) {
	const cost = 12
	p.spend(cost)
	n := node{at: at, pole: p.poleAt(at)}
	n.on, n.normal = p.pointAndNormal(at)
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
	if !(area > 0) || !p.spend(count*(len(p.scratch)-count)/20) {
		return worst, 0
	}
	for _, u := range p.scratch[:count] {
		for _, v := range p.scratch[count:] {
			at := uv{u, v}
			toB, toC := turning(a.at, at, c.at)/area, turning(a.at, b.at, at)/area
			const margin = 0.02
			if toB < margin || toC < margin || toB+toC > 1-margin || p.beyondFace(at) {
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
