// Package equipment chooses the items that a plan draws, and works out their outlines.
package equipment

import (
	"cmp"
	"slices"

	"github.com/zonegraph/zonegraph/internal/derive/pack"
	"github.com/zonegraph/zonegraph/model"
)

// Cut is a plane square to an axis, which is 1 for a profile and 2 for a deck plan.
type Cut struct {
	Axis int
	AtMM float64
	// Zones has the keys of those whose items belong on it, whether or not the plane meets them. Nil means all items.
	Zones map[string]bool
}

// Test gives a function that reports whether an item belongs on the cut.
func (c Cut) Test(items *pack.Items, b *pack.Breakdown) func(row int32) bool {
	if c.Zones == nil || b == nil {
		return func(int32) bool { return true }
	}
	isOnCut := make([]bool, b.Members())
	for member := range b.Members() {
		isOnCut[member] = c.Zones[b.Element(member).Key]
	}
	return func(row int32) bool {
		low, high := items.Reach(row, c.Axis)
		return low < c.AtMM && c.AtMM < high || slices.ContainsFunc(b.MembersOf(row), func(member int32) bool { return isOnCut[member] })
	}
}

// Choice is the items to draw, and how many of the others there are for each reason.
type Choice struct {
	Rows                       []int32
	Smaller, OffCut, Shapeless int
}

// Choose keeps, of the items among some rows that belong on a cut, those that look largest.
func Choose(items *pack.Items, rows []int32, belongs func(int32) bool, across, most int) (c Choice) {
	type sized struct {
		row  int32
		area float64
	}
	var kept []sized
	trim := func() {
		slices.SortFunc(kept, func(a, b sized) int { return cmp.Or(cmp.Compare(b.area, a.area), int(a.row-b.row)) })
		c.Smaller += max(0, len(kept)-most)
		kept = kept[:min(len(kept), most)]
	}
	least := -1.0
	for _, row := range rows {
		box := items.Box(row)
		// A line counts as a strip, or long pipes and plates on edge would lose to every bolt.
		const narrowestMM = 20
		size := box.Max.Sub(box.Min)
		area := max(size[0], narrowestMM) * max(size[across], narrowestMM)
		switch {
		case !items.IsItem(row):
		case !box.Known && !items.Leaf(row): // an assembly that is an item by its mass alone; its parts count for it
		case !box.Known:
			c.Shapeless++
		case !belongs(row):
			c.OffCut++
		case area <= least:
			c.Smaller++
		default:
			kept = append(kept, sized{row, area})
		}
		if len(kept) == 2*most {
			trim()
			least = kept[most-1].area
		}
	}
	trim()
	for _, each := range kept {
		c.Rows = append(c.Rows, each.row)
	}
	return c
}

// HullRows finds the bodies that are the hull of some zones: nearly as long, about half as broad or more, and rising from their bottom.
func HullRows(items *pack.Items, zones model.Box) (rows []int32) {
	const most = 4
	wanted := zones.Max.Sub(zones.Min)
	if wanted[0] < 2*wanted[1] {
		return nil
	}
	for row := int32(0); row < items.Len() && len(rows) < most; row++ {
		aft, fore := items.Reach(row, 0)
		if !(min(fore, zones.Max[0])-max(aft, zones.Min[0]) >= 0.8*wanted[0]) || !items.Leaf(row) {
			continue
		}
		box := items.Box(row)
		size := box.Max.Sub(box.Min)
		if size[1] >= 0.4*wanted[1] && size[2] >= 0.2*wanted[2] && box.Min[2] <= zones.Min[2]+0.1*wanted[2] {
			rows = append(rows, row)
		}
	}
	return rows
}
