package shape

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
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

func (sh *shaper) addSolid(item record.Entity, scale record.Scale, place model.Transform, depth int) {
	evaluated, box, err := sh.evaluateSolid(item, scale, place, depth)
	switch {
	case errors.Is(err, solid.ErrEmpty) && sh.StandIn == "":
		sh.problem(model.Warning, "shape.empty", item, "In the shape of %s, nothing is left of %s.", item.String())
		return
	case err != nil:
		sh.standIn(item, fmt.Errorf("%s %w", item, err))
		if !box.Known || errors.Is(err, solid.ErrTooLarge) {
			return
		}
		evaluated, err = solid.Evaluate(solid.Block(solid.Grow(solid.Moved(box, place), 1e-3)), sh.tolerance())
		if err != nil {
			return
		}
	}
	mesh := evaluated.Draw()
	sh.mesh.Append(mesh, model.NoMove())
	sh.pieces = append(sh.pieces, evaluated)
}

// evaluateSolid reads a tree twice if it proves so thin that the meshes of its B-rep and swept operands would spoil its volume.
func (sh *shaper) evaluateSolid(
	item record.Entity, scale record.Scale, place model.Transform, depth int,
) (*solid.Evaluated, model.Box, error) {
	// A mesh that strays by this share of a wall's thickness changes its volume by at most 0.33%.
	const allowed = 1.0 / 400
	nodes, problems := len(sh.Tree), len(sh.problems)
	r := &csgReader{shaper: sh, scale: scale, wanted: sh.tolerance() / 2}
	evaluated, box, err := r.evaluate(item, place, depth)
	if err != nil || r.coarsest == 0 || !evaluated.HasVolume {
		return evaluated, box, err
	}
	needed := allowed * evaluated.Thickness() / math.Cbrt(math.Abs(place.Det()))
	if r.coarsest <= needed {
		return evaluated, box, nil
	}
	sh.Tree = sh.Tree[:nodes]
	sh.problems = sh.problems[:problems]
	r = &csgReader{shaper: sh, scale: scale, wanted: 0.7 * needed}
	evaluated, box, err = r.evaluate(item, place, depth)
	if err == nil && r.coarsest > needed {
		evaluated.HasVolume = false
	}
	return evaluated, box, err
}

var errUnbounded = errors.New("is unbounded")

// evaluate also gives a box that holds the solid before it is placed, if one is known.
func (r *csgReader) evaluate(item record.Entity, place model.Transform, depth int) (*solid.Evaluated, model.Box, error) {
	root := r.operand(item, depth)
	if root.lost {
		return nil, root.box, errUnbounded
	}
	if !root.box.Known {
		box, err := r.enclose(root)
		if err != nil {
			return nil, box, err
		}
		root.box = box
	}
	evaluated, err := solid.Evaluate(solid.Place(root.build(root.box), place), r.tolerance())
	return evaluated, root.box, err
}

// enclose finds the box of a tree whose half spaces may close each other off, as the walls of a room do.
// It builds the tree within a box that is far larger than any ship, and sees whether the result stays clear of its sides.
func (r *csgReader) enclose(root operand) (model.Box, error) {
	const horizon = 1e7
	world := solid.Grow(r.landmarks, horizon+10*solid.Diagonal(r.landmarks))
	box, err := solid.Enclosure(solid.Combine(solid.Intersection, solid.Block(world), root.build(world)))
	if err != nil {
		return model.Box{}, err
	}
	if inland := solid.Grow(world, -horizon/100); inland.Union(box) != inland {
		return model.Box{}, errUnbounded
	}
	return solid.Grow(box, 1+solid.Diagonal(box)/100), nil
}

// csgReader reads one tree.
type csgReader struct {
	*shaper
	scale    record.Scale
	operands int
	// landmarks holds a point of each half space's surface.
	landmarks model.Box
	// wanted is how far the mesh of a curved operand should stray at most, and coarsest is how far one may have.
	wanted, coarsest float64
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
	r.operands++
	if r.operands > maxShapeWork || depth > maxShapeDepth {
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
		return r.replica(e, depth)
	case "half_space_solid":
		return r.halfSpace(e, depth)
	case "swept_face_solid", "manifold_solid_brep":
		return r.meshed(e, depth)
	}
	s, detail, err := r.primitive(e)
	r.node(depth, e, detail)
	var box model.Box
	if s != nil {
		box = solid.RoughBounds(s)
	}
	if err != nil {
		return r.fail(e, box, err)
	}
	return bounded(s, box)
}

func (r *csgReader) replica(e record.Entity, depth int) operand {
	r.node(depth, e, "")
	parent := r.operand(e.Ref("parent_solid"), depth+1)
	if !parent.box.Known && !parent.lost {
		// An empty or unbounded parent keeps its unknown box.
		parent.box, _ = r.enclose(parent)
	}
	to, ok := record.Placement(e.Ref("transformation"), r.scale.Length)
	if box := solid.Moved(parent.box, to); ok && box.Known && solid.Diagonal(box) < 1e18 {
		return bounded(solid.Place(parent.build(parent.box), to), box)
	}
	return r.fail(e, model.Box{}, fmt.Errorf("%s has no bounded parent or no usable transformation", e))
}

var operators = map[string]solid.Operator{"UNION": solid.Union, "INTERSECTION": solid.Intersection, "DIFFERENCE": solid.Difference}

func (r *csgReader) boolean(e record.Entity, depth int) operand {
	name := e.Get("operator").Enum()
	r.node(depth, e, strings.ToLower(name))
	first := r.operand(e.Ref("first_operand"), depth+1)
	second := r.operand(e.Ref("second_operand"), depth+1)
	op, known := operators[name]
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
	case op == solid.Intersection && (!first.box.Known || second.box.Known && solid.Diagonal(second.box) < solid.Diagonal(first.box)):
		result.box = second.box
	}
	return result
}

func (r *csgReader) meshed(e record.Entity, depth int) operand {
	r.node(depth, e, e.Text("name"))
	r.operands += 20
	found := r.survey(e, r.scale)
	if found.Failure != nil {
		return r.fail(e, found.Bounds, found.Failure)
	}
	accuracy := found.ForMeasuring(2 * r.wanted)
	if found.Curved {
		r.coarsest = max(r.coarsest, accuracy.Distance)
	}
	s, err := r.polyhedron(found, accuracy)
	if err != nil {
		return r.fail(e, found.Bounds, fmt.Errorf("%s cannot be meshed: %w", e, err))
	}
	return bounded(s, found.Bounds)
}
