package shape

import (
	"fmt"
	"math"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// sizes reads lengths that must be above zero, and describes them.
func (r *csgReader) sizes(e record.Entity, names ...string) (mm []float64, detail string, err error) {
	var texts []string
	for _, name := range names {
		size := numberOf(e, name) * r.scale.Length
		mm = append(mm, size)
		texts = append(texts, fmt.Sprintf("%s %.6g mm", name, size))
		mayBeZero := name == "ltx" || name == "radius" && e.Which("right_circular_cone", "conical_surface") != ""
		if !(size >= 0 && size <= 1e12) || size < 1e-5 && !mayBeZero {
			err = fmt.Errorf("the %s of %s is not a usable length", name, e)
		}
	}
	return mm, strings.Join(texts, ", "), err
}

func numberOf(e record.Entity, attribute string) float64 {
	number, _ := e.Get(attribute).Number()
	return number
}

var primitiveSizes = map[string][]string{
	"block":                   {"x", "y", "z"},
	"right_angular_wedge":     {"x", "y", "z", "ltx"},
	"right_circular_cylinder": {"radius", "height"},
	"right_circular_cone":     {"radius", "height"},
	"sphere":                  {"radius"},
	"torus":                   {"major_radius", "minor_radius"},
	"ellipsoid":               {"semi_axis_1", "semi_axis_2", "semi_axis_3"},
	"rectangular_pyramid":     {"xlength", "ylength", "height"},
	"eccentric_cone":          {"semi_axis_1", "semi_axis_2", "height"},
	"cyclide_segment_solid":   {"radius1", "radius2"},
}

func span(low, high model.Vec) model.Box { return model.Box{}.With(low).With(high) }

func lifted(s solid.Solid, height float64) solid.Solid {
	lift := model.NoMove()
	lift.Origin[2] = height
	return solid.Place(s, lift)
}

// primitive may give a solid beside its error. That is good only for its box.
func (r *csgReader) primitive(e record.Entity) (s solid.Solid, detail string, err error) {
	kind := e.Which(primitives...)
	if kind == "faceted_primitive" {
		s, err = r.faceted(e)
		return s, "", err
	}
	place, placed := record.Placement(e.Ref("position"), r.scale.Length)
	if kind == "sphere" {
		place = model.NoMove()
		place.Origin, placed = record.Point(e.Ref("centre"), r.scale.Length)
	}
	sizes, detail, err := r.sizes(e, primitiveSizes[kind]...)
	if kind == "right_circular_cone" {
		detail += fmt.Sprintf(", semi-angle %.4g°", numberOf(e, "semi_angle")*r.scale.Angle*180/math.Pi)
	}
	switch {
	case err != nil:
		return nil, detail, err
	case !placed && kind != "":
		return nil, detail, fmt.Errorf("the position of %s cannot be read", e)
	}
	s, err = r.atOrigin(e, kind, sizes)
	if s != nil {
		s = solid.Place(s, place)
	}
	return s, detail, err
}

// atOrigin makes a primitive from its sizes, which are in the order of primitiveSizes.
func (r *csgReader) atOrigin(e record.Entity, kind string, d []float64) (solid.Solid, error) {
	switch kind {
	case "block":
		return solid.Block(span(model.Vec{}, model.Vec(d))), nil
	case "right_angular_wedge":
		return solid.Wedge(d[0], d[1], d[2], d[3]), nil
	case "rectangular_pyramid":
		apex := model.Vec{d[0] / 2, d[1] / 2, d[2]}
		return solid.Hexahedron([8]model.Vec{{}, {d[0]}, {d[0], d[1]}, {0, d[1]}, apex, apex, apex, apex}), nil
	case "right_circular_cylinder":
		return solid.Frustum(d[0], d[0], d[1]), nil
	case "right_circular_cone":
		angle := numberOf(e, "semi_angle") * r.scale.Angle
		if angle < 0 || angle > math.Pi/2-1e-6 || angle+d[0] == 0 {
			return nil, fmt.Errorf("the semi_angle of %s is not between 0 and 90 degrees", e)
		}
		// The position is at the small end, and the body runs against the axis.
		return lifted(solid.Frustum(d[0]+d[1]*math.Tan(angle), d[0], d[1]), -d[1]), nil
	case "eccentric_cone":
		ratio := numberOf(e, "ratio")
		offset := model.Vec{numberOf(e, "x_offset") * r.scale.Length, numberOf(e, "y_offset") * r.scale.Length, d[2]}
		if offset.Len() > 1e13 || ratio < 0 || ratio > 1e6 {
			return nil, fmt.Errorf("the offsets or the ratio of %s are not usable", e)
		}
		return solid.Place(solid.Frustum(1, ratio, 1), model.Transform{X: model.Vec{d[0]}, Y: model.Vec{0, d[1]}, Z: offset}), nil
	case "sphere":
		return solid.Ellipsoid(d[0], d[0], d[0]), nil
	case "ellipsoid":
		return solid.Ellipsoid(d[0], d[1], d[2]), nil
	case "torus":
		if d[0] < d[1] {
			return solid.Torus(d[0], d[1]), fmt.Errorf("%s cuts itself", e)
		}
		return solid.Torus(d[0], d[1]), nil
	}
	return nil, fmt.Errorf("%s is not a solid that is evaluated", e)
}

func (r *csgReader) faceted(e record.Entity) (solid.Solid, error) {
	var p []model.Vec
	var box model.Box
	for _, item := range e.Refs("points") {
		if point, ok := record.Point(item, r.scale.Length); ok {
			p = append(p, point)
			box = box.With(point)
		}
	}
	switch {
	case len(p) == 0:
		return nil, fmt.Errorf("%s has no usable points", e)
	case len(p) == 4:
		return solid.Hexahedron([8]model.Vec{p[0], p[1], p[2], p[2], p[3], p[3], p[3], p[3]}), nil
	case len(p) != 8:
		return solid.Block(box), fmt.Errorf("%s has %d usable points", e, len(p))
	case !solid.IsConvex([8]model.Vec(p), solid.Diagonal(box)*1e-5):
		return solid.Block(box), fmt.Errorf("%s is not convex, or its faces are not flat", e)
	}
	return solid.Hexahedron([8]model.Vec(p)), nil
}
