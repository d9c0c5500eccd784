package brep

import (
	"fmt"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/model"
)

// surface is parameterized so that the cross product of its derivatives is the schema's normal, unless it is inverted.
type surface struct {
	along [2]interval
	// formula takes parameters that are within range.
	formula func(uv) (point, du, dv vec)
	// invert gives the parameters of a point, exactly or, if rough is set, as a start for a search. It may be nil.
	invert func(vec) uv
	rough  bool
	poles  []pole
	// plane is set for a plane.
	plane *model.Transform
	// ruled means that straight lines cover it, so that a face on it cannot reach beyond its edges.
	ruled bool
	// even means that it is curved alike all over.
	even bool
	// wavy means that it can bend both ways within one knot span.
	wavy     bool
	inverted bool
	// seeds start searches, and are made for the first.
	seeds [seedKinds][]seed
	// net is set for a spline.
	net *net
}

// pole is a side of the range of parameters that is one point.
type pole struct {
	point vec
	// axis is the parameter that is constant along the side, and value is its value.
	axis  int
	value float64
}

// landmarks gives points all along the edges of a face. They tell which part of its surface is meant.
type landmarks func() []vec

func (s *surface) evaluate(p uv) (point, du, dv vec) {
	return s.formula(uv{s.along[0].fold(p[0]), s.along[1].fold(p[1])})
}

func (s *surface) at(p uv) vec {
	point, _, _ := s.evaluate(p)
	return point
}

func (s *surface) pointAndNormal(p uv) (point, normal vec) {
	point, du, dv := s.evaluate(p)
	return point, du.Cross(dv).Unit()
}

// closed reports whether the surface has no border, so that a loop can bound either of its sides.
func (s *surface) closed() bool {
	u, v := s.along[0].periodic, s.along[1].periodic
	return u && v || (u || v) && len(s.poles) == 2
}

// findSeamsAndPoles looks for the sides of the range that meet each other, and those that shrink to a point.
func (s *surface) findSeamsAndPoles() *surface {
	if !s.along[0].bounded() || !s.along[1].bounded() {
		return s
	}
	for axis := range 2 {
		in, other := &s.along[axis], &s.along[1-axis]
		var lines [3][4]vec
		for i, value := range [3]float64{in.low, in.at(0.45), in.high} {
			for j, share := range [4]float64{0, 0.3, 0.65, 1} {
				var p uv
				p[axis], p[1-axis] = value, other.at(share)
				lines[i][j] = s.at(p)
			}
		}
		gap, depth := 0.0, 0.0
		for j := range lines[0] {
			gap = max(gap, distance(lines[0][j], lines[2][j]))
			depth = max(depth, distance(lines[0][j], lines[1][j]))
		}
		const negligible = 1e-3
		width := diagonal(boxOf(lines[1][:]))
		if diagonal(boxOf(lines[0][:])) < negligible*width {
			s.poles = append(s.poles, pole{lines[0][0], axis, in.low})
		}
		if diagonal(boxOf(lines[2][:])) < negligible*width {
			s.poles = append(s.poles, pole{lines[2][0], axis, in.high})
		}
		in.periodic = in.periodic || gap < negligible*depth && !slices.ContainsFunc(s.poles, func(p pole) bool { return p.axis == axis })
	}
	return s
}

// surface reads a surface without its trims. Marks is nil if the file's own parameters must be kept.
func (r *reader) surface(e record.Entity, marks landmarks) (*surface, error) {
	if err := r.enter(e); err != nil {
		return nil, err
	}
	defer r.leave()
	switch e.Which("elementary_surface", "b_spline_surface", "surface_of_linear_extrusion", "surface_of_revolution",
		"rectangular_trimmed_surface", "curve_bounded_surface", "offset_surface", "surface_replica") {
	case "elementary_surface":
		return r.elementary(e, marks)
	case "b_spline_surface":
		return r.splineSurface(e)
	case "surface_of_linear_extrusion":
		return r.extruded(e, marks)
	case "surface_of_revolution":
		return r.revolved(e, marks)
	case "rectangular_trimmed_surface", "curve_bounded_surface":
		s, err := r.surface(e.Ref("basis_surface"), marks)
		if err == nil && isFalse(e, "usense") != isFalse(e, "vsense") {
			s.inverted = !s.inverted
		}
		return s, err
	case "offset_surface":
		return r.offsetSurface(e, marks)
	case "surface_replica":
		return r.surfaceReplica(e)
	}
	return nil, fmt.Errorf("the surface %s is not evaluated", e)
}

func planeAt(place model.Transform, unit float64) *surface {
	return &surface{
		along:   [2]interval{endless(unit), endless(unit)},
		formula: func(p uv) (point, du, dv vec) { return place.Point(vec{p[0], p[1]}), place.X, place.Y },
		invert: func(point vec) uv {
			p := local(point, &place)
			return uv{p[0], p[1]}
		},
		plane: &place,
		ruled: true,
	}
}

func (r *reader) elementary(e record.Entity, marks landmarks) (*surface, error) {
	place, ok := record.Placement(e.Ref("position"), r.scale.Length)
	kind := e.Which("plane", "conical_surface", "cylindrical_surface", "spherical_surface", "toroidal_surface")
	radius := r.length(e, "radius", "minor_radius")
	switch {
	case !ok || kind == "":
		return nil, fmt.Errorf("the surface %s is not evaluated", e)
	case kind == "plane":
		return planeAt(place, r.scale.Length), nil
	case kind == "conical_surface":
		angle, _ := e.Get("semi_angle").Number()
		return r.cone(place, radius, math.Tan(angle*r.scale.Angle), marks), nil
	case radius <= 0:
		return nil, fmt.Errorf("%s has no usable radius", e)
	case kind == "cylindrical_surface":
		return r.cone(place, radius, 0, nil), nil
	case kind == "spherical_surface":
		if marks != nil {
			place = clearOfPoles(place, radius, marks())
		}
		return r.ring(place, 0, radius), nil
	}
	return r.torus(e, place, radius, marks), nil
}

func (r *reader) cone(place model.Transform, radius, slope float64, marks landmarks) *surface {
	if marks != nil {
		side := 0.0
		for _, mark := range marks() {
			side += radius + slope*local(mark, &place)[2]
		}
		if side < 0 { // the face is beyond the apex
			radius, slope = -radius, -slope
		}
	}
	profile := func(v float64) (at, tangent uv) { return uv{radius + v*slope, v}, uv{slope, 1} }
	find := func(r, z float64) float64 { return (z + (r-radius)*slope) / (1 + slope*slope) }
	s := r.turned(place, endless(r.scale.Length), profile, find)
	s.ruled = true
	if math.Abs(slope) < 1e-12 {
		s.even = true
		return s
	}
	apex := -radius / slope
	if slope > 0 {
		s.along[1].low = apex
	} else {
		s.along[1].high = apex
	}
	s.poles = []pole{{place.Point(vec{0, 0, apex}), 1, apex}}
	return s
}

// torus also reads one that cuts itself at the axis, and is then either the apple outside or the lemon inside.
func (r *reader) torus(e record.Entity, place model.Transform, minor float64, marks landmarks) *surface {
	stated := r.length(e, "major_radius")
	major := math.Abs(stated)
	if major >= minor {
		s := r.ring(place, major, minor)
		s.inverted = stated < 0
		return s
	}
	saysLemon := stated < 0 || isFalse(e, "select_outer")
	isLemon := saysLemon
	if marks != nil {
		offApple, offLemon := 0.0, 0.0
		for _, mark := range marks() {
			radius, height := radial(mark, &place)
			offApple += math.Abs(math.Hypot(radius-major, height) - minor)
			offLemon += math.Abs(math.Hypot(radius+major, height) - minor)
		}
		if math.Abs(offApple-offLemon) > 1e-3*major {
			isLemon = offLemon < offApple
		}
	}
	if isLemon {
		major = -major
	}
	s := r.ring(place, major, minor)
	s.inverted = isLemon != saysLemon
	return s
}

// ring turns a circle, as far as it is on one side of the axis. That makes a torus, a sphere, an apple or a lemon.
func (r *reader) ring(place model.Transform, major, minor float64) *surface {
	profile := func(v float64) (at, tangent uv) {
		sin, cos := math.Sincos(v)
		return uv{major + minor*cos, minor * sin}, uv{-minor * sin, minor * cos}
	}
	s := r.turned(place, fullTurn(r.scale.Angle), profile, func(r, z float64) float64 { return math.Atan2(z, r-major) })
	if major <= minor*(1+1e-9) {
		reach := math.Acos(max(-major/minor, -1))
		s.along[1] = interval{low: -reach, high: reach, unit: r.scale.Angle}
		s.poles = []pole{{s.at(uv{0, -reach}), 1, -reach}, {s.at(uv{0, reach}), 1, reach}}
	}
	return s
}

// turned is a profile of radius and height turned about the z axis.
func (r *reader) turned(
	place model.Transform, along interval, profile func(v float64) (at, tangent uv), find func(r, z float64) float64,
) *surface {
	return &surface{
		along: [2]interval{fullTurn(r.scale.Angle), along},
		formula: func(p uv) (point, du, dv vec) {
			at, tangent := profile(p[1])
			sin, cos := math.Sincos(p[0])
			point = place.Point(vec{at[0] * cos, at[0] * sin, at[1]})
			du = place.Direction(vec{-at[0] * sin, at[0] * cos})
			dv = place.Direction(vec{tangent[0] * cos, tangent[0] * sin, tangent[1]})
			return point, du, dv
		},
		invert: func(point vec) uv {
			p := local(point, &place)
			return uv{math.Atan2(p[1], p[0]), find(math.Sqrt(p[0]*p[0]+p[1]*p[1]), p[2])}
		},
	}
}

// clearOfPoles gives a sphere the axis whose poles are farthest from the edges of a face.
func clearOfPoles(place model.Transform, radius float64, marks []vec) model.Transform {
	best, least := place, math.Inf(1)
	for _, axis := range [...]vec{
		{0, 0, 1}, {1, 0, 0}, {0, 1, 0}, {1, 1, 1}, {1, -1, 1}, {-1, 1, 1}, {-1, -1, 1},
		{1, 1, 0}, {1, -1, 0}, {1, 0, 1}, {-1, 0, 1}, {0, 1, 1}, {0, -1, 1},
	} {
		direction := place.Direction(axis.Unit())
		highest := 0.0
		for _, mark := range marks {
			highest = max(highest, math.Abs(mark.Sub(place.Origin).Dot(direction)))
		}
		if highest < least-1e-6*radius {
			best, least = record.Frame(direction, place.X), highest
		}
	}
	best.Origin = place.Origin
	return best
}
