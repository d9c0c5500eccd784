package shape

import (
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// form is a solid or a surface, in coordinates of its own.
type form struct {
	mesh *solid.Mesh
	// drawn is a coarser mesh, or the same one.
	drawn *solid.Mesh
	// inside is nil for a surface that encloses nothing.
	inside solid.Solid
	// volume is that of the true solid, which may be a little more than its mesh holds. It is zero for a surface.
	volume   float64
	centroid vec
	// fullness is the share of that volume which the mesh holds.
	fullness float64
}

// piece is a form in its place.
type piece struct {
	*form
	place  model.Transform
	colour model.Colour
}

// filled is the solid in a closed mesh, which holds a share of the true one.
func filled(mesh *solid.Mesh, fullness float64) *form {
	volume, centroid, _ := mesh.Measure()
	return &form{mesh, mesh, solid.Polyhedron(mesh, mesh), volume / fullness, centroid, fullness}
}

func surface(mesh *solid.Mesh) *form { return &form{mesh: mesh, drawn: mesh} }

func unmoved(f *form) []piece { return []piece{{form: f, place: model.NoMove()}} }

// boxed is the stand-in for something of which only the box is known.
func boxed(box model.Box) []piece {
	if !box.Known || !(box.Min.Len()+box.Max.Len() < farthest) {
		return nil
	}
	mesh := solid.BoxMesh(model.Box{Max: box.Max.Sub(box.Min), Known: true})
	return []piece{{form: filled(mesh, 1), place: shift(box.Min)}}
}

func (p piece) moved(to model.Transform) piece {
	p.place = to.Mul(p.place)
	return p
}

func allMoved(pieces []piece, to model.Transform) []piece {
	moved := make([]piece, len(pieces))
	for i, p := range pieces {
		moved[i] = p.moved(to)
	}
	return moved
}

func (p piece) solid() solid.Solid { return solid.Place(p.inside, p.place) }

// roughBox holds the piece, and need not be tight.
func (p piece) roughBox() model.Box {
	if p.inside != nil {
		return solid.Moved(solid.RoughBounds(p.inside), p.place)
	}
	return solid.Moved(p.mesh.Bounds(), p.place)
}

// boxOf is the tight box of some pieces when they are placed.
func boxOf(pieces []piece, place model.Transform) (box model.Box) {
	for _, p := range pieces {
		whole := place.Mul(p.place)
		for _, vertex := range p.mesh.Vertices {
			box = box.With(whole.Point(vertex))
		}
	}
	return box
}
