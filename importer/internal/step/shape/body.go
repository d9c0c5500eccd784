package shape

import (
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/brep"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

func (sh *shaper) finish() *draft.Shape {
	var body *solid.Body
	var drawn *solid.Mesh
	switch {
	case sh.boxed:
		box := sh.mesh.Bounds().Union(boxer(sh.items)(model.NoMove()))
		drawn = solid.BoxMesh(box)
		body = solid.NewBody(drawn, solid.Block(box))
	case len(sh.items) == 0:
		drawn = new(sh.mesh) // a copy, so that the body does not keep the shaper alive
		body = solid.NewBody(drawn, unite(sh.pieces))
	default:
		body, drawn = sh.bodyOfItems()
	}
	sh.Bounds = body.Bounds
	if !sh.options.CheckOnly {
		sh.Colour = drawn.TakeMainColour()
		sh.Mesh = drawn.Encode()
	}
	if sh.StandIn == "" {
		sh.measure()
	}
	return &draft.Shape{Shape: sh.Shape, Body: body}
}

func unite(pieces []solid.Solid) solid.Solid {
	if len(pieces) == 1 {
		return pieces[0]
	}
	return solid.Combine(solid.Union, unite(pieces[:len(pieces)/2]), unite(pieces[len(pieces)/2:]))
}

// bodyOfItems gives the body of a shape that has items, with any CSG pieces, and the mesh to draw.
// The body's box never comes from a mesh, so it is the same whether meshes are made or not.
func (sh *shaper) bodyOfItems() (body *solid.Body, drawn *solid.Mesh) {
	sh.reportCoarsePlacing()
	ofItems := boxer(sh.items)
	boxAt := ofItems
	if len(sh.pieces) > 0 {
		csg := solid.NewBody(new(sh.mesh), unite(sh.pieces))
		boxAt = func(place model.Transform) model.Box { return ofItems(place).Union(csg.BoundsAt(&place)) }
	}
	bounds := boxAt(model.NoMove())
	var fine []*solid.Mesh
	if !sh.options.BoundsOnly {
		fine = sh.meshes(sh.placing())
	}
	whole := sh.together(fine)
	body = solid.NewBody(whole, sh.inside(fine, whole))
	body.BoundBy(bounds, boxAt)
	if sh.options.CheckOnly || !slices.ContainsFunc(sh.items, func(it item) bool { return it.Curved }) {
		return body, whole
	}
	return body, sh.together(sh.meshes(func(it *item) brep.Accuracy {
		// An item is seen with the rest of its part, but may be looked at more closely.
		return it.ForDrawing(min(solid.Diagonal(bounds)/it.scale(), 4*solid.Diagonal(it.Bounds)))
	}))
}

// together places the meshes of the items, and adds that of the CSG pieces.
func (sh *shaper) together(meshes []*solid.Mesh) *solid.Mesh {
	if len(meshes) == 1 && len(sh.pieces) == 0 && sh.items[0].place == model.NoMove() {
		meshes[0].Paint(0, sh.items[0].colour)
		return meshes[0]
	}
	whole := &solid.Mesh{}
	whole.Append(&sh.mesh, model.NoMove())
	for i, mesh := range meshes {
		first := len(whole.Triangles)
		whole.Append(mesh, sh.items[i].place)
		whole.Paint(first, sh.items[i].colour)
	}
	return whole
}

// inside is the space that the shape fills. An open surface fills none, unless it closes up with the others.
func (sh *shaper) inside(meshes []*solid.Mesh, whole *solid.Mesh) solid.Solid {
	pieces := slices.Clone(sh.pieces)
	open := &solid.Mesh{}
	for i, mesh := range meshes {
		if it := &sh.items[i]; it.Encloses || it.Failure != nil {
			if mesh == whole {
				return solid.Polyhedron(whole, whole)
			}
			pieces = append(pieces, solid.Place(solid.Polyhedron(mesh, mesh), it.place))
		} else {
			open.Append(mesh, it.place)
		}
	}
	if len(open.Triangles) > 0 && !brep.Encloses(open, sh.tolerance()) {
		open = &solid.Mesh{}
	}
	if len(open.Triangles) > 0 || len(pieces) == 0 {
		pieces = append(pieces, solid.Polyhedron(open, open))
	}
	return unite(pieces)
}
