package shape

import (
	"fmt"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/step/brep"
	"github.com/zonegraph/zonegraph/importer/internal/step/record"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

var primitives = []string{
	"block", "right_angular_wedge", "right_circular_cylinder", "right_circular_cone", "sphere", "torus",
	"ellipsoid", "rectangular_pyramid", "eccentric_cone", "faceted_primitive", "cyclide_segment_solid",
}

func isSolid(e record.Entity) bool {
	return e.Which("solid_model", "boolean_result", "half_space_solid") != "" || e.Which(primitives...) != ""
}

// operand is a solid that may be unbounded. Build makes its part within a box.
type operand struct {
	build func(within model.Box) solid.Solid
	// box is unknown if the operand is unbounded or, with lost set, could not be read at all.
	box  model.Box
	lost bool
}

func bounded(s solid.Solid, box model.Box) operand {
	return operand{build: func(model.Box) solid.Solid { return s }, box: box}
}

func moved(box model.Box, to model.Transform) (result model.Box) {
	for corner := 0; box.Known && corner < 8; corner++ {
		p := box.Min
		for axis := range 3 {
			if corner>>axis&1 == 1 {
				p[axis] = box.Max[axis]
			}
		}
		result = result.With(to.Point(p))
	}
	return result
}

func (sh *shaper) addSolid(item record.Entity, scale record.Scale, place model.Transform, depth int) {
	r := &csgReader{shaper: sh, scale: scale}
	root := r.operand(item, depth)
	if !root.box.Known {
		sh.standIn(item, fmt.Errorf("%s is unbounded", item))
		return
	}
	s := solid.Place(root.build(root.box), place)
	mesh, ok := solid.Tessellate(s)
	switch {
	case !ok:
		sh.standIn(item, fmt.Errorf("%s is too intricate to mesh", item))
		mesh = solid.BoxMesh(moved(root.box, place))
	case len(mesh.Triangles) == 0:
		sh.problem(model.Warning, "shape.empty", item, "In the shape of %s, nothing is left of %s.", item.String())
		return
	}
	sh.mesh.Append(mesh, model.NoMove())
	sh.pieces = append(sh.pieces, piece{s, mesh, true, true})
}

// csgReader reads one tree.
type csgReader struct {
	*shaper
	scale    record.Scale
	operands int
}

// fail lets a box, if one is known, stand in for an operand.
func (r *csgReader) fail(e record.Entity, box model.Box, cause error) operand {
	r.standIn(e, cause)
	result := bounded(solid.Block(solid.Grow(box, 1e-3)), box)
	result.lost = !box.Known
	return result
}

func (r *csgReader) operand(e record.Entity, depth int) operand {
	r.work++
	if r.operands++; r.operands > maxShapeWork || depth > maxShapeDepth {
		r.operands = maxShapeWork
		return r.fail(e, model.Box{}, fmt.Errorf("%s is built from itself, or from more than %d operands", e, maxShapeWork))
	}
	switch e.Which("csg_solid", "boolean_result", "solid_replica", "half_space_solid", "swept_face_solid", "manifold_solid_brep") {
	case "csg_solid":
		r.node(depth, e, e.Text("name"))
		return r.operand(e.Ref("tree_root_expression"), depth+1)
	case "boolean_result":
		return r.boolean(e, depth)
	case "solid_replica":
		r.node(depth, e, "")
		parent := r.operand(e.Ref("parent_solid"), depth+1)
		to, ok := record.Placement(e.Ref("transformation"), r.scale.Length)
		if box := moved(parent.box, to); ok && box.Known && box.Max.Sub(box.Min).Len() < 1e18 {
			return bounded(solid.Place(parent.build(parent.box), to), box)
		}
		return r.fail(e, model.Box{}, fmt.Errorf("%s has no bounded parent or no usable transformation", e))
	case "half_space_solid":
		return r.halfSpace(e, depth)
	case "swept_face_solid", "manifold_solid_brep":
		return r.meshed(e, depth)
	}
	s, box, detail, err := r.primitive(e)
	if r.node(depth, e, detail); err != nil {
		return r.fail(e, box, err)
	}
	return bounded(s, box)
}

func (r *csgReader) boolean(e record.Entity, depth int) operand {
	name := e.Get("operator").Enum()
	r.node(depth, e, strings.ToLower(name))
	first, second := r.operand(e.Ref("first_operand"), depth+1), r.operand(e.Ref("second_operand"), depth+1)
	op, known := map[string]solid.Operator{"UNION": solid.Union, "INTERSECTION": solid.Intersection, "DIFFERENCE": solid.Difference}[name]
	switch {
	case !known:
		return r.fail(e, first.box.Union(second.box), fmt.Errorf("%s has no known operator", e))
	case second.lost || op == solid.Difference && r.StandIn != "":
		return first // what stands in for a cut could cut too much
	case first.lost:
		return second
	}
	result := operand{box: first.box, build: func(within model.Box) solid.Solid {
		return solid.Combine(op, first.build(within), second.build(within))
	}}
	switch {
	case op == solid.Union && second.box.Known && first.box.Known:
		result.box = first.box.Union(second.box)
	case op == solid.Union:
		result.box = model.Box{}
	case op == solid.Intersection && !first.box.Known:
		result.box = second.box
	}
	return result
}

func (r *csgReader) meshed(e record.Entity, depth int) operand {
	r.node(depth, e, e.Text("name"))
	r.operands += 20
	mesh := func(detail brep.Detail) *brep.Mesher {
		mesher := brep.New(r.scale, detail)
		if e.Is("swept_face_solid") {
			mesher.AddSwept(e)
		} else {
			mesher.AddFaces(e)
		}
		return mesher
	}
	drawn := mesh(brep.ForDrawing)
	fine := drawn
	if drawn.Curved && drawn.Failure == nil && !r.checkOnly {
		fine = mesh(brep.ForMeasuring)
	}
	volume, _, closed := fine.Mesh.Measure()
	if fine.Failure == nil && !closed {
		fine.Failure = fmt.Errorf("the faces of %s do not enclose a volume", e)
	}
	if fine.Failure != nil {
		return r.fail(e, fine.Mesh.Bounds(), fine.Failure)
	}
	if volume < 0 {
		if drawn.Mesh.Flip(0); fine != drawn {
			fine.Mesh.Flip(0)
		}
	}
	return bounded(solid.Polyhedron(fine.Mesh, drawn.Mesh), fine.Mesh.Bounds())
}
