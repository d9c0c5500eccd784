package brep

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/model"
)

// nearMarks gives an endless curve ends that are well clear of a face.
func nearMarks(c *curve, marks []vec, from vec) {
	if c.bounded() || len(marks) == 0 {
		return
	}
	reach := 0.0
	for _, mark := range marks {
		reach = max(reach, distance(mark, from))
	}
	centre, half := c.find(from), 1e-3
	for tries := 0; tries < 80 && min(distance(c.at(centre-half), from), distance(c.at(centre+half), from)) < 2*reach; tries++ {
		half *= 2
	}
	c.low, c.high = centre-half, centre+half
}

func (r *reader) extruded(e record.Entity, marks landmarks) (*surface, error) {
	profile, place, err := r.sweptCurve(e)
	if err != nil {
		return nil, err
	}
	direction, ok := record.Direction(cmp.Or(e.Ref("extrusion_axis").Ref("orientation"), e.Ref("extruded_direction")))
	direction = place.Direction(direction)
	if !ok {
		return nil, fmt.Errorf("%s has no usable direction", e)
	}
	if marks != nil && !profile.straight {
		nearMarks(profile, marks(), profile.at(0))
	}
	return extrusion(profile, direction, cmp.Or(r.length(e.Ref("extrusion_axis"), "magnitude"), r.length(e, "depth"))), nil
}

func extrusion(profile *curve, direction vec, unit float64) *surface {
	return &surface{
		along: [2]interval{profile.interval, endless(unit)},
		formula: func(p uv) (point, du, dv vec) {
			return profile.at(p[0]).Add(direction.Scale(p[1])), profile.tangent(p[0]), direction
		},
		invert: func(point vec) uv {
			u := 0.0
			if profile.bounded() {
				u = profile.least(func(t float64) float64 { return across(point.Sub(profile.at(t)), direction).Len() })
			}
			return uv{u, point.Sub(profile.at(u)).Dot(direction)}
		},
		rough:    true,
		ruled:    true,
		wavy:     profile.knots != nil && !profile.straight,
		inverted: profile.backwards,
	}
}

func (r *reader) revolved(e record.Entity, marks landmarks) (*surface, error) {
	profile, place, err := r.sweptCurve(e)
	if err != nil {
		return nil, err
	}
	axis, ok := record.Placement(e.Ref("axis_position"), r.scale.Length)
	axis = place.Mul(axis)
	if !ok {
		return nil, fmt.Errorf("%s has no usable axis", e)
	}
	along := profile.interval
	if marks != nil {
		points := marks()
		nearMarks(profile, points, axis.Origin)
		along = oneSide(profile, &axis, points)
	}
	s := &surface{
		along:    [2]interval{fullTurn(r.scale.Angle), along},
		rough:    true,
		wavy:     profile.knots != nil && !profile.straight,
		inverted: profile.backwards,
	}
	s.formula = func(p uv) (point, du, dv vec) {
		point = rotate(profile.at(p[1]), &axis, p[0])
		dv = rotate(axis.Origin.Add(profile.tangent(p[1])), &axis, p[0]).Sub(axis.Origin)
		return point, axis.Z.Cross(point.Sub(axis.Origin)), dv
	}
	s.invert = func(point vec) uv {
		v := passing(profile, &along, &axis, point)
		from, to := local(profile.at(v), &axis), local(point, &axis)
		return uv{math.Atan2(to[1], to[0]) - math.Atan2(from[1], from[0]), v}
	}
	return s.findSeamsAndPoles(), nil
}

// passing gives the parameter of the profile's point that passes through another as it turns.
func passing(profile *curve, along *interval, axis *model.Transform, point vec) float64 {
	if !along.bounded() {
		return profile.find(point)
	}
	radius, height := radial(point, axis)
	return along.least(func(t float64) float64 {
		r, z := radial(profile.at(t), axis)
		return uv{r - radius, z - height}.squared()
	})
}

// oneSide cuts a profile where it crosses the axis, and gives the part that the face is on.
func oneSide(profile *curve, axis *model.Transform, marks []vec) interval {
	along := profile.interval
	if !along.bounded() {
		return along
	}
	radius := func(point vec) float64 {
		r, _ := radial(point, axis)
		return r
	}
	if len(marks) == 0 {
		for _, t := range along.spread(2, 50) {
			marks = append(marks, profile.at(t))
		}
	}
	outermost := marks[0]
	for _, mark := range marks {
		if radius(mark) > radius(outermost) {
			outermost = mark
		}
	}
	start := passing(profile, &along, axis, outermost)
	outward := across(profile.at(start).Sub(axis.Origin), axis.Z).Unit()
	isMeridian := profile.radius > 0 && radius(between(profile.at(0), profile.at(math.Pi), 0.5)) < 1e-6*profile.radius
	if isMeridian && profile.at(1e-3).Sub(axis.Origin).Dot(outward) < 0 {
		// Both halves make the same sphere, with opposite normals. The first is the one that is meant.
		start, outward = start+math.Pi, outward.Scale(-1)
	}
	crossing := func(end float64) (t float64, crosses bool) {
		const steps = 64
		step := (end - start) / steps
		for i := 1.0; i <= steps; i++ {
			if profile.at(start+i*step).Sub(axis.Origin).Dot(outward) < 0 {
				at, miss := goldenSection(start+(i-1)*step, start+i*step, func(t float64) float64 { return radius(profile.at(t)) })
				if miss < 1e-4*radius(outermost) {
					return at, true
				}
				break
			}
		}
		return end, false
	}
	if along.periodic {
		along.low, along.high = start-profile.size(), start+profile.size()
	}
	low, crossesBelow := crossing(along.low)
	high, crossesAbove := crossing(along.high)
	if !crossesBelow && !crossesAbove {
		return profile.interval
	}
	side := interval{low: low, high: high, unit: along.unit, stations: profile.between(nil, profile.stations, low, high)}
	if profile.knots != nil {
		side.knots = append(profile.between([]float64{low}, profile.knots, low, high), high)
	}
	return side
}

func (r *reader) offsetSurface(e record.Entity, marks landmarks) (*surface, error) {
	basis, err := r.surface(e.Ref("basis_surface"), marks)
	if err != nil {
		return nil, err
	}
	if r.offsets >= maxOffsets {
		return nil, fmt.Errorf("%s is one offset of too many", e)
	}
	r.offsets++
	offset := r.length(e, "distance")
	if basis.inverted {
		offset = -offset
	}
	at := func(p uv) vec {
		point, normal := basis.pointAndNormal(p)
		for _, pole := range basis.poles {
			// A pole has no normal, so that of a point beside it serves.
			if in := &basis.along[pole.axis]; in.bounded() && math.Abs(p[pole.axis]-pole.value) < 1e-7*in.size() {
				p[pole.axis] += 2e-7 * (in.at(0.5) - pole.value)
				_, normal = basis.pointAndNormal(p)
			}
		}
		return point.Add(normal.Scale(offset))
	}
	s := &surface{along: basis.along, invert: basis.invert, rough: true, ruled: basis.ruled, wavy: basis.wavy, inverted: basis.inverted}
	s.formula = func(p uv) (point, du, dv vec) {
		point = at(p)
		var slopes [2]vec
		for axis := range 2 {
			in := &s.along[axis]
			step := 1e-6 * min(in.size(), 1e3)
			if p[axis]+step > in.high {
				step = -step
			}
			next := p
			next[axis] += step
			slopes[axis] = at(next).Sub(point).Scale(1 / step)
		}
		return point, slopes[0], slopes[1]
	}
	return s.findSeamsAndPoles(), nil
}

func (r *reader) surfaceReplica(e record.Entity) (*surface, error) {
	parent, err := r.surface(e.Ref("parent_surface"), nil)
	if err != nil {
		return nil, err
	}
	move, ok := record.Placement(e.Ref("transformation"), r.scale.Length)
	if !ok {
		return nil, fmt.Errorf("%s has no usable transformation", e)
	}
	s := *parent
	s.plane, s.net = nil, nil
	s.poles = slices.Clone(parent.poles)
	s.formula = func(p uv) (point, du, dv vec) {
		point, du, dv = parent.formula(p)
		return move.Point(point), move.Direction(du), move.Direction(dv)
	}
	if parent.invert != nil {
		back := move.Inverse()
		s.invert = func(point vec) uv { return parent.invert(back.Point(point)) }
	}
	for i := range s.poles {
		s.poles[i].point = move.Point(s.poles[i].point)
	}
	return &s, nil
}
