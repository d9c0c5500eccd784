package solid

import (
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

func boxOf(points []vec) model.Box {
	if len(points) == 0 {
		return model.Box{}
	}
	box := model.Box{Min: points[0], Max: points[0], Known: true}
	for i := range points {
		for axis, value := range &points[i] {
			if value < box.Min[axis] {
				box.Min[axis] = value
			}
			if value > box.Max[axis] {
				box.Max[axis] = value
			}
		}
	}
	return box
}

// Grow widens a box on every side. Where a negative margin would turn it inside out, it stays flat.
func Grow(box model.Box, margin float64) model.Box {
	for axis := range 3 {
		step := max(margin, (box.Min[axis]-box.Max[axis])/2)
		box.Min[axis] -= step
		box.Max[axis] += step
	}
	return box
}

// padded leaves room for the facets that enclose what the box holds.
func padded(box model.Box) model.Box { return Grow(box, Diagonal(box)/50+1000*onPlane) }

// Diagonal is the size of a box.
func Diagonal(box model.Box) float64 { return box.Max.Sub(box.Min).Len() }

// Moved is the box of a box that has been moved.
func Moved(box model.Box, to model.Transform) model.Box {
	if !box.Known {
		return box
	}
	return boxOf(movedCorners(box, to))
}

func movedCorners(box model.Box, to model.Transform) []vec {
	corners := make([]vec, 0, 8)
	for _, x := range [2]float64{box.Min[0], box.Max[0]} {
		for _, y := range [2]float64{box.Min[1], box.Max[1]} {
			corners = append(corners, to.Point(vec{x, y, box.Min[2]}), to.Point(vec{x, y, box.Max[2]}))
		}
	}
	return corners
}

func meet(a, b model.Box) bool {
	return a.Known && b.Known &&
		a.Min[0] <= b.Max[0] && b.Min[0] <= a.Max[0] &&
		a.Min[1] <= b.Max[1] && b.Min[1] <= a.Max[1] &&
		a.Min[2] <= b.Max[2] && b.Min[2] <= a.Max[2]
}

func holds(outer, inner model.Box) bool {
	return outer.Min[0] <= inner.Min[0] && inner.Max[0] <= outer.Max[0] &&
		outer.Min[1] <= inner.Min[1] && inner.Max[1] <= outer.Max[1] &&
		outer.Min[2] <= inner.Min[2] && inner.Max[2] <= outer.Max[2]
}

// common is what two boxes share.
func common(a, b model.Box) model.Box {
	if !meet(a, b) {
		return model.Box{}
	}
	for axis := range 3 {
		a.Min[axis] = max(a.Min[axis], b.Min[axis])
		a.Max[axis] = min(a.Max[axis], b.Max[axis])
	}
	return a
}

// nearestIn is the point of a box that is nearest to another.
func nearestIn(box model.Box, point vec) vec {
	for axis := range 3 {
		point[axis] = min(max(point[axis], box.Min[axis]), box.Max[axis])
	}
	return point
}

func middle(box model.Box) vec { return box.Min.Add(box.Max).Scale(0.5) }

func longestAxis(box model.Box) int {
	size := box.Max.Sub(box.Min)
	return max(0, slices.Index(size[:], max(size[0], size[1], size[2])))
}
