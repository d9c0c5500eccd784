package brep

import (
	"math"
	"slices"
)

// Accuracy says how closely a mesh must follow a shape.
type Accuracy struct {
	// Distance is how far it may be from the shape, in millimetres.
	Distance float64
	// Turn is how far, in radians, the shape may turn along one side of a triangle. It keeps the form of small details.
	Turn float64
	// Inner multiplies Distance within faces, where an error shows less than at their edges. Zero counts as one.
	Inner float64
}

// chord is a straight piece that stands for a piece of a curve.
type chord struct {
	start, end float64
	// from and to are vertices of the mesh.
	from, to int32
	// mid is the curve's point halfway. With the ends it gives a parabola, which the curve leaves by misfit at most.
	mid, misfit vec
	// wanted is how many parts a face asks it to be cut into, if any does.
	wanted int
}

// sampler cuts one curve into chords.
type sampler struct {
	*mesher
	curve *curve
	// floor is a sag that is negligible for a curve of this size, however sharply it turns.
	floor float64
}

func (m *mesher) sampleEdges() {
	m.chords = make([][]chord, len(m.edges))
	// The chords of many edges are kept in one block, which saves allocations.
	var block, own []chord
	for i := range m.edges {
		e := &m.edges[i]
		if e.curve == nil {
			own = append(own[:0], chord{end: 1, from: e.from, to: e.to, mid: between(m.vertices[e.from], m.vertices[e.to], 0.5)})
		} else {
			own = m.sample(own[:0], e.stretch, e.from, e.to, e.halved)
		}
		if cap(block)-len(block) < len(own) {
			block = make([]chord, 0, len(own)+min(len(m.edges)-i, 256))
		}
		block = append(block, own...)
		m.chords[i] = block[len(block)-len(own):]
	}
}

// cutWanted cuts the chords that faces have asked for. It says which edges have changed, or gives nil.
func (m *mesher) cutWanted() (recut []bool) {
	for i, chords := range m.chords {
		if !slices.ContainsFunc(chords, func(c chord) bool { return c.wanted > 1 }) || !m.spend(len(chords)) {
			continue
		}
		if recut == nil {
			recut = make([]bool, len(m.edges))
		}
		recut[i] = true
		m.chords[i] = nil
		for _, c := range chords {
			m.chords[i] = m.cutChord(m.chords[i], &m.edges[i], c)
		}
	}
	return recut
}

func (m *mesher) cutChord(into []chord, e *edge, whole chord) []chord {
	at := func(t float64) vec { return between(m.vertices[e.from], m.vertices[e.to], t) }
	if e.curve != nil {
		at = e.curve.at
	}
	parts := max(whole.wanted, 1)
	step := (whole.end - whole.start) / float64(parts)
	from := whole.from
	for i := range parts {
		c := chord{start: whole.start + float64(i)*step, from: from, to: whole.to, misfit: whole.misfit.Scale(1 / float64(parts*parts))}
		c.end, c.mid = c.start+step, at(c.start+step/2)
		if i < parts-1 {
			c.to = m.mesh.Add(at(c.end))
		}
		into = append(into, c)
		from = c.to
	}
	return into
}

// sample appends chords that follow a stretch from one vertex to another, and adds the vertices between them.
func (m *mesher) sample(into []chord, s stretch, from, to int32, halved bool) []chord {
	first, middle, last := s.at(0), s.at(0.4), s.at(1)
	sp := sampler{m, s.curve, min(m.Distance, 1e-4*(distance(first, middle)+distance(middle, last)))}
	stops := s.curve.between(make([]float64, 0, 4), s.curve.corners, s.start, s.end)
	if halved && len(stops) == 0 {
		stops = append(stops, (s.start+s.end)/2)
	}
	if s.end < s.start {
		slices.Reverse(stops)
	}
	begin, start := len(into), s.start
	for _, stop := range append(stops, s.end) {
		next := s.curve.at(stop)
		into = sp.follow(into, start, stop, first, next, 0)
		start, first = stop, next
	}
	// Each chord has added its end, but the last one's is a vertex already.
	m.mesh.Vertices = m.mesh.Vertices[:len(m.mesh.Vertices)-1]
	into[len(into)-1].to = to
	for i := begin; i < len(into); i++ {
		into[i].from = from
		from = into[i].to
	}
	return into
}

func (s *sampler) follow(into []chord, start, end float64, from, to vec, depth int) []chord {
	const maxDepth = 24
	c := chord{start: start, end: end}
	parts := 1
	switch {
	case s.curve.straight:
		c.mid = between(from, to, 0.5)
	case s.curve.radius > 0:
		if depth == 0 {
			step := min(s.Turn, math.Sqrt(8*s.Distance/s.curve.radius))
			parts = int(min(math.Ceil(math.Abs(end-start)/step-1e-6), 1e5))
		}
		if parts <= 1 {
			c.mid = s.curve.at((start + end) / 2)
		}
	default:
		sag := s.fit(&c, from, to)
		allowed := max(min(s.Distance, distance(from, to)*s.Turn/8), s.floor)
		if sag > allowed {
			parts = int(min(math.Ceil(math.Sqrt(sag/allowed)), 3))
			parts = max(parts, 2)
		}
	}
	if parts <= 1 || depth > maxDepth || !s.spend(2*parts) {
		if parts > 1 {
			c.mid = between(from, to, 0.5)
		}
		c.to = s.mesh.Add(to)
		return append(into, c)
	}
	for i := range parts {
		stop, next := end, to
		if i < parts-1 {
			stop = c.start + (end-c.start)*float64(i+1)/float64(parts)
			next = s.curve.at(stop)
		}
		into = s.follow(into, start, stop, from, next, depth+1)
		start, from = stop, next
	}
	return into
}

// fit fills in a chord's parabola, and gives the curve's greatest distance from the chord.
func (s *sampler) fit(c *chord, from, to vec) (sag float64) {
	c.mid = s.curve.at((c.start + c.end) / 2)
	direction := to.Sub(from).Unit()
	bulge := c.mid.Sub(between(from, to, 0.5))
	sag = offChord(c.mid, from, to)
	span := c.end - c.start
	tests := append(make([]float64, 0, 16), c.start+0.23*span, c.start+0.77*span)
	worst := 0.0
	for _, t := range s.curve.between(tests, s.curve.knots, c.start, c.end) {
		point, share := s.curve.at(t), (t-c.start)/span
		sag = max(sag, offChord(point, from, to))
		// The parabola is compared where it has come as far along the chord, so that an uneven pace is no misfit.
		misfit := point.Sub(between(from, to, share)).Sub(bulge.Scale(4 * share * (1 - share)))
		if tangent := to.Sub(from).Add(bulge.Scale(4 - 8*share)); tangent.Dot(direction) > 0 {
			misfit = across(misfit, tangent.Unit())
		}
		if squared := misfit.Dot(misfit); squared > worst {
			c.misfit, worst = misfit, squared
		}
	}
	return sag
}

// offChord is the distance from a point to a straight piece.
func offChord(point, from, to vec) float64 {
	along := to.Sub(from)
	share := point.Sub(from).Dot(along) / (along.Dot(along) + 1e-300)
	return distance(point, between(from, to, min(max(share, 0), 1)))
}
