package shape

import (
	"fmt"
	"math"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/brep"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/geom/sweep"
)

// curve reads one that has ends or is closed. It has at least one span.
func (r *reader) curve(e record.Entity) (c curve, err error) {
	if err := r.enter(e); err != nil {
		return nil, err
	}
	defer r.leave()
	switch e.Which("polyline", "indexed_poly_curve", "gradient_curve", "segmented_reference_curve", "composite_curve", "trimmed_curve",
		"conic", "surface_curve", "offset_curve_2d", "b_spline_curve", "offset_curve_3d") {
	case "polyline":
		c, err = r.polyline(e)
	case "indexed_poly_curve":
		c, err = r.indexed(e)
	case "composite_curve":
		c, err = r.composite(e)
	case "trimmed_curve":
		c, err = r.trimmed(e)
	case "conic":
		c, err = r.arc(e, 0, 2*math.Pi)
	case "surface_curve":
		c, err = r.curve(e.Ref("curve_3d"))
	case "offset_curve_2d":
		c, err = r.curve(e.Ref("basis_curve"))
		c = polyline(c.trace(r.finely()).beside(r.length(e, "distance")))
	case "b_spline_curve", "offset_curve_3d":
		c, err = r.sampled(e)
	default:
		err = fmt.Errorf("the curve %s %w", e, errNotEvaluated)
	}
	r.work += len(c)
	if err == nil && len(c) == 0 {
		err = fmt.Errorf("%s has no length", e)
	}
	return c, err
}

// finely is the accuracy for a curve whose chords are all that is kept of it.
func (r *reader) finely() sweep.Accuracy {
	return sweep.Accuracy{Distance: r.accuracy.Distance, Turn: math.Pi / 48}
}

func (r *reader) polyline(e record.Entity) (curve, error) {
	points := make([]vec, 0, 8)
	for item := range e.Get("points").Items() {
		point, ok := record.Point(item.Entity(), r.Scale.Length)
		if !ok {
			return nil, fmt.Errorf("%s has a point that cannot be read", e)
		}
		points = append(points, point)
	}
	return polyline(points), nil
}

func (r *reader) indexed(e record.Entity) (c curve, err error) {
	all, err := r.pointList(e.Ref("points"))
	if err != nil || e.Get("segments").IsNull() {
		return polyline(all), err
	}
	for segment := range e.Get("segments").Items() {
		numbers, ok := indexes(nil, segment, len(all))
		if !ok {
			return nil, fmt.Errorf("%s names points that its list lacks", e)
		}
		points := make([]vec, len(numbers))
		for i, number := range numbers {
			points[i] = all[number]
		}
		if segment.TypeName() == "ifcarcindex" && len(points) == 3 {
			c = append(c, through(points[0], points[1], points[2])...)
		} else {
			c = append(c, polyline(points)...)
		}
	}
	return c, nil
}

func (r *reader) composite(e record.Entity) (c curve, err error) {
	for item := range e.Get("segments").Items() {
		segment := item.Entity()
		if !segment.Is("composite_curve_segment") {
			return nil, fmt.Errorf("the segment %s %w", segment, errNotEvaluated)
		}
		link, err := r.curve(segment.Ref("parent_curve"))
		if err != nil {
			return nil, err
		}
		if isFalse(segment, "same_sense") {
			link = link.reversed()
		}
		if extent, _ := segment.Get("param_length").Number(); extent > 0 {
			link.stretch(extent)
		}
		if len(c) > 0 {
			link = r.following(c[len(c)-1].at(1), link, e)
		}
		c = append(c, link...)
	}
	return c, nil
}

// following turns a link round if only its end meets the last one's. A gap is bridged, but casts doubt on the shape.
func (r *reader) following(last vec, link curve, whole record.Entity) curve {
	start, end := link[0].at(0), link[len(link)-1].at(1)
	allowed := 1 + end.Sub(start).Len()/1000
	switch {
	case start.Sub(last).Len() <= allowed:
	case end.Sub(last).Len() <= allowed:
		return link.reversed()
	case len(r.doubts) == 0:
		r.doubts = append(r.doubts, fmt.Errorf("the segments of %s do not join up; check the file's unit of angle", whole))
	}
	return link
}

// stretch makes the parameter end at a value.
func (c curve) stretch(extent float64) {
	factor := extent / (c.extent() + 1e-300)
	for i := range c {
		c[i].extent *= factor
	}
}

// line gives the stretch of an IfcLine between two parameters.
func (r *reader) line(e record.Entity, from, to float64) (curve, error) {
	start, ok := record.Point(e.Ref("pnt"), r.Scale.Length)
	direction, err := r.direction(e.Ref("dir"), "orientation")
	pace := direction.Scale(r.length(e.Ref("dir"), "magnitude"))
	if !ok || err != nil || !(pace.Len()*(math.Abs(from)+math.Abs(to)) < farthest) {
		return nil, fmt.Errorf("%s has no usable point, direction or ends", e)
	}
	return curve{straight(start.Add(pace.Scale(from)), start.Add(pace.Scale(to)), math.Abs(to-from))}, nil
}

// arc gives the stretch of a circle or an ellipse between two angles, in radians.
func (r *reader) arc(e record.Entity, from, to float64) (curve, error) {
	place, err := r.position(e)
	a, b := r.length(e, "radius", "semi_axis1"), r.length(e, "radius", "semi_axis2")
	if err != nil || !(a > 0 && b > 0) || !(math.Abs(to-from) > 0 && math.Abs(from) < farthest) {
		return nil, fmt.Errorf("%s has no usable position, size or ends", e)
	}
	to = max(from-2*math.Pi, min(to, from+2*math.Pi))
	return curve{{place.X.Scale(a), place.Y.Scale(b), place.Origin, from, to, math.Abs(to-from) / r.Scale.Angle}}, nil
}

// sampled follows a spline by chords.
func (r *reader) sampled(e record.Entity) (curve, error) {
	points, parameters, err := brep.Trace(e, r.Scale, brep.Accuracy{Distance: r.accuracy.Distance, Turn: r.finely().Turn})
	c := polyline(points)
	for i := range c {
		c[i].extent = math.Abs(parameters[i+1] - parameters[i])
	}
	return c, err
}
