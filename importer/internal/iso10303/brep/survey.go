package brep

import (
	"errors"
	"fmt"
	"math"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
)

// faces is the form of all that is made of faces and edges.
type faces struct {
	*topology
	skyline *skyline
	shape   *Shape
	// surveyed is an accuracy at which meshing is known to succeed.
	surveyed Accuracy
}

func (f *faces) reacher() func(vec) float64 { return f.skyline.reach }

// mesh falls back on the accuracy of the survey if its result fails, or differs from the survey's.
func (f *faces) mesh(accuracy Accuracy) (*solid.Mesh, error) {
	m := f.approximate(accuracy, false)
	total := m.finish(f.shape.IsSolid)
	err := m.failure
	room := solid.Grow(f.shape.Bounds, accuracy.Distance+1e-3*m.size)
	switch {
	case err != nil:
	case f.shape.IsSolid && math.Abs(total.volume-f.shape.Volume) > 0.01*f.shape.Volume+3*total.doubt:
		err = errors.New("a finer one has another volume")
	case room.Union(boxOf(m.mesh.Vertices)) != room:
		err = errors.New("a finer one leaves its box")
	}
	if err != nil && accuracy != f.surveyed {
		coarse, _ := f.mesh(f.surveyed)
		return coarse, err
	}
	for i := range m.sheets {
		f.shape.paint(m.mesh, span{m.sheets[i].source, m.sheets[i].first, m.sheets[i].end})
	}
	return m.mesh, err
}

// roughSize is the size of the edges, or of the surfaces that have none.
func (t *topology) roughSize() float64 {
	points := append([]vec(nil), t.vertices...)
	for i := range t.edges {
		if e := &t.edges[i]; e.curve != nil {
			points = append(points, e.at(0.33), e.at(0.67))
		}
	}
	for i := range t.faces {
		f := &t.faces[i]
		covered := extent{uv{f.surface.along[0].low, f.surface.along[1].low}, uv{f.surface.along[0].high, f.surface.along[1].high}}
		switch {
		case f.rectangle != nil:
			covered = *f.rectangle
		case !f.surface.closed() || len(t.faces) > 8:
			continue
		}
		for _, share := range [...]float64{0, 0.3, 0.5, 0.8, 1} {
			points = append(points, f.surface.at(covered.low.towards(covered.high, share)))
		}
	}
	return diagonal(boxOf(points))
}

func (t *topology) survey(item record.Entity, isSolid bool) *Shape {
	accuracy := Accuracy{Distance: t.roughSize()/150 + 1e-9, Turn: math.Pi / 5}
	m := t.approximate(accuracy, true)
	total := m.finish(isSolid)
	s := &Shape{IsSolid: isSolid, Encloses: m.failure == nil && len(m.sheets) > 0 && m.closes()}
	var unsound error
	if isSolid && s.Encloses {
		m, total, unsound = m.settle(total)
	} else if isSolid {
		unsound = errOpen
	}
	if errors.Is(unsound, errNoVolume) {
		s.IsSolid, s.IsFlat, unsound = false, true, nil
	}
	s.Failure, s.FailedParts = m.failure, m.failures
	if s.Failure == nil && unsound != nil {
		s.Failure = fmt.Errorf("%s %w", item, unsound)
	}
	if s.IsSolid && s.Failure == nil {
		s.Volume, s.Centroid = total.volume, m.origin.Add(total.moment.Scale(1/total.volume))
	}
	s.Curved = t.isCurved()
	s.Weight, s.Load = len(m.mesh.Vertices), total.load
	s.area = total.area
	s.form = &faces{topology: t, skyline: m.skyline(), shape: s, surveyed: m.Accuracy}
	return s
}

func (t *topology) isCurved() bool {
	for i := range t.faces {
		if t.faces[i].surface.plane == nil {
			return true
		}
	}
	for i := range t.edges {
		if c := t.edges[i].curve; c != nil && !c.straight {
			return true
		}
	}
	return false
}

// settle surveys a closed solid more finely until its volume is sure: until what is in doubt is small, or two surveys agree.
func (m *mesher) settle(total measures) (*mesher, measures, error) {
	const doubtAllowed, agreement, mostRounds = 3e-3, 1e-3, 8
	for round := 0; total.doubt > doubtAllowed*math.Abs(total.volume); round++ {
		if round == mostRounds {
			return m, total, errUnsure
		}
		accuracy := m.Accuracy
		accuracy.Distance = min(accuracy.Distance, 1.5*total.doubtfulSag/total.doubt) / 3
		finer := m.approximateWithin(m.budget, accuracy, true)
		if finer.failure != nil {
			return m, total, errUnsure
		}
		last := total.volume
		m, total = finer, finer.finish(true)
		if math.Abs(total.volume-last) < agreement*total.volume && total.doubt < 10*doubtAllowed*total.volume {
			break
		}
	}
	switch {
	case !(total.volume > 1e-9*total.area*m.size):
		return m, total, errNoVolume
	case !total.sound(m.size):
		return m, total, errOpen
	}
	return m, total, nil
}
