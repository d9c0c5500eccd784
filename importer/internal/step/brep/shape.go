// Package brep evaluates boundary representations, loose surfaces and curves, swept solids and tessellated shapes.
//
// Reading an item surveys it with a coarse net of curved patches. The survey decides all that is said of the item: whether it is
// sound, its volume, and where to look for its box. Meshes are made only when asked for, each to its own accuracy.
package brep

import (
	"errors"
	"fmt"
	"math"

	"github.com/zonegraph/zonegraph/importer/internal/step/record"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// Shape is an item that has been surveyed, in millimetres. BoxAt is safe for concurrent use, and the other methods are not.
type Shape struct {
	// Failure says why the shape cannot be trusted. Its box then covers what could be read of it.
	Failure error
	// FailedParts counts the faces and curves that could not be evaluated.
	FailedParts int

	// Volume, in cubic millimetres, and Centroid hold only for a solid that has no Failure.
	IsSolid  bool
	Volume   float64
	Centroid model.Vec
	// IsFlat is set, and IsSolid is not, for what is called a solid but has no thickness.
	IsFlat bool
	// Encloses is set if the faces close up, be the item a solid or not.
	Encloses bool
	// Curved is false if every mesh is exact.
	Curved bool
	Bounds model.Box

	// Weight is about the number of vertices that any mesh has. Load is the number of triangles that
	// faces which curve both ways add at a distance of one millimetre; half that distance doubles it.
	Weight int
	Load   float64

	form form
	area float64
}

// form is the geometry behind a shape.
type form interface {
	// reach gives the greatest product of a direction with any of its points.
	reach(direction vec) float64
	mesh(Accuracy) (*solid.Mesh, error)
}

// Read surveys a B-rep, a surface model, a shell, a face, a swept face solid, a tessellated item, or a wireframe model.
// Skip, which may be nil, says which shells and faces of a surface model to leave out.
func Read(item record.Entity, scale record.Scale, skip func(record.Entity) bool) *Shape {
	r := newReader(scale)
	switch item.Which("swept_face_solid", "swept_area_solid", "tessellated_item", "manifold_solid_brep",
		"edge_based_wireframe_model", "shell_based_wireframe_model") {
	case "swept_face_solid", "swept_area_solid":
		return r.swept(item).bounded()
	case "tessellated_item":
		return readTessellated(item, scale).bounded()
	case "manifold_solid_brep":
		r.addFaces(item, nil)
		return r.survey(item, true).bounded()
	case "edge_based_wireframe_model", "shell_based_wireframe_model":
		r.fail(r.addWire(item))
	default:
		r.addFaces(item, skip)
	}
	return r.survey(item, false).bounded()
}

// ReadLoose surveys bounded surfaces, bounded curves and edges that belong to no face.
func ReadLoose(elements []record.Entity, scale record.Scale) *Shape {
	r := newReader(scale)
	for _, e := range elements {
		if e.Is("surface") {
			r.fail(r.addSurface(e))
		} else {
			r.fail(r.addWire(e))
		}
	}
	return r.survey(record.Entity{}, false).bounded()
}

func (s *Shape) bounded() *Shape {
	s.Bounds = s.BoxAt(model.NoMove())
	return s
}

// BoxAt gives the tight box of the shape when it is placed.
func (s *Shape) BoxAt(place model.Transform) model.Box {
	if s.form == nil {
		return model.Box{}
	}
	return boxAt(s.form.reach, &place)
}

// Mesh approximates a shape that has no Failure. The mesh of a solid is closed.
func (s *Shape) Mesh(accuracy Accuracy) (*solid.Mesh, error) { return s.form.mesh(accuracy) }

// thickness is the mean thickness of a solid, and for anything else its size.
func (s *Shape) thickness() float64 {
	if s.Volume > 0 && s.area > 0 {
		return 2 * s.Volume / s.area
	}
	return diagonal(s.Bounds)
}

// ForDrawing is the accuracy of a picture of something of a size. A thin wall is drawn more finely, within reason,
// so that its two sides do not cross.
func (s *Shape) ForDrawing(size float64) Accuracy {
	const mostTriangles = 40_000
	thin := max(s.thickness()/4, size/20_000)
	return Accuracy{Distance: max(min(size/1500, thin), s.Load/mostTriangles/4), Turn: math.Pi / 12, Inner: 4}
}

// ForPlacing is the accuracy that questions of place need, to a tolerance. It is less only if the mesh would be too large to hold.
func (s *Shape) ForPlacing(tolerance float64) Accuracy {
	ofSize := max(diagonal(s.Bounds)/2000, tolerance/50)
	return s.affordable(min(tolerance/2, ofSize, s.thickness()/30))
}

// ForMeasuring is the accuracy at which a solid's mesh has its volume, and that of its parts, to about a thousandth.
func (s *Shape) ForMeasuring(tolerance float64) Accuracy {
	return s.affordable(min(tolerance/2, s.thickness()/1000))
}

func (s *Shape) affordable(distance float64) Accuracy {
	const mostTriangles = 400_000
	return Accuracy{Distance: max(distance, s.Load/mostTriangles, diagonal(s.Bounds)*1e-8), Turn: math.Pi / 6}
}

// faces is the form of all that is made of faces and edges.
type faces struct {
	*topology
	*skyline
	isSolid bool
	volume  float64
	// surveyed is an accuracy at which meshing is known to succeed.
	surveyed Accuracy
}

func (f *faces) mesh(accuracy Accuracy) (*solid.Mesh, error) {
	m := f.approximate(accuracy, false)
	total := m.finish(f.isSolid)
	err := m.failure
	if err == nil && f.isSolid && math.Abs(total.volume-f.volume) > 0.01*f.volume+total.doubt {
		err = fmt.Errorf("it %w", errUnsure)
	}
	if err != nil && accuracy != f.surveyed {
		coarse, _ := f.mesh(f.surveyed)
		return coarse, err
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
	s.form = &faces{topology: t, skyline: m.skyline(), isSolid: s.IsSolid, volume: s.Volume, surveyed: m.Accuracy}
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
		if round == mostRounds || m.budget < fullBudget/2 {
			return m, total, errUnsure
		}
		accuracy := m.Accuracy
		accuracy.Distance = min(accuracy.Distance, 1.5*total.doubtfulSag/total.doubt) / 3
		finer := m.approximate(accuracy, true)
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
