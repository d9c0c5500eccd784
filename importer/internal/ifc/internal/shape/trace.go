package shape

import (
	"cmp"
	"math"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/internal/geom/sweep"
	"github.com/zonegraph/zonegraph/model"
)

// trace is points on a curve, with what its chords lose of it.
type trace struct {
	points []vec
	// start and end are the curve's own directions there.
	start, end vec
	// lostArea lies between the curve and its chords as seen from above, and is positive to the right of them.
	lostArea, lostLength float64
}

const mostPoints = 1_000_000

func (c curve) trace(accuracy sweep.Accuracy) (t trace) {
	t.points = make([]vec, 0, len(c)+1)
	for i := range c {
		s := &c[i]
		// Exporters round the ends of arcs, so that those of neighbouring spans may miss each other a little.
		if first := s.at(0); i == 0 || first.Sub(t.points[len(t.points)-1]).Len() > accuracy.Distance/2 {
			t.points = append(t.points, first)
		}
		if pace := s.pace(1); pace.Len() > tiny {
			t.start = cmp.Or(t.start, s.pace(0).Unit())
			t.end = pace.Unit()
		}
		if !s.isArc() {
			if s.b.Sub(t.points[len(t.points)-1]).Len() > tiny {
				t.points = append(t.points, s.b)
			}
			continue
		}
		turn := s.end - s.start
		chords := float64(accuracy.Chords(max(s.a.Len(), s.b.Len()), turn))
		if len(t.points) > mostPoints {
			chords = 1
		}
		t.lostArea += s.a.Cross(s.b)[2] * (turn - chords*math.Sin(turn/chords)) / 2
		t.lostLength += s.length()
		for n := 1.0; n <= chords; n++ {
			point := s.at(n / chords)
			t.lostLength -= point.Sub(t.points[len(t.points)-1]).Len()
			t.points = append(t.points, point)
		}
	}
	return t
}

// chordLength is the length of the chords.
func (t trace) chordLength() (length float64) {
	for i := 1; i < len(t.points); i++ {
		length += t.points[i].Sub(t.points[i-1]).Len()
	}
	return length
}

// beside gives the line that runs at a distance to the left, as seen from above, with mitred corners.
func (t trace) beside(distance float64) []vec {
	line := make([]vec, len(t.points))
	for i, point := range t.points {
		in, out := t.start, t.start
		switch {
		case i == len(line)-1:
			in, out = t.end, t.end
		case i > 0:
			in, out = point.Sub(t.points[i-1]).Unit(), t.points[i+1].Sub(point).Unit()
		}
		line[i] = point.Add(vec{0, 0, 1}.Cross(in.Add(out)).Scale(distance / max(1+in.Dot(out), 1e-3)))
	}
	return line
}

func (t trace) box() model.Box { return (&solid.Mesh{Vertices: t.points}).Bounds() }
