package brep

import (
	"math"

	"github.com/zonegraph/zonegraph/model"
)

// skyline finds how far a shape reaches in any direction. It goes to the curves and surfaces themselves,
// and uses a survey only to know where to look.
type skyline struct {
	// points are known to be on the shape.
	points []vec
	arcs   []arc
	hills  []*hill
	// precision is a distance that is not worth looking for.
	precision float64
}

// arc is a piece of a curve with its ends and its middle.
type arc struct {
	stretch
	from, mid, to, misfit vec
}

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

func (m *mesher) skyline() *skyline {
	s := m.found
	s.points = append(s.points, m.vertices...)
	s.precision = min(1e-6*diagonal(boxOf(m.mesh.Vertices)), 1e-2)
	for i := range m.edges {
		if m.edges[i].curve != nil {
			s.addArcs(m, m.edges[i].curve, m.chords[i])
		}
	}
	return &s
}

func (s *skyline) addArcs(m *mesher, c *curve, chords []chord) {
	for _, piece := range chords {
		from, to := m.mesh.Vertices[piece.from], m.mesh.Vertices[piece.to]
		s.points = append(s.points, to)
		if !c.straight {
			s.arcs = append(s.arcs, arc{stretch{c, piece.start, piece.end}, from, piece.mid, to, piece.misfit})
		}
	}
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

// reach gives the greatest product of a direction with any point of the shape.
func (s *skyline) reach(direction vec) float64 {
	x, y, z := direction[0], direction[1], direction[2]
	best := math.Inf(-1)
	for i := range s.points {
		if height := s.points[i][0]*x + s.points[i][1]*y + s.points[i][2]*z; height > best {
			best = height
		}
	}
	length := direction.Len()
	height := func(point vec) float64 { return point.Dot(direction) }
	for i := range s.arcs {
		a := &s.arcs[i]
		heights := [3]float64{
			a.from[0]*x + a.from[1]*y + a.from[2]*z, a.mid[0]*x + a.mid[1]*y + a.mid[2]*z, a.to[0]*x + a.to[1]*y + a.to[2]*z,
		}
		best = a.summit(height, heights, math.Abs(a.misfit[0]*x+a.misfit[1]*y+a.misfit[2]*z), best, s.precision*length)
	}
	for _, h := range s.hills {
		best = h.summit(direction, best, s.precision*length)
	}
	return best
}

// summit raises a best height to the highest of a stretch, given the heights of its ends and middle.
func (s stretch) summit(height func(vec) float64, at [3]float64, misfit, best, precision float64) float64 {
	if at[1] > best {
		best = at[1]
	}
	bulge := at[1] - (at[0]+at[2])/2
	margin := math.Abs(bulge)/2 + 2*misfit
	if at[0]+margin <= best && at[1]+margin <= best && at[2]+margin <= best {
		return best
	}
	if !(margin > precision) {
		if share := 0.5 + (at[2]-at[0])/(8*bulge); bulge > 0 && share > 0 && share < 1 {
			best = max(best, height(s.at(share)))
		}
		return best
	}
	middle := (s.start + s.end) / 2
	if math.Abs(s.end-s.start) <= 1e-9*math.Abs(middle)+1e-14 {
		return best
	}
	// The ends come from vertices, which may be off the curve, so they are found again.
	first, last := stretch{s.curve, s.start, middle}, stretch{s.curve, middle, s.end}
	best = first.summit(height, [3]float64{height(first.at(0)), height(first.at(0.5)), at[1]}, misfit/4, best, precision)
	return last.summit(height, [3]float64{at[1], height(last.at(0.5)), height(last.at(1))}, misfit/4, best, precision)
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

// boxAt gives the box of a shape that is placed, from how far it reaches.
func boxAt(reach func(direction vec) float64, place *model.Transform) model.Box {
	box := model.Box{Known: true}
	for axis := range 3 {
		direction := vec{place.X[axis], place.Y[axis], place.Z[axis]}
		box.Min[axis] = place.Origin[axis] - reach(direction.Scale(-1))
		box.Max[axis] = place.Origin[axis] + reach(direction)
		if !(box.Min[axis] <= box.Max[axis] && box.Max[axis]-box.Min[axis] < math.MaxFloat32) {
			return model.Box{}
		}
	}
	return box
}
