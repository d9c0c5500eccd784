package zoning

import (
	"cmp"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// drawings cuts a breakdown at as few heights and offsets as show every innermost zone.
func drawings(t *tree, bodies Bodies) (all []model.Drawing) {
	var shaped, innermost []int32
	for i, member := range t.Members {
		if bodies[member.Element] == nil {
			continue
		}
		shaped = append(shaped, int32(i))
		if !slices.ContainsFunc(member.Children, func(child int32) bool { return t.Members[child].Bounds.Known }) {
			innermost = append(innermost, int32(i))
		}
	}
	// Outer zones come first, so that inner ones are drawn over them.
	slices.SortStableFunc(shaped, func(a, b int32) int { return len(t.ancestors[a]) - len(t.ancestors[b]) })
	for _, axis := range []int{2, 1} {
		for _, at := range cuts(t, innermost, axis) {
			drawing := model.Drawing{Profile: axis == 1, At: at}
			for _, member := range shaped {
				if body := bodies[t.Members[member].Element]; body.Bounds.Min[axis] < at && at <= body.Bounds.Max[axis] {
					if loops := body.Mesh.Section(axis, at); len(loops) > 0 {
						drawing.Outlines = append(drawing.Outlines, model.Outline{Member: member, Loops: loops})
					}
				}
			}
			if len(drawing.Outlines) > 0 {
				all = append(all, drawing)
			}
		}
	}
	return all
}

// cuts takes the zones by their upper ends; each cut goes through the middle of what its zones have in common.
func cuts(t *tree, members []int32, axis int) (positions []float64) {
	const most = 60
	boxes := make([]model.Box, len(members))
	for i, member := range members {
		boxes[i] = t.Members[member].Bounds
	}
	slices.SortFunc(boxes, func(a, b model.Box) int { return cmp.Compare(a.Max[axis], b.Max[axis]) })
	for len(boxes) > 0 && len(positions) < most {
		low, high := boxes[0].Min[axis], boxes[0].Max[axis]
		margin := (high - low) / 100
		boxes = slices.DeleteFunc(boxes[1:], func(box model.Box) bool {
			if box.Min[axis] >= high-margin {
				return false
			}
			low = max(low, box.Min[axis])
			return true
		})
		at := (low + high) / 2
		if step := math.Pow(10, math.Floor(math.Log10((high-low)/4))); step > 0 {
			at = math.Round(at/step) * step
		}
		positions = append(positions, at)
	}
	return positions
}
