package solid

import (
	"math"

	"github.com/zonegraph/zonegraph/model"
)

// within gives exactly the volume that a closed mesh has in a box once it is placed, with its moment about the box's least corner.
// Both are negative if the placement mirrors.
func (m *Mesh) within(box model.Box, place model.Transform) weight {
	place.Origin = place.Origin.Sub(box.Min)
	size := box.Max.Sub(box.Min)
	var fromStart, fromEnd weight
	for _, indexes := range m.Triangles {
		corners := m.corners(indexes)
		for i := range corners {
			corners[i] = place.Point(corners[i])
		}
		fromStart.addColumn(corners, 0, size)
		fromEnd.addColumn(corners, size[0], size)
	}
	return weight{fromStart.amount - fromEnd.amount, fromStart.moment.Sub(fromEnd.moment)}
}

// addColumn adds the space that runs along x from a plane up to a face, as far as it lies within a breadth and a height.
// A face that looks back takes its column away, so the columns of a closed mesh add up to what it holds beyond the plane.
func (w *weight) addColumn(face [3]vec, start float64, size vec) {
	beyond := model.Box{Min: vec{start, 0, 0}, Max: vec{math.Inf(1), size[1], size[2]}, Known: true}
	own := boxOf(face[:])
	if holds(beyond, own) {
		w.addPrism(face, start)
	} else if meet(beyond, own) {
		piece := clipToBox([]vec{face[0], face[1], face[2]}, beyond)
		for i := 2; i < len(piece); i++ {
			w.addPrism([3]vec{piece[0], piece[i-1], piece[i]}, start)
		}
	}
}

// addPrism sums over the middles of the edges, which is exact for all that is at most quadratic.
func (w *weight) addPrism(top [3]vec, start float64) {
	thirdOfArea := areaNormal(top)[0] / 6
	for i := range top {
		at := between(top[i], top[(i+1)%3], 0.5)
		volume := thirdOfArea * (at[0] - start)
		w.amount += volume
		w.moment = w.moment.Add(vec{(start + at[0]) / 2, at[1], at[2]}.Scale(volume))
	}
}

// isTight reports whether the faces that a mesh may lack are too few to matter to a volume.
func (m *Mesh) isTight(volume float64) bool {
	var gaps vec
	for _, indexes := range m.Triangles {
		gaps = gaps.Add(areaNormal(m.corners(indexes)))
	}
	return gaps.Len()*Diagonal(m.Bounds()) < volume/1000
}
