package shape

import (
	"cmp"
	"fmt"
	"sync"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/brep"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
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

// outcome is what an item comes to. If there is an error, the pieces stand in for it.
type outcome struct {
	pieces []piece
	err    error
	work   int
}

// evaluate works out an item that is not a mapped one.
func (ev *Evaluator) evaluate(item record.Entity, turn float64) outcome {
	r := ev.reader()
	r.accuracy.Turn = turn
	pieces, err := r.item(item)
	return outcome{pieces, cmp.Or(err, cmp.Or(r.doubts...)), r.work}
}

// shared is evaluate for an item that many bodies may map.
func (ev *Evaluator) shared(item record.Entity) outcome {
	ev.mutex.Lock()
	once := ev.mapped[item]
	if once == nil {
		once = sync.OnceValue(func() outcome { return ev.evaluate(item, usualTurn) })
		ev.mapped[item] = once
	}
	ev.mutex.Unlock()
	return once()
}

// item gives, with an error, whatever can stand in.
func (r *reader) item(e record.Entity) ([]piece, error) {
	if err := r.enter(e); err != nil {
		return nil, err
	}
	defer r.leave()
	switch e.Which("swept_area_solid", "swept_disk_solid", "manifold_solid_brep", "tessellated_face_set", "face_based_surface_model",
		"shell_based_surface_model", "connected_face_set", "face", "boolean_result", "csg_solid", "csg_primitive_3d", "bounding_box",
		"curve_bounded_plane", "bounded_surface", "geometric_set", "curve", "point", "placement", "text_literal", "annotation_fill_area") {
	case "swept_area_solid":
		return r.sweptArea(e)
	case "swept_disk_solid":
		return r.sweptDisk(e)
	case "manifold_solid_brep", "face_based_surface_model", "shell_based_surface_model", "connected_face_set", "face":
		return r.faces(e)
	case "tessellated_face_set":
		return r.faceSet(e)
	case "boolean_result":
		return r.boolean(e)
	case "csg_solid":
		return r.item(e.Ref("tree_root_expression"))
	case "csg_primitive_3d":
		return r.primitive(e)
	case "bounding_box":
		box, err := r.box(e)
		return boxed(box), cmp.Or(err, fmt.Errorf("%s is only a box around it", e))
	case "curve_bounded_plane":
		return r.boundedPlane(e)
	case "bounded_surface":
		return r.surveyed(brep.ReadLoose([]record.Entity{e}, r.Scale))
	case "geometric_set":
		return r.set(e)
	case "":
		return r.unknown(e)
	}
	return nil, nil // lines and labels are no part of a body
}

func (r *reader) set(e record.Entity) (pieces []piece, err error) {
	for _, element := range e.Refs("elements") {
		more, fault := r.item(element)
		pieces = append(pieces, more...)
		err = cmp.Or(err, fault)
	}
	return pieces, err
}

// unknown lets the box of its path stand in for a solid that has one.
func (r *reader) unknown(e record.Entity) ([]piece, error) {
	path, _ := r.curve(e.Ref("directrix", "spine_curve"))
	return boxed(path.trace(r.accuracy).box()), about(e, errNotEvaluated)
}

func (t trace) box() model.Box { return (&solid.Mesh{Vertices: t.points}).Bounds() }

func (r *reader) box(e record.Entity) (model.Box, error) {
	low, ok := record.Point(e.Ref("corner"), r.Scale.Length)
	if !ok {
		return model.Box{}, fmt.Errorf("%s has no usable corner", e)
	}
	return model.Box{}.With(low).With(low.Add(vec{r.length(e, "x_dim"), r.length(e, "y_dim"), r.length(e, "z_dim")})), nil
}
