package shape

import (
	"cmp"
	"fmt"
	"sync"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/brep"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/model"
)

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
		"curve_bounded_plane", "bounded_surface", "geometric_set",
		"curve", "point", "edge", "vertex", "placement", "text_literal", "annotation_fill_area") {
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

func (r *reader) box(e record.Entity) (model.Box, error) {
	low, ok := record.Point(e.Ref("corner"), r.Scale.Length)
	if !ok {
		return model.Box{}, fmt.Errorf("%s has no usable corner", e)
	}
	return model.Box{}.With(low).With(low.Add(vec{r.length(e, "x_dim"), r.length(e, "y_dim"), r.length(e, "z_dim")})), nil
}
