package shape

import (
	"cmp"
	"fmt"
	"math"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/internal/geom/sweep"
	"github.com/zonegraph/zonegraph/model"
)

func (r *reader) primitive(e record.Entity) ([]piece, error) {
	place, err := r.position(e)
	if err != nil {
		return nil, err
	}
	var size vec
	var half curve
	switch e.Which("block", "rectangular_pyramid", "right_circular_cylinder", "right_circular_cone", "sphere") {
	case "block":
		size, err = r.sizes(e, "x_length", "y_length", "z_length")
		return flatPrimitive(solid.Wedge(size[0], size[1], size[2], size[0]), place, err)
	case "rectangular_pyramid":
		size, err = r.sizes(e, "x_length", "y_length", "height")
		apex := vec{size[0] / 2, size[1] / 2, size[2]}
		return flatPrimitive(solid.Hexahedron([8]vec{{}, {size[0]}, {size[0], size[1]}, {0, size[1]}, apex, apex, apex, apex}), place, err)
	case "right_circular_cylinder":
		size, err = r.sizes(e, "radius", "height")
		half = polyline([]vec{{}, {size[0]}, size, {0, size[1]}})
	case "right_circular_cone":
		size, err = r.sizes(e, "bottom_radius", "height")
		half = polyline([]vec{{}, {size[0]}, {0, size[1]}})
	default:
		size, err = r.sizes(e, "radius")
		half = curve{{a: vec{0, -size[0]}, b: vec{size[0]}, end: math.Pi}}
	}
	if err != nil {
		return nil, err
	}
	pieces, err := r.sweepRegion(region{half}, nil, r.turning(sweep.Axis{Direction: vec{0, 1, 0}}, 2*math.Pi))
	if err != nil {
		return nil, about(e, err)
	}
	if e.Is("sphere") {
		pieces[0].volume = 4 * math.Pi / 3 * size[0] * size[0] * size[0]
	}
	return allMoved(pieces, place.Mul(model.Transform{X: vec{1, 0, 0}, Y: vec{0, 0, 1}, Z: vec{0, -1, 0}})), nil
}

func flatPrimitive(s solid.Solid, place model.Transform, err error) ([]piece, error) {
	if err != nil {
		return nil, err
	}
	mesh, _ := solid.Tessellate(s)
	return []piece{{form: filled(mesh, 1), place: place}}, nil
}

// boolean evaluates a result. If that fails, its first operand stands in, uncut.
func (r *reader) boolean(e record.Entity) ([]piece, error) {
	defer func(before sweep.Accuracy) { r.accuracy = before }(r.accuracy)
	r.accuracy.Turn = fineTurn
	switch e.Get("operator").Enum() {
	case "DIFFERENCE":
		return r.difference(e)
	case "INTERSECTION":
		return r.intersection(e)
	case "UNION":
		// The pieces of a body may overlap, and are measured as one.
		first, err := r.item(e.Ref("first_operand"))
		second, fault := r.item(e.Ref("second_operand"))
		return append(first, second...), cmp.Or(err, fault)
	}
	first, _ := r.item(e.Ref("first_operand"))
	return first, fmt.Errorf("%s has no usable operator", e)
}

// difference takes all the cutters of a chain away at once.
func (r *reader) difference(e record.Entity) ([]piece, error) {
	const mostCutters = 50_000
	var seconds []record.Entity
	first := e
	for ; first.Get("operator").Enum() == "DIFFERENCE"; first = first.Ref("first_operand") {
		seconds = append(seconds, first.Ref("second_operand"))
		r.work += 20
		if len(seconds) > mostCutters {
			return nil, fmt.Errorf("%s is defined by itself, or by too many others", e)
		}
	}
	whole, err := r.item(first)
	if err != nil || len(whole) == 0 {
		return whole, err
	}
	var cutters []piece
	within := boxOf(whole, model.NoMove())
	for _, second := range seconds {
		more, err := r.operand(second, within)
		if err != nil {
			r.doubts = append(r.doubts, err)
			continue
		}
		cutters = append(cutters, more...)
	}
	left, err := r.cutAll(whole, cutters)
	if err == nil && len(left) == 0 {
		err = solid.ErrEmpty
	}
	if err != nil {
		return whole, about(e, err)
	}
	return left, nil
}

func (r *reader) intersection(e record.Entity) ([]piece, error) {
	first, second := e.Ref("first_operand"), e.Ref("second_operand")
	if first.Is("half_space_solid") {
		first, second = second, first
	}
	whole, err := r.item(first)
	if err != nil || len(whole) == 0 {
		return whole, err
	}
	others, err := r.operand(second, boxOf(whole, model.NoMove()))
	if err != nil {
		return whole, err
	}
	shared, err := r.combine(solid.Intersection, whole, others)
	if err != nil {
		return whole, about(e, err)
	}
	return shared, nil
}

// operand reads a solid, or as much of a half space as matters within a box.
func (r *reader) operand(e record.Entity, within model.Box) ([]piece, error) {
	if e.Is("half_space_solid") {
		return r.halfSpace(e, within)
	}
	return r.item(e)
}

// halfSpace pays no heed to the enclosure of a boxed one, which by the standard only speeds up the search.
func (r *reader) halfSpace(e record.Entity, within model.Box) ([]piece, error) {
	base := e.Ref("base_surface")
	plane, err := r.position(base)
	if err != nil || !base.Is("plane") {
		return nil, fmt.Errorf("the half space %s is not on a usable plane", e)
	}
	if !isFalse(e, "agreement_flag") { // the normal points away from the material
		plane.Y, plane.Z = plane.Y.Scale(-1), plane.Z.Scale(-1)
	}
	around := func(place model.Transform) model.Box {
		return solid.Grow(solid.Moved(within, place.Inverse()), 1+solid.Diagonal(within)/10)
	}
	box := around(plane)
	if box.Max[2] <= 0 {
		return nil, nil
	}
	box.Min[2] = max(box.Min[2], 0)
	side := piece{form: &form{inside: solid.Wedge(1, 1, 1, 1)}}
	size := box.Max.Sub(box.Min)
	side.place = plane.Mul(model.Transform{X: vec{size[0]}, Y: vec{0, size[1]}, Z: vec{0, 0, size[2]}, Origin: box.Min})
	if !e.Has("polygonal_boundary") {
		return []piece{side}, nil
	}
	place, err := r.position(e)
	boundary, fault := r.curve(e.Ref("polygonal_boundary"))
	if err != nil || fault != nil {
		return nil, cmp.Or(err, fault)
	}
	box = around(place)
	profile, _ := r.chords(region{boundary}, r.accuracy)
	prism, err := sweep.Extrude(profile, shift(vec{0, 0, box.Min[2]}), vec{0, 0, box.Max[2] - box.Min[2]})
	if err != nil {
		return nil, about(e, err)
	}
	back := place.Inverse()
	both := solid.Combine(solid.Intersection, solid.Polyhedron(prism, prism), side.moved(back).solid())
	return []piece{{form: &form{inside: both}, place: place}}, nil
}
