// Package brep evaluates boundary representations, loose surfaces and curves, swept solids and tessellated shapes.
//
// Reading an item surveys it with a coarse net of curved patches. The survey decides all that is said of the item: whether it is
// sound, its volume, and where to look for its box. Meshes are made only when asked for, each to its own accuracy.
package brep

import (
	"math"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// Shape is an item that has been surveyed, in millimetres. It is not safe for concurrent use.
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

	// FaceColour may be set, to colour the meshes.
	FaceColour func(face record.Entity) model.Colour

	form form
	area float64
}

// form is the geometry behind a shape.
type form interface {
	// reacher gives a function for the greatest product of a direction with any of its points. That holds on to no record.
	reacher() func(direction vec) float64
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
	s.Bounds = s.Boxer()(model.NoMove())
	return s
}

// Boxer gives a function for the tight box of the shape when it is placed.
// That is safe for concurrent use, and keeps neither the shape nor its file in memory.
func (s *Shape) Boxer() func(place model.Transform) model.Box {
	reach := s.form.reacher()
	return func(place model.Transform) model.Box { return boxAt(reach, &place) }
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
	return Accuracy{Distance: max(min(size/2000, thin), s.Load/mostTriangles/2), Turn: math.Pi / 12, Inner: 2}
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
