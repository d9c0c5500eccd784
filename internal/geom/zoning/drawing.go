package zoning

import (
	"cmp"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

const (
	mostPlans = 30
	// mostOffCentre bounds the profiles besides the one on the centre line.
	mostOffCentre = 6
	// pastCentreLine is how many millimetres to port the centre line is cut, so that a bulkhead on it shows the zones behind it.
	pastCentreLine = 0.5
)

// drawings cuts a breakdown at as few heights as show every innermost zone, on the centre line, and at a few offsets from it.
func drawings(t *tree, bodies Bodies) (all []model.Drawing) {
	var shaped []int32
	var innermost []model.Box
	var exact []*solid.Body
	for i, member := range t.Members {
		body := bodies[member.Element]
		if body == nil {
			continue
		}
		shaped = append(shaped, int32(i))
		if !slices.ContainsFunc(member.Children, func(child int32) bool { return t.Members[child].Bounds.Known }) {
			innermost = append(innermost, member.Bounds)
		}
		if member.Shape.StandIn == "" {
			exact = append(exact, body)
		}
	}
	// Outer zones come first, so that inner ones are drawn over them.
	slices.SortStableFunc(shaped, func(a, b int32) int { return len(t.ancestors[a]) - len(t.ancestors[b]) })
	add := func(drawing model.Drawing, axis int, at float64) {
		for _, member := range shaped {
			body := bodies[t.Members[member].Element]
			if !isCut(body.Bounds, axis, at) {
				continue
			}
			if loops := body.Mesh.Section(axis, at); len(loops) > 0 {
				drawing.Outlines = append(drawing.Outlines, model.Outline{Member: member, Loops: loops})
			}
		}
		if len(drawing.Outlines) > 0 {
			all = append(all, drawing)
		}
	}
	fromAbove := silhouette(exact, 1)
	for _, z := range cuts(innermost, 2, mostPlans) {
		add(model.Drawing{At: z, Silhouette: fromAbove}, 2, z)
	}
	fromSide := silhouette(exact, 2)
	add(model.Drawing{Profile: true, Silhouette: fromSide}, 1, pastCentreLine)
	offCentre := slices.DeleteFunc(innermost, func(box model.Box) bool { return isCut(box, 1, pastCentreLine) })
	for _, y := range cuts(offCentre, 1, mostOffCentre) {
		add(model.Drawing{Profile: true, At: y, Silhouette: fromSide}, 1, y)
	}
	return all
}

func isCut(box model.Box, axis int, at float64) bool {
	return box.Min[axis] < at && at <= box.Max[axis]
}

// cuts takes the zones by their upper ends; each cut goes through the middle of what its zones have in common.
// If that makes too many, those that show the most zones are kept.
func cuts(boxes []model.Box, axis, most int) (positions []float64) {
	type cut struct {
		at    float64
		zones int
	}
	var found []cut
	boxes = slices.SortedFunc(slices.Values(boxes), func(a, b model.Box) int { return cmp.Compare(a.Max[axis], b.Max[axis]) })
	// Zones strewn at every height have no decks to find, and must not take quadratic time.
	for len(boxes) > 0 && len(found) < 10*most {
		before := len(boxes)
		low, high := boxes[0].Min[axis], boxes[0].Max[axis]
		margin := (high - low) / 100
		boxes = slices.DeleteFunc(boxes[1:], func(box model.Box) bool {
			if box.Min[axis] >= high-margin {
				return false
			}
			low = max(low, box.Min[axis])
			return true
		})
		found = append(found, cut{roundMiddle(low, high), before - len(boxes)})
	}
	slices.SortStableFunc(found, func(a, b cut) int { return b.zones - a.zones })
	for _, each := range found[:min(len(found), most)] {
		positions = append(positions, each.at)
	}
	slices.Sort(positions)
	return positions
}

// roundMiddle gives a round number near the middle.
func roundMiddle(low, high float64) float64 {
	middle := (low + high) / 2
	if step := math.Pow(10, math.Floor(math.Log10((high-low)/4))); step > 0 {
		return math.Round(middle/step) * step
	}
	return middle
}
