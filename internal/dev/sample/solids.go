package sample

import (
	"math"

	p "github.com/zonegraph/zonegraph/importer/part21"
	"github.com/zonegraph/zonegraph/internal/app/export"
	"github.com/zonegraph/zonegraph/model"
)

const blank = export.Blank

var alongX, alongY, upward = vec{1, 0, 0}, vec{0, 1, 0}, vec{0, 0, 1}

// solids writes CSG records.
type solids struct {
	*export.Writer
	hull p.Ref
}

func (s *solids) block(low, high vec) p.Ref {
	size := high.Sub(low)
	return s.Add("BLOCK", blank, s.Axes(at(low[0], low[1], low[2])), p.Real(size[0]), p.Real(size[1]), p.Real(size[2]))
}

// box stands on the origin, centred in plan.
func (s *solids) box(x, y, z float64) p.Ref {
	return s.block(vec{-x / 2, -y / 2, 0}, vec{x / 2, y / 2, z})
}

func (s *solids) axis(from, direction vec) p.Ref {
	return s.Add("AXIS1_PLACEMENT", blank, s.Point(from), s.Direction(direction))
}

func (s *solids) cylinder(from, direction vec, length, radius float64) p.Ref {
	return s.Add("RIGHT_CIRCULAR_CYLINDER", blank, s.axis(from, direction), p.Real(length), p.Real(radius))
}

// cone has its small end at tip, and points along the direction.
func (s *solids) cone(tip, direction vec, length, small, large float64) p.Ref {
	return s.Add("RIGHT_CIRCULAR_CONE", blank, s.axis(tip, direction), p.Real(length), p.Real(small), p.Real(math.Atan((large-small)/length)))
}

func (s *solids) sphere(centre vec, radius float64) p.Ref {
	return s.Add("SPHERE", blank, p.Real(radius), s.Point(centre))
}

func (s *solids) combine(operator string, first p.Ref, others ...p.Ref) p.Ref {
	for _, other := range others {
		first = s.Add("BOOLEAN_RESULT", blank, p.Enum(operator), first, other)
	}
	return first
}

func (s *solids) plane(origin, normal, x vec) p.Ref {
	return s.Add("PLANE", blank, s.Axes(model.Transform{X: x, Z: normal, Origin: origin}))
}

// behind is the half space that a plane's normal points away from.
func (s *solids) behind(origin, normal vec) p.Ref {
	return s.Add("HALF_SPACE_SOLID", blank, s.plane(origin, normal.Unit(), alongY), p.Enum("T"))
}

func (s *solids) face(normal vec, corners ...vec) p.Ref {
	var points p.List
	for _, corner := range corners {
		points = append(points, s.Point(corner))
	}
	bound := s.Add("FACE_OUTER_BOUND", blank, s.Add("POLY_LOOP", blank, points), p.Enum("T"))
	return s.Add("FACE_SURFACE", blank, p.List{bound}, s.plane(corners[0], normal, alongX), p.Enum("T"))
}
