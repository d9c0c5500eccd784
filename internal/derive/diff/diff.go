// Package diff says what changed between two models, or between two versions of a breakdown.
package diff

import (
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// Change is one difference.
type Change struct {
	// Kind is zone or item.
	Kind string `json:"kind"`
	// Change is added, removed, renamed, moved or quantity.
	Change    string `json:"change"`
	Breakdown string `json:"breakdown"`
	Key       string `json:"key"`
	ID        string `json:"id"`
	Name      string `json:"name"`
	Tag       string `json:"tag"`
	Before    string `json:"before"`
	After     string `json:"after"`
}

// Revisions compares the assembly trees, and the current versions of the zonal breakdowns.
func Revisions(before, after *model.Model) []Change {
	was := matchOccurrences(before, after)
	var zones, moved []Change
	for _, pair := range pairBreakdowns(before, after) {
		zones = append(zones, zoneChanges(pair.before, pair.after)...)
		moved = append(moved, moves(after, was, pair.before, pair.after)...)
	}
	return slices.Concat(zones, itemChanges(before, after, was), moved)
}

// Versions compares two versions of a breakdown of one model.
func Versions(m *model.Model, before, after *model.Breakdown) []Change {
	same := make([]int32, len(m.Occurrences))
	for i := range same {
		same[i] = int32(i)
	}
	return append(zoneChanges(before, after), moves(m, same, before, after)...)
}
