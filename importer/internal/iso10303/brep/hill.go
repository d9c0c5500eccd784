package brep

import "math"

// hill is a face that may reach beyond its edges.
type hill struct {
	*surface
	outlines
	covered extent
	// starts are places all over the face, each with how much higher the face may be around it.
	starts []probe
	// stride is about the distance between them.
	stride uv
	// overhang is how far a start may lie outside the face, since triangles cut the corners of a concave boundary.
	overhang float64
}

func (p *patchwork) hill(r region) *hill {
	h := &hill{surface: p.surface, outlines: r.outlines(), covered: r.outer.extent()}
	h.starts = append(make([]probe, 0, len(p.probes)+len(p.nodes)+len(p.halves)/2), p.probes...)
	for _, boundary := range r.rings() {
		for i := range len(boundary) - 1 {
			h.overhang = max(h.overhang, 2*distance(boundary[i].next.mid, between(boundary[i].on, boundary[i+1].on, 0.5)))
		}
	}
	for axis := range 2 {
		h.stride[axis] = min(0.25/p.scale[axis], h.covered.size()[axis]/8)
	}
	around := make([]float64, len(p.nodes))
	for i := range int32(len(p.halves)) {
		half := p.halves[i]
		sag := max(p.bowOf(i).sag, p.bowOf(following(i)).sag, p.bowOf(preceding(i)).sag)
		around[half.from] = max(around[half.from], sag)
		if twin := half.twin; twin > i {
			sag = max(sag, p.bowOf(following(twin)).sag, p.bowOf(preceding(twin)).sag)
			h.starts = append(h.starts, probe{at: p.nodes[half.from].at.towards(p.nodes[p.to(i)].at, 0.5), point: p.bowOf(i).mid, sag: sag})
		}
	}
	for i := range p.nodes {
		h.starts = append(h.starts, probe{at: p.nodes[i].at, point: p.nodes[i].on, sag: around[i]})
	}
	return h
}

// summit raises a best height to the highest peak within the face. What is highest on its boundary, the edges have told.
func (h *hill) summit(direction vec, best, precision float64) float64 {
	const mostClimbs = 6
	length := direction.Len()
	var tried [mostClimbs]uv
	highest := math.Inf(-1)
	for climbs := range mostClimbs {
		var start *probe
		promise := best + precision
		for i := range h.starts {
			s := &h.starts[i]
			height := s.point[0]*direction[0] + s.point[1]*direction[1] + s.point[2]*direction[2]
			if height > highest {
				highest = height
			}
			if height+s.sag*length > promise && !h.near(tried[:climbs], s.at) {
				start, promise = s, height+s.sag*length
			}
		}
		if start == nil {
			break
		}
		tried[climbs] = start.at
		if peak, height, ok := h.climb(start, direction, precision); ok && height > best && h.isOnFace(peak) {
			best = height
		}
	}
	return max(best, highest-h.overhang*length)
}

func (h *hill) near(places []uv, at uv) bool {
	for _, p := range places {
		if math.Abs(p[0]-at[0]) <= 2*h.stride[0] && math.Abs(p[1]-at[1]) <= 2*h.stride[1] {
			return true
		}
	}
	return false
}

func (h *hill) isOnFace(p uv) bool {
	_, ok := h.shiftInto(h.nearest(p, h.covered.centre()), h.holds)
	return ok
}

// climb goes uphill in steps that shrink. It gives up when it leaves the parameters that the face covers.
func (h *hill) climb(start *probe, direction vec, precision float64) (peak uv, height float64, ok bool) {
	const mostSteps = 150
	peak, height = start.at, start.point.Dot(direction)
	stride := h.stride
	for range mostSteps {
		from, drop := peak, 0.0
		try := func(move uv) float64 {
			at := uv{h.along[0].limit(from[0] + move[0]), h.along[1].limit(from[1] + move[1])}
			there := h.at(at).Dot(direction)
			if there > height+precision/1000 {
				peak, height = at, there
			}
			return there
		}
		here := height
		var toTop uv
		for axis := range 2 {
			var move uv
			move[axis] = stride[axis]
			ahead, behind := try(move), try(uv{}.minus(move))
			drop = max(drop, here-ahead, here-behind)
			if bulge := 2*here - ahead - behind; bulge > 0 {
				toTop[axis] = stride[axis] * min(max((ahead-behind)/(2*bulge), -2), 2)
			}
		}
		hasMoved := peak != from
		try(toTop)
		if h.isBeyond(peak) {
			return peak, height, false
		}
		if !hasMoved && drop < precision {
			break
		}
		if !hasMoved {
			stride = uv{stride[0] / 4, stride[1] / 4}
		}
	}
	return peak, height, true
}

func (h *hill) isBeyond(p uv) bool {
	p = h.nearest(p, h.covered.centre())
	for axis := range 2 {
		if p[axis] < h.covered.low[axis]-h.stride[axis] || p[axis] > h.covered.high[axis]+h.stride[axis] {
			return true
		}
	}
	return false
}
