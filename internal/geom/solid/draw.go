package solid

import (
	"errors"
	"math"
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
		return outlined(c.faces), true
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
		return outlined(e.skin().faces)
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
	return meshOfFaces(faces)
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

// outlined meshes flat faces, with lines along their edges if they are few.
func outlined(faces []polygon) *Mesh {
	const mostOutlined = 400
	mesh := &Mesh{}
	for _, face := range faces {
		mesh.AddPolygon(face.points...)
		if len(faces) > mostOutlined {
			continue
		}
		for i, from := range face.points {
			to := face.points[(i+1)%len(face.points)]
			if !continuesFlat(faces, face, from, to) {
				mesh.AddPolyline(from, to)
			}
		}
	}
	return mesh
}

// continuesFlat tells a cut through a face from a real edge.
func continuesFlat(faces []polygon, face polygon, a, b vec) bool {
	beyond := between(a, b, 0.5).Add(b.Sub(a).Cross(face.normal).Unit().Scale(1000 * onPlane))
	for _, other := range faces {
		holds := other.normal.Dot(face.normal) > 1-1e-9 && math.Abs(other.height(beyond)) < 100*onPlane
		for i := 0; holds && i < len(other.points); i++ {
			from, to := other.points[i], other.points[(i+1)%len(other.points)]
			holds = to.Sub(from).Cross(beyond.Sub(from)).Dot(other.normal) >= 0
		}
		if holds {
			return true
		}
	}
	return false
}
