package solid

import (
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// onPlane is the distance, in millimetres, within which a point counts as lying in a plane.
const onPlane = 1e-6

type plane struct {
	normal vec
	offset float64
}

func (p plane) height(point vec) float64 { return p.normal.Dot(point) - p.offset }

func (p plane) flipped() plane { return plane{p.normal.Scale(-1), -p.offset} }

// polygon is convex and flat. Pieces cut from it keep its plane, so rounding does not build up.
type polygon struct {
	points []vec
	plane
}

// appendPolygon leaves out one that has no area.
func appendPolygon(to []polygon, points ...vec) []polygon {
	var normal vec
	longest := 0.0
	for i := 2; i < len(points); i++ {
		a, b := points[i-1].Sub(points[0]), points[i].Sub(points[0])
		normal, longest = normal.Add(a.Cross(b)), max(longest, a.Dot(a), b.Dot(b))
	}
	if !(normal.Len() > 1e-10*longest) {
		return to
	}
	normal = normal.Unit()
	return append(to, polygon{points, plane{normal, normal.Dot(points[0])}})
}

func (p polygon) flipped() polygon {
	points := slices.Clone(p.points)
	slices.Reverse(points)
	return polygon{points, p.plane.flipped()}
}

func boxOf(points []vec) (box model.Box) {
	for _, point := range points {
		box = box.With(point)
	}
	return box
}

func centre(points []vec) (sum vec) {
	for _, point := range points {
		sum = sum.Add(point)
	}
	return sum.Scale(1 / float64(len(points)))
}

// split cuts a convex outline. Both results are nil if it lies in the plane.
func split(points []vec, by plane) (front, back []vec) {
	above, below := false, false
	for _, point := range points {
		height := by.height(point)
		above, below = above || height > onPlane, below || height < -onPlane
	}
	switch {
	case !above && !below:
		return nil, nil
	case !below:
		return points, nil
	case !above:
		return nil, points
	}
	front, back = make([]vec, 0, len(points)+1), make([]vec, 0, len(points)+1)
	for i, a := range points {
		b := points[(i+1)%len(points)]
		from, to := by.height(a), by.height(b)
		if from >= -onPlane {
			front = append(front, a)
		}
		if from <= onPlane {
			back = append(back, a)
		}
		if from*to < 0 && math.Abs(from) > onPlane && math.Abs(to) > onPlane {
			crossing := a.Add(b.Sub(a).Scale(from / (from - to)))
			front, back = append(front, crossing), append(back, crossing)
		}
	}
	return front, back
}

// clipToBox returns the piece of a convex outline that is in a box, and hands the rest to outside.
func clipToBox(points []vec, box model.Box, outside func([]vec)) []vec {
	for side := 0; side < 6 && points != nil; side++ {
		var wall plane
		if axis := side / 2; side%2 == 0 {
			wall.normal[axis], wall.offset = 1, box.Max[axis]
		} else {
			wall.normal[axis], wall.offset = -1, -box.Min[axis]
		}
		front, back := split(points, wall)
		if front == nil {
			continue
		}
		if outside != nil {
			outside(front)
		}
		points = back
	}
	return points
}

// Grow widens a box on every side. Where a negative margin would turn it inside out, it stays flat.
func Grow(box model.Box, margin float64) model.Box {
	for axis := range 3 {
		step := max(margin, (box.Min[axis]-box.Max[axis])/2)
		box.Min[axis], box.Max[axis] = box.Min[axis]-step, box.Max[axis]+step
	}
	return box
}

func meet(a, b model.Box) bool {
	return a.Known && b.Known &&
		a.Min[0] <= b.Max[0] && b.Min[0] <= a.Max[0] &&
		a.Min[1] <= b.Max[1] && b.Min[1] <= a.Max[1] &&
		a.Min[2] <= b.Max[2] && b.Min[2] <= a.Max[2]
}

func middle(box model.Box) vec { return box.Min.Add(box.Max).Scale(0.5) }
