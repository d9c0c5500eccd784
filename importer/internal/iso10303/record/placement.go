package record

import (
	"cmp"
	"math"

	"github.com/zonegraph/zonegraph/model"
)

// farthest, in any unit, keeps sums and products of coordinates finite.
const farthest = 1e15

// Point reads a cartesian_point and multiplies it by the millimetres in its unit.
func Point(e Entity, length float64) (point model.Vec, ok bool) {
	point, ok = e.Get("coordinates").Vec()
	return point.Scale(length), ok && point.Len() < farthest
}

// Direction reads a direction and gives it length one.
func Direction(e Entity) (direction model.Vec, ok bool) {
	direction, ok = e.Get("direction_ratios").Vec()
	length := direction.Len()
	if !ok || length == 0 || length >= farthest {
		return model.Vec{}, false
	}
	return direction.Scale(1 / length), true
}

func directionOr(e Entity, fallback model.Vec) model.Vec {
	if direction, ok := Direction(e); ok {
		return direction
	}
	return fallback
}

// Placement reads an axis placement of any kind, or a cartesian transformation operator, with the schema's defaults.
func Placement(e Entity, length float64) (placement model.Transform, ok bool) {
	if e.Has("local_origin") {
		return operator(e, length)
	}
	z, sound := model.Vec{0, 0, 1}, true
	if axis := e.Ref("axis"); axis.Exists() {
		z, sound = Direction(axis)
	}
	placement = Frame(cmp.Or(z, model.Vec{0, 0, 1}), directionOr(e.Ref("ref_direction"), model.Vec{}))
	placement.Origin, ok = Point(e.Ref("location"), length)
	return placement, ok && sound
}

// Frame completes a unit z axis. The x axis comes as near to the hint as it can; without
// a usable hint, near to +X, or +Y if z lies along X.
func Frame(z, hint model.Vec) model.Transform {
	var x model.Vec
	for _, candidate := range [...]model.Vec{hint, {1, 0, 0}, {0, 1, 0}} {
		x = candidate.Sub(z.Scale(candidate.Dot(z)))
		if x.Dot(x) > 1e-18 {
			break
		}
	}
	x = x.Unit()
	return model.Transform{X: x, Y: z.Cross(x), Z: z}
}

func operator(e Entity, length float64) (t model.Transform, ok bool) {
	t = Frame(directionOr(e.Ref("axis3"), model.Vec{0, 0, 1}), directionOr(e.Ref("axis1"), model.Vec{}))
	// The schema's second_proj_axis projects axis2, or +Y without it, which may give a mirror.
	if directionOr(e.Ref("axis2"), model.Vec{0, 1, 0}).Dot(t.Y) < -1e-9 {
		t.Y = t.Y.Scale(-1)
	}
	scale, stated := e.Get("scale").Number()
	if !stated {
		scale = 1
	}
	t.X, t.Y, t.Z = t.X.Scale(scale), t.Y.Scale(scale), t.Z.Scale(scale)
	t.Origin, ok = Point(e.Ref("local_origin"), length)
	return t, ok && scale > 0 && math.Abs(math.Log10(scale)) < 9
}
