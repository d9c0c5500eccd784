package maths

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/model"
)

// AngleUnit is an attribute that a reader adds to imported geometry: the radians in the unit of its angles, if that is known.
const AngleUnit = "angle_unit"

// place is a point or a direction of two or three dimensions.
type place struct {
	model.Vec
	dimensions int
}

func (p place) moved(by model.Vec) place { return place{p.Add(by), p.dimensions} }

// imported gives the coordinates of a point, a curve or a surface, with the parameters of ISO 10303-42.
func (r *run) imported(function Value, in []Value) ([]Value, error) {
	t := r.term(function)
	if domain, known := r.domain(function); known && !domain.Holds(in) {
		return nil, outside(t, in, domain)
	}
	geometry := r.term(t.get("geometry"))
	if geometry != noTerm && len(geometry.Attributes) == 0 {
		return nil, fmt.Errorf("%s is %w: this revision does not hold its geometry, so import the model again", t, errNotEvaluated)
	}
	var point place
	var err error
	switch {
	case t.Type == "imported_point_function":
		point, err = r.coordinates(t.get("geometry"), "coordinates")
	case t.Type == "imported_curve_function" && isNumber(in):
		point, err = r.onCurve(geometry, in[0].Number)
	case t.Type == "imported_surface_function" && len(in) == 2 && in[0].Kind == Number && in[1].Kind == Number:
		point, err = r.onSurface(geometry, in)
	default:
		err = fmt.Errorf("%s cannot take %s", t, Format(in))
	}
	var out []Value
	for _, x := range point.Vec[:point.dimensions] {
		out = append(out, Num(x))
	}
	return out, err
}

func unevaluatedGeometry(t *Term) error {
	return fmt.Errorf("the geometry %s is %w", t, errNotEvaluated)
}

func (r *run) coordinates(of Value, attribute string) (p place, err error) {
	numbers := numbersOf(r.term(of).get(attribute))
	if len(numbers) == 0 || len(numbers) > 3 {
		return p, unevaluatedGeometry(r.term(of))
	}
	p.dimensions = copy(p.Vec[:], numbers)
	return p, nil
}

// direction gives a unit vector, or the fallback for a direction that is left out.
func (r *run) direction(of Value, fallback model.Vec) model.Vec {
	ratios, err := r.coordinates(of, "direction_ratios")
	if err != nil {
		return fallback
	}
	return ratios.Unit()
}

// positioned takes a point from the axes of a conic or an elementary surface to those of its context.
func (r *run) positioned(t *Term, local model.Vec) (place, error) {
	position := r.term(t.get("position"))
	origin, err := r.coordinates(position.get("location"), "coordinates")
	z := r.direction(position.get("axis"), model.Vec{0, 0, 1})
	usual := model.Vec{1, 0, 0}
	if z.Cross(usual).Len() == 0 {
		usual = model.Vec{0, 1, 0}
	}
	x := z.Cross(r.direction(position.get("ref_direction"), usual)).Cross(z).Unit()
	axes := model.Transform{X: x, Y: z.Cross(x), Z: z}
	if err == nil && x.Len() == 0 {
		err = fmt.Errorf("the axes of %s are not sound", position)
	}
	return origin.moved(axes.Direction(local)), err
}

// turned gives the point at an angle on a conic or a cylinder, a height along its axis.
func (r *run) turned(t *Term, angle, alongX, alongY, height float64) (place, error) {
	radians := t.get(AngleUnit)
	if radians.Kind != Number {
		return place{}, fmt.Errorf("%s is %w, since the unit of its angle is not clear", t, errNotEvaluated)
	}
	sin, cos := math.Sincos(angle * radians.Number)
	return r.positioned(t, model.Vec{alongX * cos, alongY * sin, height})
}

func (r *run) onCurve(t *Term, u float64) (place, error) {
	if err := r.enter(t); err != nil {
		return place{}, err
	}
	defer r.leave()
	switch {
	case t.Type == "line":
		start, err := r.coordinates(t.get("pnt"), "coordinates")
		vector := r.term(t.get("dir"))
		way := r.direction(vector.get("orientation"), model.Vec{})
		if way.Len() == 0 {
			return place{}, unevaluatedGeometry(vector)
		}
		return start.moved(way.Scale(u * vector.get("magnitude").Number)), err
	case t.Type == "circle":
		return r.turned(t, u, t.get("radius").Number, t.get("radius").Number, 0)
	case t.Type == "ellipse":
		return r.turned(t, u, t.get("semi_axis_1").Number, t.get("semi_axis_2").Number, 0)
	case t.Type == "polyline":
		return r.onPolyline(t, u)
	case t.Type == "trimmed_curve":
		return r.onTrimmed(t, u)
	case strings.Contains(t.Type, "b_spline_curve_with_knots"):
		return r.onSpline(t, []Value{Num(u)}, statedBasis(t, "degree", "knots", "knot_multiplicities"))
	}
	return place{}, unevaluatedGeometry(t)
}

func (r *run) onSurface(t *Term, at []Value) (place, error) {
	u, v := at[0].Number, at[1].Number
	switch {
	case t.Type == "plane":
		return r.positioned(t, model.Vec{u, v})
	case t.Type == "cylindrical_surface":
		return r.turned(t, u, t.get("radius").Number, t.get("radius").Number, v)
	case strings.Contains(t.Type, "b_spline_surface_with_knots"):
		alongU := statedBasis(t, "u_degree", "u_knots", "u_multiplicities")
		alongV := statedBasis(t, "v_degree", "v_knots", "v_multiplicities")
		return r.onSpline(t, at, alongU, alongV)
	}
	return place{}, unevaluatedGeometry(t)
}

func (r *run) onPolyline(t *Term, u float64) (place, error) {
	points := t.get("points").List
	domain := Axis{Max: float64(len(points) - 1), kind: Number}
	if len(points) < 2 || !domain.holds(Num(u)) {
		return place{}, outside(t, []Value{Num(u)}, spaceOf(domain))
	}
	i := min(int(u), len(points)-2)
	from, err := r.coordinates(points[i], "coordinates")
	if err != nil {
		return place{}, err
	}
	to, err := r.coordinates(points[i+1], "coordinates")
	return from.moved(to.Sub(from.Vec).Scale(u - float64(i))), err
}

// onTrimmed counts the parameter from the first trim, in the curve's sense.
func (r *run) onTrimmed(t *Term, s float64) (place, error) {
	notNumber := func(v Value) bool { return v.Kind != Number }
	trims := slices.DeleteFunc(slices.Concat(t.get("trim_1").List, t.get("trim_2").List), notNumber)
	if len(trims) != 2 {
		return place{}, unevaluatedGeometry(t) // it is trimmed by points alone
	}
	sense := 1.0
	if t.get("sense_agreement").Text == "F" {
		sense = -1
	}
	basis := r.term(t.get("basis_curve"))
	domain := Axis{Max: (trims[1].Number - trims[0].Number) * sense, kind: Number}
	if radians := basis.get(AngleUnit).Number; domain.Max < 0 && radians > 0 {
		domain.Max += 2 * math.Pi / radians
	}
	if !domain.holds(domain.snap(Num(s))) {
		return place{}, outside(t, []Value{Num(s)}, spaceOf(domain))
	}
	return r.onCurve(basis, trims[0].Number+sense*s)
}

// statedBasis gives one without knots if the record's are unsound.
func statedBasis(t *Term, degree, knots, multiplicities string) splineBasis {
	distinct, repeats := numbersOf(t.get(knots)), numbersOf(t.get(multiplicities))
	var all []float64
	for i := range min(len(distinct), len(repeats)) {
		times := min(max(repeats[i], 0), maxDegree+1)
		all = append(all, slices.Repeat(distinct[i:i+1], int(times))...)
	}
	if b, sound := newBasis(t.get(degree).Number, all); sound {
		return b
	}
	return splineBasis{}
}

// cell takes from nested lists, and gives an absent value where they are too short.
func cell(lists Value, subscripts []int) Value {
	for _, i := range subscripts {
		if i >= len(lists.List) {
			return Value{}
		}
		lists = lists.List[i]
	}
	return lists
}

func (r *run) onSpline(t *Term, at []Value, bases ...splineBasis) (place, error) {
	row := t.get("control_points_list")
	for i, b := range bases {
		if b.knots == nil || len(row.List) != b.count() {
			return place{}, fmt.Errorf("the control points of %s do not fit its knots", t)
		}
		if !b.axis().holds(at[i]) {
			return place{}, outside(t, at[i:i+1], spaceOf(b.axis()))
		}
		*r.steps += len(b.knots) / 64
		row = first(row.List)
	}
	weight := func(subscripts []int) float64 {
		if stated := cell(t.get("weights_data"), subscripts); stated.Kind == Number {
			return stated.Number
		}
		return 1
	}
	total, _ := blend(bases, at, func(subscripts []int) (float64, error) { return weight(subscripts), nil })
	var point place
	for axis := range point.Vec {
		weighted, err := blend(bases, at, func(subscripts []int) (float64, error) {
			*r.steps++
			control, err := r.coordinates(cell(t.get("control_points_list"), subscripts), "coordinates")
			point.dimensions = control.dimensions
			return weight(subscripts) * control.Vec[axis], err
		})
		if err != nil {
			return place{}, err
		}
		point.Vec[axis] = weighted / total
	}
	return point, nil
}
