package scene

import (
	"cmp"
	"slices"

	"github.com/zonegraph/zonegraph/internal/derive/pack"
	"github.com/zonegraph/zonegraph/model"
)

// Largest gives the keys of so many of the rows that can be drawn, by the diagonals of their boxes, and counts all that can.
func Largest(items *pack.Items, rows []int32, most int) (keys []string, drawable int) {
	type sized struct {
		row  int32
		size float64
	}
	var all []sized
	for _, row := range rows {
		if box := items.Box(row); box.Known && items.IsItem(row) {
			all = append(all, sized{row, box.Max.Sub(box.Min).Len()})
		}
	}
	if len(all) > most {
		slices.SortFunc(all, func(a, b sized) int { return cmp.Or(cmp.Compare(b.size, a.size), cmp.Compare(a.row, b.row)) })
	}
	keys = make([]string, min(len(all), most))
	for i := range keys {
		keys[i] = items.Key(all[i].row)
	}
	return keys, len(all)
}

// AtAndBelow lists the rows of some occurrences and of all that is in them. It passes over other keys.
func AtAndBelow(items *pack.Items, keys []string) (rows []int32) {
	isChosen := make([]bool, items.Len())
	for _, key := range keys {
		if row, found := items.Find(key); found {
			isChosen[row] = true
		}
	}
	for row := range items.Len() {
		above := row
		for above != model.NoParent && !isChosen[above] {
			above = items.Parent(above)
		}
		if above != model.NoParent {
			rows = append(rows, row)
		}
	}
	return rows
}
