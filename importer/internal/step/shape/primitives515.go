package shape

import (
	"fmt"
	"math"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/step/record"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// sizes reads lengths that must be above zero, and describes them.
func (r *csgReader) sizes(e record.Entity, names ...string) (mm []float64, detail string, err error) {
	var texts []string
	for _, name := range names {
		number, _ := e.Get(name).Number()
		mm, texts = append(mm, number*r.scale.Length), append(texts, fmt.Sprintf("%s %.6g mm", name, number*r.scale.Length))
		mayBeZero := name == "ltx" || name == "radius" && e.Which("right_circular_cone", "conical_surface") != ""
		if size := mm[len(mm)-1]; size < 0 || size < 1e-5 && !mayBeZero || size > 1e12 {
			err = fmt.Errorf("the %s of %s is not a usable length", name, e)
		}
	}
	return mm, strings.Join(texts, ", "), err
}

var primitiveSizes = map[string][]string{
	"block": {"x", "y", "z"}, "right_angular_wedge": {"x", "y", "z", "ltx"}, "right_circular_cylinder": {"radius", "height"},
	"right_circular_cone": {"radius", "height"}, "sphere": {"radius"}, "torus": {"major_radius", "minor_radius"},
	"ellipsoid": {"semi_axis_1", "semi_axis_2", "semi_axis_3"}, "rectangular_pyramid": {"xlength", "ylength", "height"},
	"eccentric_cone": {"semi_axis_1", "semi_axis_2", "height"}, "cyclide_segment_solid": {"radius1", "radius2"},
}

func span(low, high model.Vec) model.Box { return model.Box{}.With(low).With(high) }

func (r *csgReader) primitive(e record.Entity) (s solid.Solid, box model.Box, detail string, err error) {
	kind := e.Which(primitives...)
	if kind == "faceted_primitive" {
		return r.faceted(e)
	}
	place, placed := record.Placement(e.Ref("position"), r.scale.Length)
	if kind == "sphere" {
		place = model.NoMove()
		place.Origin, placed = record.Point(e.Ref("centre"), r.scale.Length)
	}
	d, detail, err := r.sizes(e, primitiveSizes[kind]...)
	switch {
	case kind == "":
		return nil, box, "", fmt.Errorf("%s is not a solid that is evaluated", e)
	case err != nil:
		return nil, box, detail, err
	case !placed:
		return nil, box, detail, fmt.Errorf("the position of %s cannot be read", e)
	}
	number := func(name string) float64 { x, _ := e.Get(name).Number(); return x }
	switch kind {
	case "block":
		box = span(model.Vec{}, model.Vec(d))
		s = solid.Block(box)
	case "right_angular_wedge":
		s, box = solid.Wedge(d[0], d[1], d[2], d[3]), span(model.Vec{}, model.Vec{max(d[0], d[3]), d[1], d[2]})
	case "rectangular_pyramid":
		apex := model.Vec{d[0] / 2, d[1] / 2, d[2]}
		s, box = solid.Hexahedron([8]model.Vec{{}, {d[0]}, {d[0], d[1]}, {0, d[1]}, apex, apex, apex, apex}), span(model.Vec{}, model.Vec(d))
	case "right_circular_cylinder":
		s, box = solid.Frustum(d[0], d[0], d[1]), span(model.Vec{-d[0], -d[0]}, model.Vec{d[0], d[0], d[1]})
	case "right_circular_cone":
		// The position is at the small end, and the body runs against the axis.
		angle := number("semi_angle") * r.scale.Angle
		if detail += fmt.Sprintf(", semi-angle %.4g°", angle*180/math.Pi); angle < 0 || angle > math.Pi/2-1e-6 || angle+d[0] == 0 {
			return nil, box, detail, fmt.Errorf("the semi_angle of %s is not between 0 and 90 degrees", e)
		}
		wide := d[0] + d[1]*math.Tan(angle)
		place.Origin = place.Origin.Sub(place.Z.Scale(d[1]))
		s, box = solid.Frustum(wide, d[0], d[1]), span(model.Vec{-wide, -wide}, model.Vec{wide, wide, d[1]})
	case "eccentric_cone":
		ratio := min(max(number("ratio"), 0), 1e6)
		offset := model.Vec{number("x_offset") * r.scale.Length, number("y_offset") * r.scale.Length, d[2]}
		if offset.Len() > 1e13 {
			return nil, box, detail, fmt.Errorf("the offsets of %s are not usable lengths", e)
		}
		place = place.Mul(model.Transform{X: model.Vec{d[0]}, Y: model.Vec{0, d[1]}, Z: offset})
		s, box = solid.Frustum(1, ratio, 1), span(model.Vec{-max(1, ratio), -max(1, ratio)}, model.Vec{max(1, ratio), max(1, ratio), 1})
	case "sphere", "ellipsoid":
		axes := model.Vec{d[0], d[len(d)/2], d[len(d)-1]}
		s, box = solid.Ellipsoid(axes[0], axes[1], axes[2]), span(axes.Scale(-1), axes)
	case "torus":
		reach := model.Vec{d[0] + d[1], d[0] + d[1], d[1]}
		if s, box = solid.Torus(d[0], d[1]), span(reach.Scale(-1), reach); d[0] < d[1] {
			return nil, moved(box, place), detail, fmt.Errorf("%s cuts itself", e)
		}
	default:
		return nil, box, detail, fmt.Errorf("%s is not a solid that is evaluated", e)
	}
	return solid.Place(s, place), moved(box, place), detail, nil
}

func (r *csgReader) faceted(e record.Entity) (s solid.Solid, box model.Box, detail string, err error) {
	var p []model.Vec
	for _, item := range e.Refs("points") {
		if point, ok := record.Point(item, r.scale.Length); ok {
			p, box = append(p, point), box.With(point)
		}
	}
	switch len(p) {
	case 4:
		return solid.Hexahedron([8]model.Vec{p[0], p[1], p[2], p[2], p[3], p[3], p[3], p[3]}), box, "", nil
	case 8:
		return solid.Hexahedron([8]model.Vec(p)), box, "", nil
	}
	return nil, box, "", fmt.Errorf("%s has %d usable points", e, len(p))
}

// halfSpace stands a solid that reaches past everything else for the side of the surface that its normal points away from.
func (r *csgReader) halfSpace(e record.Entity, depth int) operand {
	surface, behind := e.Ref("base_surface"), e.Get("agreement_flag").Enum() != "F"
	kind := surface.Which("plane", "cylindrical_surface", "conical_surface", "spherical_surface", "toroidal_surface")
	r.node(depth, e, map[bool]string{true: "behind ", false: "in front of "}[behind]+surface.String())
	if e.Get("agreement_flag").Enum() == "" {
		r.problem(model.Warning, "shape.agreement-flag", e, "In the shape of %s, %s does not say which side it is; .T. is assumed.", e.String())
	}
	place, placed := record.Placement(surface.Ref("position"), r.scale.Length)
	d, _, err := r.sizes(surface, map[string][]string{
		"cylindrical_surface": {"radius"}, "conical_surface": {"radius"}, "spherical_surface": {"radius"}, "toroidal_surface": {"major_radius", "minor_radius"},
	}[kind]...)
	angle, _ := surface.Get("semi_angle").Number()
	slope := math.Tan(angle * r.scale.Angle)
	if kind == "" || !placed || err != nil || !(slope >= 0 && slope < 1e6) {
		return r.fail(e, model.Box{}, fmt.Errorf("the half space %s is not on a plane, cylinder, cone, sphere or torus", e))
	}
	result := operand{build: func(within model.Box) solid.Solid {
		local := moved(within, place.Inverse())
		local = solid.Grow(local, 1+local.Max.Sub(local.Min).Len()/10)
		var inner solid.Solid
		switch kind {
		case "plane":
			inner = solid.Block(span(model.Vec{local.Min[0], local.Min[1], min(local.Min[2], -1)}, model.Vec{local.Max[0], local.Max[1], 0}))
		case "spherical_surface":
			inner = solid.Ellipsoid(d[0], d[0], d[0])
		case "toroidal_surface":
			inner = solid.Torus(d[0], d[1])
		default:
			lift := model.NoMove()
			if lift.Origin[2] = local.Min[2]; slope > 0 {
				lift.Origin[2] = max(local.Min[2], -d[0]/slope)
			}
			height := max(local.Max[2]-lift.Origin[2], 1)
			base := max(0, d[0]+slope*lift.Origin[2])
			inner = solid.Place(solid.Frustum(base, base+slope*height, height), lift)
		}
		if !behind {
			inner = solid.Combine(solid.Difference, solid.Block(local), inner)
		}
		return solid.Place(inner, place)
	}}
	if enclosure := e.Ref("enclosure"); enclosure.Exists() {
		corner, ok := record.Point(enclosure.Ref("corner"), r.scale.Length)
		lengths, _, err := r.sizes(enclosure, "xlength", "ylength", "zlength")
		if !ok || err != nil {
			return r.fail(e, model.Box{}, fmt.Errorf("the enclosure of %s cannot be read", e))
		}
		box := span(corner, corner.Add(model.Vec(lengths)))
		return bounded(solid.Combine(solid.Intersection, solid.Block(box), result.build(box)), box)
	}
	return result
}
