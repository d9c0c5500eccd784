package match

import (
	"cmp"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

type point struct {
	place      model.Vec
	occurrence int32
}

// pointTree is a k-d tree in a slice: the middle point of a stretch parts it along the axis noted at that index.
// It is our own because the libraries' trees decay where many points share a coordinate, as bolts in a plate do.
type pointTree struct {
	points []point
	axes   []uint8
}

func newPointTree(points []point) pointTree {
	t := pointTree{slices.Clone(points), make([]uint8, len(points))}
	t.divide(0, len(points))
	return t
}

func (t pointTree) divide(from, to int) {
	if to-from < 2 {
		return
	}
	var box model.Box
	for _, p := range t.points[from:to] {
		box = box.With(p.place)
	}
	size := box.Max.Sub(box.Min)
	axis := max(0, slices.Index(size[:], slices.Max(size[:])))
	slices.SortFunc(t.points[from:to], func(a, b point) int { return cmp.Compare(a.place[axis], b.place[axis]) })
	middle := (from + to) / 2
	t.axes[middle] = uint8(axis)
	t.divide(from, middle)
	t.divide(middle+1, to)
}

type neighbour struct {
	point
	distance float64
}

// nearest gives up to so many points within a reach, the nearest first.
func (t pointTree) nearest(place model.Vec, most int, reach float64) (found []neighbour) {
	var search func(from, to int)
	search = func(from, to int) {
		if from >= to {
			return
		}
		middle := (from + to) / 2
		p := t.points[middle]
		if distance := p.place.Sub(place).Len(); distance < reach {
			at, _ := slices.BinarySearchFunc(found, distance, func(n neighbour, d float64) int { return cmp.Compare(n.distance, d) })
			found = slices.Insert(found, at, neighbour{p, distance})
			if len(found) >= most {
				found = found[:most]
				reach = found[most-1].distance
			}
		}
		beyond := place[t.axes[middle]] - p.place[t.axes[middle]]
		nearSide, farSide := [2]int{from, middle}, [2]int{middle + 1, to}
		if beyond > 0 {
			nearSide, farSide = farSide, nearSide
		}
		search(nearSide[0], nearSide[1])
		if math.Abs(beyond) < reach {
			search(farSide[0], farSide[1])
		}
	}
	search(0, len(t.points))
	return found
}

// clearlyNearest fails unless the next point is half as far again.
func (t pointTree) clearlyNearest(place model.Vec) (p point, ok bool) {
	found := t.nearest(place, 2, math.Inf(1))
	if len(found) == 0 || len(found) == 2 && found[1].distance < 1.5*found[0].distance+2*Noise {
		return p, false
	}
	return found[0].point, true
}
