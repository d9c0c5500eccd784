package brep

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/internal/geom/earclip"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
)

// budget is the work that is left, in units of about a microsecond.
type budget int

// The work that all the surveys of an item may take, and that one mesh may, besides an amount for each edge.
const (
	surveyBudget budget = 1_500_000
	meshBudget   budget = 12_000_000
	edgeBudget   budget = 2000
)

// spend reports whether there was enough.
func (b *budget) spend(work int) bool {
	*b -= budget(work)
	return *b >= 0
}

// mesher approximates a topology once, to one accuracy. Each edge is cut into chords once, for all the faces that share it.
type mesher struct {
	*topology
	Accuracy
	budget
	faults
	// surveying asks for measures and peaks instead of triangles.
	surveying bool

	mesh *solid.Mesh
	// chords holds those of each edge.
	chords [][]chord
	sheets []sheet
	// found holds what faces add to the skyline of the edges.
	found skyline

	origin      vec
	size        float64
	leastCosine float64

	patchwork patchwork
	clipper   earclip.Clipper
	scratch   []float64
}

// sheet is a face that was meshed.
type sheet struct {
	*face
	measures
	// first and end limit its triangles.
	first, end int
	// turned says for each loop whether it ran the wrong way round.
	turned []bool
	// flipped is set if the side that the shell has outside is not the one from which the triangles run anticlockwise.
	flipped bool
}

func (t *topology) approximate(accuracy Accuracy, surveying bool) *mesher {
	work := meshBudget
	if surveying {
		work = surveyBudget
	}
	return t.approximateWithin(work+edgeBudget*budget(len(t.edges)), accuracy, surveying)
}

func (t *topology) approximateWithin(work budget, accuracy Accuracy, surveying bool) *mesher {
	accuracy.Inner = max(accuracy.Inner, 1)
	m := &mesher{topology: t, Accuracy: accuracy, budget: work, faults: t.faults, surveying: surveying}
	m.mesh = &solid.Mesh{Vertices: slices.Clone(t.vertices)}
	m.leastCosine = math.Cos(0.8 * accuracy.Turn)
	m.sampleEdges()
	box := boxOf(m.mesh.Vertices)
	m.origin, m.size = between(box.Min, box.Max, 0.5), diagonal(box)
	for _, s := range t.strays {
		if s.miss > sloppiness(tinyShare*m.size) {
			m.fail(fmt.Errorf("the vertices of %s do not lie on its curve", s.edge))
		}
	}
	m.sheets = make([]sheet, 0, len(t.faces))
	for i, l := range m.layOutCurvedFaces() {
		if l == nil {
			l = m.layOutFace(&t.faces[i])
		}
		if err := m.addFace(&t.faces[i], l); err != nil {
			m.fail(fmt.Errorf("%s %w", t.faces[i].source, err))
		}
	}
	m.drawEdges()
	if m.failure == nil && !m.spend(0) {
		m.fail(fmt.Errorf("it %w", errIntricate))
	}
	return m
}

func (m *mesher) drawEdges() {
	for edge := 0; !m.surveying && edge < len(m.chords); edge++ {
		for _, c := range m.chords[edge] {
			m.mesh.Lines = append(m.mesh.Lines, [2]int32{c.from, c.to})
		}
	}
}

// layout is the loops of a face in its surface's parameters.
type layout struct {
	chart
	rings []ring
	err   error
}

func (m *mesher) layOutFace(f *face) *layout {
	l := &layout{chart: chart{mesher: m, surface: f.surface}, rings: make([]ring, len(f.loops))}
	for i, edges := range f.loops {
		if !m.spend(0) {
			l.err = errIntricate
			return l
		}
		l.rings[i] = m.walk(edges, f.opposed)
		m.spend(len(l.rings[i]))
		l.size = max(l.size, m.sizeOf(l.rings[i]))
	}
	l.stray = sloppiness(max(l.size, tinyShare*m.size))
	for i := range l.rings {
		var err error
		l.rings[i], err = l.layOut(l.rings[i])
		l.err = cmp.Or(l.err, err)
	}
	return l
}

// layOutCurvedFaces cuts the edges further until all their faces are content. It gives nil for flat faces, which always are.
func (m *mesher) layOutCurvedFaces() []*layout {
	const mostRounds = 5
	layouts := make([]*layout, len(m.faces))
	var recut []bool
	for round := 0; ; round++ {
		for i := range m.faces {
			f := &m.faces[i]
			if f.surface.plane == nil && (round == 0 || f.hasAny(recut)) {
				layouts[i] = m.layOutFace(f)
			}
		}
		if round == mostRounds {
			return layouts
		}
		recut = m.cutWanted()
		if recut == nil {
			return layouts
		}
	}
}

func (f *face) hasAny(edges []bool) bool {
	return slices.ContainsFunc(f.loops, func(l loop) bool {
		return slices.ContainsFunc(l, func(u use) bool { return edges[u.edge] })
	})
}

func (m *mesher) sizeOf(r ring) float64 {
	box := boxOf(m.mesh.Vertices[r[0].vertex:][:1])
	for i := range len(r) - 1 {
		stretchBox(&box, &m.mesh.Vertices[r[i].vertex])
		stretchBox(&box, &r[i].next.mid)
	}
	return diagonal(box)
}

func (m *mesher) addFace(f *face, l *layout) error {
	if l.err != nil {
		return l.err
	}
	r, turned, err := l.region(f, l.rings)
	if err != nil {
		return err
	}
	if len(l.rings) == 0 {
		l.size = m.sizeOf(r.outer)
	}
	s := sheet{face: f, first: len(m.mesh.Triangles), turned: turned, flipped: f.opposed != f.reversed}
	isFlat := f.surface.plane != nil
	if isFlat || len(r.outer) < 4 {
		s.measures = m.measureFlat(r)
	}
	if len(r.outer) > 3 && (!isFlat || !m.surveying) {
		p := &m.patchwork
		p.cover(&l.chart, r)
		if !isFlat {
			if !p.refine() {
				return errIntricate
			}
			if p.strays(r) {
				return errWild
			}
			s.measures = p.measure()
		}
		p.emit(r)
	}
	s.end = len(m.mesh.Triangles)
	m.sheets = append(m.sheets, s)
	return nil
}

// emit hands over the triangles or, in a survey, the places from which the face's peaks can be climbed.
func (p *patchwork) emit(r region) {
	if p.surveying {
		if !p.ruled {
			p.found.hills = append(p.found.hills, p.hill(r))
		}
		return
	}
	for first := 0; first < len(p.halves); first += 3 {
		sides := p.halves[first:]
		addTriangle(p.mesh, p.nodes[sides[0].from].vertex, p.nodes[sides[1].from].vertex, p.nodes[sides[2].from].vertex)
	}
}
