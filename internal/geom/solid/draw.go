package solid

import (
	"errors"
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// BoxMesh draws a box, which may be flat.
func BoxMesh(box model.Box) *Mesh {
	mesh, _ := Tessellate(Block(Grow(box, 100*onPlane)))
	return mesh
}

// Tessellate meshes a solid for drawing. It fails if the solid cannot be evaluated.
func Tessellate(s Solid) (mesh *Mesh, ok bool) {
	if c, is := s.(*convex); is {
		return outlined(c.faces, anyBend), true
	}
	e, is := s.(*Evaluated)
	if !is {
		var err error
		e, err = Evaluate(s, defaultTolerance)
		if err != nil {
			return &Mesh{}, errors.Is(err, ErrEmpty)
		}
	}
	return e.Draw(), true
}

// Draw gives a mesh that keeps to about a thousandth of the solid's size, or closer if its walls are thin.
func (e *Evaluated) Draw() *Mesh {
	if e.flat() {
		return outlined(e.skin().faces, bendOfFlat(len(e.skin().faces)))
	}
	work := fullBudget
	job := &faceting{distance: Diagonal(e.Bounds) / 1000, coarseness: e.coarseness, drawing: true, work: &work}
	if isPrimitive(e.Solid) {
		return meshOfFaces(e.facets(job, view{place: model.NoMove(), window: padded(e.Bounds)}).faces)
	}
	if e.HasVolume {
		job.distance = min(job.distance, e.Thickness()/8)
	}
	faces := e.facets(job, view{place: model.NoMove(), window: padded(e.Bounds)}).faces
	if job.slack > 0 && work >= 0 {
		faces = slices.DeleteFunc(faces, func(face polygon) bool { return !e.passesNear(&face, 2*job.slack) })
	}
	if work < 0 || len(faces) == 0 {
		faces = e.skin().faces
	}
	return outlined(faces, sharpBend)
}

// Thickness is twice the volume over the area: that of the wall, if the solid is a shell.
func (e *Evaluated) Thickness() float64 {
	found := e.skin()
	return 2 * e.Volume / found.area()
}

// passesNear is false for the scraps that are left where two operands share a curved face, but not its facets.
func (e *Evaluated) passesNear(face *polygon, distance float64) bool {
	for _, direction := range [4]vec{face.normal, probes[0], probes[1], probes[2]} {
		if _, found := land(e.Solid, ray{centre(face.points), direction}, distance); found {
			return true
		}
	}
	return false
}
