package brep

import (
	"fmt"
	"math"

	"github.com/zonegraph/zonegraph/importer/internal/step/record"
	"github.com/zonegraph/zonegraph/model"
)

type uv = [2]float64

// spot is where a point lies on a surface. At a pole one parameter is loose: any value will do.
type spot struct {
	uv
	loose [2]bool
}

// surface is parameterized so that the cross product of its derivatives is the schema's normal.
type surface struct {
	along [2]interval
	at    func(uv) vec
	// find may start from near, the spot of a neighbouring point.
	find func(point vec, near *spot) spot
	// closed is true if a loop on the surface can bound either of its sides.
	closed bool
}

func (m *Mesher) surface(e record.Entity) (*surface, error) {
	for range maxWrapping {
		if e.Is("rectangular_trimmed_surface") && e.Get("usense").Enum() == e.Get("vsense").Enum() {
			e = e.Ref("basis_surface")
		}
	}
	switch e.Which("elementary_surface", "b_spline_surface", "swept_surface") {
	case "elementary_surface":
		if place, ok := record.Placement(e.Ref("position"), m.scale.Length); ok {
			if s := m.elementary(e, place); s != nil {
				return s, nil
			}
		}
	case "b_spline_surface":
		return m.splineSurface(e)
	case "swept_surface":
		return m.swept(e)
	}
	return nil, fmt.Errorf("the surface %s is not evaluated", e)
}

func planeAt(place model.Transform) *surface {
	return &surface{
		along: [2]interval{endless, endless},
		at:    func(p uv) vec { return place.Point(vec{p[0], p[1]}) },
		find: func(p vec, _ *spot) spot {
			return spot{uv: uv{p.Sub(place.Origin).Dot(place.X), p.Sub(place.Origin).Dot(place.Y)}}
		},
	}
}

func (m *Mesher) elementary(e record.Entity, place model.Transform) *surface {
	radius := m.length(e, "radius", "minor_radius")
	switch e.Which("plane", "cylindrical_surface", "conical_surface", "spherical_surface", "toroidal_surface") {
	case "plane":
		return planeAt(place)
	case "cylindrical_surface", "conical_surface":
		angle, _ := e.Get("semi_angle").Number()
		slope, along := math.Tan(angle*m.scale.Angle), endless
		if slope > 0 {
			along.low = -radius / slope
		} else if slope < 0 {
			along.high = -radius / slope
		}
		return turned(place, along, 1e-5+1e-4*radius,
			func(v float64) (r, z float64) { return radius + v*slope, v }, func(_, z float64) float64 { return z })
	case "spherical_surface", "toroidal_surface":
		major, along := math.Abs(m.length(e, "major_radius")), fullTurn
		if major < radius {
			// A sphere, or a torus that cuts itself at the axis: the apple outside or the lemon inside.
			if e.Get("select_outer").Enum() == "F" || m.length(e, "major_radius") < 0 {
				major = -major
			}
			reach := math.Acos(-major / radius)
			along = interval{-reach, reach, false, 8}
		}
		s := turned(place, along, 1e-3*radius,
			func(v float64) (r, z float64) { sin, cos := math.Sincos(v); return major + radius*cos, radius * sin },
			func(r, z float64) float64 { return math.Atan2(z, r-major) })
		s.closed = true
		return s
	}
	return nil
}

// turned is a profile of radius and height turned about the z axis.
func turned(place model.Transform, along interval, onAxis float64, profile func(v float64) (r, z float64), find func(r, z float64) float64) *surface {
	return &surface{
		along: [2]interval{fullTurn, along},
		at: func(p uv) vec {
			r, z := profile(p[1])
			sin, cos := math.Sincos(p[0])
			return place.Point(vec{r * cos, r * sin, z})
		},
		find: func(point vec, _ *spot) spot {
			p := point.Sub(place.Origin)
			x, y := p.Dot(place.X), p.Dot(place.Y)
			r := math.Sqrt(x*x + y*y)
			return spot{uv{math.Atan2(y, x), find(r, p.Dot(place.Z))}, [2]bool{r < onAxis}}
		},
	}
}

func (m *Mesher) swept(e record.Entity) (*surface, error) {
	profile, err := m.curve(e.Ref("swept_curve"))
	if err != nil {
		return nil, err
	}
	if direction, ok := record.Direction(e.Ref("extrusion_axis").Ref("orientation")); ok {
		return numericSurface(profile.interval, endless, func(p uv) vec { return profile.at(p[0]).Add(direction.Scale(p[1])) }), nil
	}
	if axis, ok := record.Placement(e.Ref("axis_position"), m.scale.Length); ok {
		return numericSurface(fullTurn, profile.interval, func(p uv) vec { return rotate(profile.at(p[1]), &axis, p[0]) }), nil
	}
	return nil, fmt.Errorf("the surface %s is not evaluated", e)
}

// rotate turns a point about the z axis of a placement.
func rotate(point vec, axis *model.Transform, angle float64) vec {
	p := point.Sub(axis.Origin)
	x, y := p.Dot(axis.X), p.Dot(axis.Y)
	sin, cos := math.Sincos(angle)
	return axis.Point(vec{x*cos - y*sin, x*sin + y*cos, p.Dot(axis.Z)})
}
