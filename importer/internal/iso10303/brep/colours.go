package brep

import (
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// span is the triangles of one face.
type span struct {
	face       record.Entity
	first, end int
}

// paint gives a face's triangles its colour, if it has one.
func (s *Shape) paint(mesh *solid.Mesh, at span) {
	if s.FaceColour == nil {
		return
	}
	colour := s.FaceColour(at.face)
	if colour == 0 {
		return
	}
	if len(mesh.Colours) < len(mesh.Triangles) {
		mesh.Colours = make([]model.Colour, len(mesh.Triangles))
	}
	for i := at.first; i < at.end; i++ {
		mesh.Colours[i] = colour
	}
}
