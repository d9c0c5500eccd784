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
	arcs   []arcs
	// vertices are those that chords name.
	vertices []vec
	hills    []*hill
	// precision is a distance that is not worth looking for.
	precision float64
}

// arcs are the chords of a curve that is not straight.
type arcs struct {
	curve  *curve
	chords []chord
}

func (m *mesher) skyline() *skyline {
	s := m.found
	s.vertices = m.mesh.Vertices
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
	if !c.straight {
		s.arcs = append(s.arcs, arcs{c, chords})
		return
	}
	for i := range chords {
		s.points = append(s.points, m.mesh.Vertices[chords[i].to])
	}
}

// reach gives the greatest product of a direction with any point of the shape.
func (s *skyline) reach(direction vec) float64 {
	x, y, z := direction[0], direction[1], direction[2]
	heightOf := func(p *vec) float64 { return p[0]*x + p[1]*y + p[2]*z }
	best := math.Inf(-1)
	for i := range s.points {
		if height := heightOf(&s.points[i]); height > best {
			best = height
		}
	}
	precision := s.precision * direction.Len()
	for _, run := range s.arcs {
		for i := range run.chords {
			c := &run.chords[i]
			heights := [3]float64{heightOf(&s.vertices[c.from]), heightOf(&c.mid), heightOf(&s.vertices[c.to])}
			best = stretch{run.curve, c.start, c.end}.summit(&direction, heights, math.Abs(heightOf(&c.misfit)), best, precision)
		}
	}
	for _, h := range s.hills {
		best = h.summit(direction, best, precision)
	}
	return best
}

// summit raises a best height to the highest of a stretch, given the heights of its ends and middle.
func (s stretch) summit(direction *vec, at [3]float64, misfit, best, precision float64) float64 {
	for _, height := range at {
		if height > best {
			best = height
		}
	}
	bulge := at[1] - (at[0]+at[2])/2
	margin := math.Abs(bulge)/2 + 2*misfit
	if at[0]+margin <= best && at[1]+margin <= best && at[2]+margin <= best {
		return best
	}
	height := direction.Dot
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
	best = first.summit(direction, [3]float64{height(first.at(0)), height(first.at(0.5)), at[1]}, misfit/4, best, precision)
	return last.summit(direction, [3]float64{at[1], height(last.at(0.5)), height(last.at(1))}, misfit/4, best, precision)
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
