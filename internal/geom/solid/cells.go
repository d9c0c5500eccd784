package solid

import (
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// TrustMesh says of a new body that its mesh is closed, faces outwards and holds no point twice.
// Its share in a zone with square walls is then worked out exactly, with no sample.
func (b *Body) TrustMesh() { b.trustedVolume, _, _ = b.Mesh.Measure() }

// exactPiece gives what of a placed item lies in b, if the item's mesh is trusted and b is a few boxes where the two meet.
func (b *Body) exactPiece(item *Body, place model.Transform) (piece weight, ok bool) {
	if !(item.trustedVolume > 0) {
		return weight{}, false
	}
	cells, ok := b.cells(common(b.Bounds, Grow(Moved(item.Bounds, place), 1)))
	whole := sample{closed: item.Mesh, volume: item.trustedVolume}
	for _, cell := range cells {
		part := whole.exactlyIn(cell, place)
		piece.amount += part.amount
		piece.moment = piece.moment.Add(part.moment)
	}
	return piece, ok
}

// cells gives boxes that together are what a window shows of the body. It fails unless few faces are in view, all square to an axis.
func (b *Body) cells(window model.Box) (cells []model.Box, ok bool) {
	const flat, mostCells = 1e-3, 64
	if len(b.curved) > 0 || !window.Known {
		return nil, false
	}
	var cuts [3][]float64
	for axis := range cuts {
		cuts[axis] = []float64{window.Min[axis], window.Max[axis]}
	}
	inner := Grow(window, -flat)
	isUnfit := func(t *triangle) bool {
		if clipToBox(t.corners[:], inner) == nil {
			return false
		}
		own := boxOf(t.corners[:])
		size := own.Max.Sub(own.Min)
		axis := max(0, slices.Index(size[:], min(size[0], size[1], size[2])))
		if !slices.ContainsFunc(cuts[axis], func(at float64) bool { return math.Abs(at-own.Min[axis]) < flat }) {
			cuts[axis] = append(cuts[axis], own.Min[axis])
		}
		return size[axis] > flat || (len(cuts[0])-1)*(len(cuts[1])-1)*(len(cuts[2])-1) > mostCells
	}
	if b.surfaces()[0].tree().some(&inner, isUnfit) {
		return nil, false
	}
	cells = []model.Box{window}
	for axis := range cuts {
		slices.Sort(cuts[axis])
		var divided []model.Box
		for _, cell := range cells {
			for i := 1; i < len(cuts[axis]); i++ {
				cell.Min[axis], cell.Max[axis] = cuts[axis][i-1], cuts[axis][i]
				divided = append(divided, cell)
			}
		}
		cells = divided
	}
	return slices.DeleteFunc(cells, func(cell model.Box) bool { return !Contains(b.solid, middle(cell), 0) }), true
}
