package brep

import (
	"errors"
	"math"
	"slices"
)

// The reasons why a face fails. Each goes on from its name.
var (
	errOffSurface = errors.New("has edges that do not lie on its surface")
	errWild       = errors.New("has a surface that runs far away from its edges")
	errNoRegion   = errors.New("has loops that bound no part of its surface")
	errIntricate  = errors.New("is too intricate to mesh")
)

// chart lays the loops of one face out in its surface's parameters.
type chart struct {
	*mesher
	*surface
	// size is that of the face's edges, and stray how far they may be off the surface.
	size, stray float64
	touchesPole bool
}

// walk lists the nodes of a loop, which have no parameters yet.
func (m *mesher) walk(l loop, backwards bool) ring {
	if backwards {
		l = slices.Clone(l)
		l.reverse()
	}
	count := 1
	for _, u := range l {
		count += len(m.chords[u.edge])
	}
	r := make(ring, count)
	n := 0
	for _, u := range l {
		chords := m.chords[u.edge]
		for i := range chords {
			c := &chords[i]
			r[n].vertex = c.from
			if u.reversed {
				c = &chords[len(chords)-1-i]
				r[n].vertex = c.to
			}
			r[n].next.mid, r[n].next.chord = c.mid, c
			n++
		}
	}
	r[n] = r[0]
	return r
}

// layOut gives a ring its parameters.
func (c *chart) layOut(r ring) (ring, error) {
	if c.plane != nil {
		return r, c.layFlat(r)
	}
	poles := c.polesOf(r)
	if first := slices.IndexFunc(poles, func(p *pole) bool { return p != nil }); first >= 0 {
		// The ring starts just after a pole, so that the last pole can close it.
		r = r.from((first + 1) % len(poles))
		poles = slices.Concat(poles[first+1:], poles[:first+1])
		c.touchesPole = true
	}
	if err := c.project(r, poles); err != nil {
		return nil, err
	}
	if len(poles) > 0 && poles[len(poles)-1] != nil {
		r = c.openPoles(r, poles)
	}
	return r, c.measureSides(r)
}

func (c *chart) layFlat(r ring) error {
	for i := range r {
		n := &r[i]
		n.on = c.mesh.Vertices[n.vertex]
		at, mid := local(n.on, c.plane), local(n.next.mid, c.plane)
		if !(max(math.Abs(at[2]), math.Abs(mid[2])) <= c.stray) {
			return errOffSurface
		}
		n.at, n.next.midAt = uv{at[0], at[1]}, uv{mid[0], mid[1]}
	}
	return nil
}

// polesOf gives the pole that each node is at, if any: one that is much nearer to it than to its neighbours.
func (c *chart) polesOf(r ring) []*pole {
	if len(c.poles) == 0 {
		return nil
	}
	count := len(r) - 1
	found := make([]*pole, count)
	for p := range c.poles {
		apex := c.poles[p].point
		for i := range count {
			off := distance(c.mesh.Vertices[r[i].vertex], apex)
			if off < 1e-2*c.size && off < 0.05*min(distance(r[i].next.mid, apex), distance(r[(i+count-1)%count].next.mid, apex)) {
				found[i] = &c.poles[p]
			}
		}
	}
	return found
}

// project follows the ring over the surface, across its seams. Nodes at poles are left to openPoles.
func (c *chart) project(r ring, poles []*pole) error {
	var last *uv
	goodEnough := 1e-5 * c.size
	for i := range len(r) - 1 {
		n := &r[i]
		point := c.mesh.Vertices[n.vertex]
		if poles != nil && poles[i] != nil {
			n.at[1-poles[i].axis] = c.looseParameter(n.next.mid, poles[i])
			last = nil
			continue
		}
		at, miss := c.find(point, last, goodEnough)
		if !(miss <= c.stray) || !c.spend(1) {
			return errOffSurface
		}
		// An edge that is off its surface in one place is likely to be so all along.
		goodEnough = min(max(goodEnough, 3*miss), 2e-3*c.size)
		n.at = at
		if last != nil {
			n.at = c.nearest(at, *last)
		}
		last = &n.at
	}
	end := &r[len(r)-1]
	end.at = r[0].at
	if last != nil {
		end.at = c.nearest(end.at, *last)
	}
	return nil
}

// looseParameter gives the parameter that a pole leaves open, from a point beside it.
func (c *chart) looseParameter(beside vec, p *pole) float64 {
	at, _ := c.find(beside, nil, 1e-5*c.size)
	return at[1-p.axis]
}

func (s *surface) nearest(p, to uv) uv {
	return uv{s.along[0].nearest(p[0], to[0]), s.along[1].nearest(p[1], to[1])}
}

// openPoles turns each node at a pole into a run of nodes along that side of the parameters.
func (c *chart) openPoles(r ring, poles []*pole) ring {
	opened := make(ring, 0, 2*len(r))
	var shift uv
	for i, p := range poles {
		n := r[i]
		if p == nil {
			n.at = n.at.plus(shift)
			opened = append(opened, n)
			continue
		}
		loose := 1 - p.axis
		in := &c.along[loose]
		arrival := c.looseParameter(r[(i+len(poles)-1)%len(poles)].next.mid, p)
		if len(opened) > 0 {
			arrival = in.nearest(arrival, opened[len(opened)-1].at[loose])
		}
		departure := n.at[loose]
		switch {
		case !in.periodic:
		case i == len(poles)-1 && len(opened) > 0:
			departure = in.nearest(departure, opened[0].at[loose])
		case c.runsForward(p):
			departure = arrival + in.ahead(arrival, departure, 1e-3)
		default:
			departure = arrival - in.ahead(departure, arrival, 1e-3)
		}
		shift = uv{}
		shift[loose] = in.nearest(r[i+1].at[loose], departure) - r[i+1].at[loose]
		run := c.alongPole(p, n.vertex, arrival, departure, len(r))
		run[len(run)-1].next = n.next
		opened = append(opened, run...)
	}
	return append(opened, opened[0])
}

// runsForward reports whether the loose parameter rises along a pole, for a boundary with the face on its left.
func (c *chart) runsForward(p *pole) bool { return (p.value == c.along[p.axis].low) == (p.axis == 1) }

// alongPole gives nodes that are all one vertex. On a cone there are as many as the ring has, since each joins one of them.
func (c *chart) alongPole(p *pole, vertex int32, from, to float64, ringNodes int) ring {
	sides := int(min(math.Ceil(math.Abs(to-from)/c.along[1-p.axis].size()*2*math.Pi/c.Turn), 1000))
	if c.ruled {
		sides = max(sides, ringNodes)
	}
	run := make(ring, max(sides, 1)+1)
	for i := range run {
		n := &run[i]
		n.vertex, n.next.mid = vertex, c.mesh.Vertices[vertex]
		n.at[p.axis] = p.value
		n.at[1-p.axis] = from + (to-from)*float64(i)/float64(len(run)-1)
	}
	return run
}

// measureSides compares each side with the surface between its ends. Where they part, the ring has jumped to another sheet.
func (c *chart) measureSides(r ring) (err error) {
	for i := range r {
		n := &r[i]
		n.on, n.normal = c.pointAndNormal(n.at)
		if n.next.chord != nil {
			n.next.misfit = math.Abs(n.next.chord.misfit.Dot(n.normal))
		}
		n.pole = c.poleAt(n.at)
	}
	for i := range len(r) - 1 {
		from, to := &r[i], &r[i+1]
		s := &from.next
		s.midAt = from.at.towards(to.at, 0.5)
		point, du, dv := c.evaluate(s.midAt)
		if !(distance(point, s.mid) <= distance(from.on, s.mid)+distance(to.on, s.mid)+c.stray) {
			err = errOffSurface
		}
		if from.pole == nil && to.pole == nil {
			s.midAt = s.midAt.plus(c.step(s.midAt, s.mid.Sub(point), du, dv))
		}
		normal := du.Cross(dv).Unit()
		bulge := s.mid.Sub(between(c.mesh.Vertices[from.vertex], c.mesh.Vertices[to.vertex], 0.5))
		s.sag = math.Abs(bulge.Dot(normal))
		s.misfit += quarticShare(s.sag, s.sag, distance(from.on, to.on))
		slack := c.bendThrough(from, to, point, normal).sag
		drift := across(point.Sub(between(from.on, to.on, 0.5)).Sub(bulge), to.on.Sub(from.on).Unit()).Len()
		c.askToCut(s.chord, max(slack, drift), distance(from.on, to.on))
		from.slack, to.slack = max(from.slack, slack), max(to.slack, slack)
	}
	slack := max(r[0].slack, r[len(r)-1].slack)
	r[0].slack, r[len(r)-1].slack = slack, slack
	return err
}

// askToCut marks a chord that follows its edge well enough, but not the edge's way through this surface's parameters.
func (c *chart) askToCut(piece *chord, off, length float64) {
	allowed := 1.5 * c.Distance * c.Inner
	if piece != nil && off > allowed && length > allowed {
		piece.wanted = max(piece.wanted, int(min(math.Ceil(math.Sqrt(1.5*off/allowed)), 8)))
	}
}

func (s *surface) poleAt(at uv) *pole {
	for i, p := range s.poles {
		if at[p.axis] == p.value {
			return &s.poles[i]
		}
	}
	return nil
}

// trace gives a path that is straight in the parameters, between two nodes.
func (c *chart) trace(from, to *node) ring {
	// The path outlives the nodes, which are moved afterwards.
	on, start, end := c.surface, from.at, to.at
	path := &curve{interval: interval{high: 1}, at: func(t float64) vec { return on.at(start.towards(end, t)) }}
	for axis := range 2 {
		in := &c.along[axis]
		for _, knot := range in.between(nil, in.knots, from.at[axis], to.at[axis]) {
			path.knots = append(path.knots, (knot-from.at[axis])/(to.at[axis]-from.at[axis]))
		}
	}
	slices.Sort(path.knots)
	chords := c.sample(nil, stretch{path, 0, 1}, from.vertex, to.vertex, false)
	c.found.addArcs(c.mesher, path, chords)
	r := make(ring, len(chords)+1)
	for i := range chords {
		piece := &chords[i]
		r[i] = node{at: from.at.towards(to.at, piece.start), vertex: piece.from}
		r[i].next.mid, r[i].next.chord = piece.mid, piece
	}
	r[0].slack = from.slack
	r[len(chords)] = node{at: to.at, vertex: to.vertex, slack: to.slack}
	_ = c.measureSides(r) // it lies on the surface by its making
	return r
}

// nodeAt adds a vertex on the surface.
func (c *chart) nodeAt(at uv) node { return node{at: at, vertex: c.mesh.Add(c.at(at))} }
