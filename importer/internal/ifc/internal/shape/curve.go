package shape

import (
	"fmt"
	"math"
	"strings"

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
		c = append(c, link...)
	}
	return c, nil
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

// trim is an end of a trimmed curve. A point comes before a parameter, since exporters disagree on the units of those.
type trim struct {
	point     vec
	isPoint   bool
	parameter float64
}

func (r *reader) trims(e record.Entity) (ends [2]trim, err error) {
	for i, attribute := range [2]string{"trim1", "trim2"} {
		stated := false
		for choice := range e.Get(attribute).Items() {
			if number, ok := choice.Number(); ok {
				ends[i].parameter = number
				stated = true
			} else if point, ok := record.Point(choice.Entity(), r.Scale.Length); ok {
				ends[i].point = point
				ends[i].isPoint = true
			}
		}
		if !stated && !ends[i].isPoint {
			return ends, fmt.Errorf("%s has trims that cannot be read", e)
		}
	}
	return ends, nil
}

func (r *reader) trimmed(e record.Entity) (curve, error) {
	basis := e.Ref("basis_curve")
	ends, err := r.trims(e)
	switch {
	case err != nil:
		return nil, err
	case basis.Is("conic"):
		return r.trimmedArc(basis, ends, !isFalse(e, "sense_agreement"))
	case basis.Is("b_spline_curve"):
		return r.sampled(e)
	case basis.Is("line"):
		unit, err := r.line(basis, 0, 1)
		if err != nil {
			return nil, err
		}
		return r.line(basis, ends[0].on(unit, math.Inf(1)), ends[1].on(unit, math.Inf(1)))
	}
	whole, err := r.curve(basis)
	return whole.part(ends[0].on(whole, 0), ends[1].on(whole, 0)), err
}

// on gives the parameter of the trim on a curve, whose straight spans are taken to go on beyond their ends by a share.
func (t trim) on(c curve, beyond float64) (parameter float64) {
	if !t.isPoint {
		return t.parameter
	}
	least, passed := math.Inf(1), 0.0
	for i := range c {
		s := &c[i]
		share := s.shareOf(t.point)
		share = max(-beyond, min(share, 1+beyond))
		if miss := s.at(share).Sub(t.point).Len(); miss < least {
			least = miss
			parameter = passed + share*s.extent
		}
		passed += s.extent
	}
	return parameter
}

// shareOf is the inverse of at, for a point on the span or on its continuation.
func (s *span) shareOf(point vec) float64 {
	if !s.isArc() {
		pace := s.pace(0)
		return point.Sub(s.a).Dot(pace) / (pace.Dot(pace) + 1e-300)
	}
	offset := point.Sub(s.centre)
	angle := math.Atan2(offset.Dot(s.b)/s.b.Dot(s.b), offset.Dot(s.a)/s.a.Dot(s.a))
	return 0.5 + math.Remainder(angle-(s.start+s.end)/2, 2*math.Pi)/(s.end-s.start)
}

func (r *reader) trimmedArc(conic record.Entity, ends [2]trim, forward bool) (curve, error) {
	const sameAngle = 1e-9
	whole, err := r.arc(conic, 0, 2*math.Pi)
	if err != nil {
		return nil, err
	}
	from, to := ends[0].on(whole, 0)*r.Scale.Angle, ends[1].on(whole, 0)*r.Scale.Angle
	sense := 1.0
	if !forward {
		sense = -1
	}
	turn := math.Mod(sense*(to-from), 2*math.Pi)
	if turn < sameAngle || math.Abs(to-from) > 1 && turn < 1e-5 { // a whole turn, in a unit that was rounded
		turn += 2 * math.Pi
	}
	return r.arc(conic, from, from+sense*turn)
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

// directrix reads the curve that a solid is swept along, between the solid's own parameters.
func (r *reader) directrix(e record.Entity) (curve, error) {
	basis := e.Ref("directrix")
	from, hasStart := e.Get("start_param").Number()
	to, hasEnd := e.Get("end_param").Number()
	byLength := strings.HasSuffix(e.Get("start_param").TypeName()+e.Get("end_param").TypeName(), "lengthmeasure")
	if hasEnd && !byLength && basis.Is("line") {
		return r.line(basis, from, to)
	}
	if hasEnd && !byLength && basis.Is("conic") {
		return r.trimmedArc(basis, [2]trim{{parameter: from}, {parameter: to}}, true)
	}
	c, err := r.curve(basis)
	if err != nil || !hasStart && !hasEnd {
		return c, err
	}
	if byLength {
		c = c.byLength()
		from, to = from*r.Scale.Length, to*r.Scale.Length
	} else if knots := basis.Get("knots").Numbers(); len(knots) > 0 {
		from, to = from-knots[0], to-knots[0]
	}
	if !hasEnd {
		to = c.extent()
	}
	if !byLength && r.meansAll(basis, c, from, to) {
		return c, nil
	}
	c = c.part(from, to)
	if len(c) == 0 {
		return nil, fmt.Errorf("%s takes nothing of its curve", e)
	}
	return c, nil
}

// meansAll knows what exporters write for the whole of a directrix, where the standard's parameter would give a part:
// the trims of a trimmed curve over again, or from zero to one, to the number of its segments or to its length.
func (r *reader) meansAll(basis record.Entity, c curve, from, to float64) bool {
	if basis.Is("trimmed_curve") && math.Abs(to-from) > c.extent()*(1-1e-6) {
		return true
	}
	if from != 0 || basis.Which("trimmed_curve", "b_spline_curve") != "" {
		return false
	}
	return to == 1 || to == float64(len(basis.Refs("segments"))) || math.Abs(to*r.Scale.Length/c.byLength().extent()-1) < 1e-3
}
