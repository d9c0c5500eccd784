// Package diff says what changed between two models, or between two versions of a breakdown.
package diff

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/zonegraph/zonegraph/internal/derive/match"
	"github.com/zonegraph/zonegraph/model"
)

// Change is one difference.
type Change struct {
	// Kind is zone or item.
	Kind string `json:"kind"`
	// Change is added, removed, renamed, moved, quantity, displaced, reshaped, regrouped, version, property or system.
	Change    string `json:"change"`
	Breakdown string `json:"breakdown"`
	Key       string `json:"key"`
	ID        string `json:"id"`
	Name      string `json:"name"`
	Tag       string `json:"tag"`
	Before    string `json:"before"`
	After     string `json:"after"`
	// Detail names the property that changed, or says how far an item was displaced.
	Detail     string  `json:"detail"`
	DistanceMM float64 `json:"distance_mm,omitempty"`
	TurnDeg    float64 `json:"turn_deg,omitempty"`

	// Earlier and Later index the occurrences of an item's change, and are match.None where there is none.
	Earlier int32 `json:"-"`
	Later   int32 `json:"-"`
}

// comparison is two models whose occurrences have been paired.
type comparison struct {
	before, after *model.Model
	pairs         match.Pairs
}

func (c *comparison) both(i int32) (earlier, later *model.Occurrence) {
	return &c.before.Occurrences[c.pairs[i]], &c.after.Occurrences[i]
}

// Revisions compares the assembly trees, and the current versions of the zonal and system breakdowns.
func Revisions(before, after *model.Model, pairs match.Pairs) []Change {
	c := &comparison{before, after, pairs}
	displaced, carriers := c.displacements()
	var zones, moved []Change
	for _, pair := range pairBreakdowns(before, after, model.KindZone) {
		zones = append(zones, zoneChanges(pair.before, pair.after)...)
		moved = append(moved, c.moves(pair, "moved", carriers)...)
	}
	for _, pair := range pairBreakdowns(before, after, model.KindSystem) {
		moved = append(moved, c.moves(pair, "system", nil)...)
	}
	return slices.Concat(zones, c.itemChanges(displaced), moved)
}

// Versions compares two versions of a breakdown of one model.
func Versions(m *model.Model, before, after *model.Breakdown) []Change {
	c := &comparison{before: m, after: m, pairs: make(match.Pairs, len(m.Occurrences))}
	for i := range c.pairs {
		c.pairs[i] = int32(i)
	}
	return append(zoneChanges(before, after), c.moves(breakdownPair{before, after}, "moved", nil)...)
}

func formatNumber(x float64) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'g', 9, 64), 64)
	return strconv.FormatFloat(rounded+0, 'f', -1, 64) // adding zero turns -0 into 0
}

func formatMM(x float64) string { return formatNumber(math.Round(x*10) / 10) }

func formatPoint(p model.Vec) string {
	return fmt.Sprintf("%s, %s, %s mm", formatMM(p[0]), formatMM(p[1]), formatMM(p[2]))
}

func withVolume(text string, shape *model.Shape) string {
	if !shape.HasVolume {
		return text
	}
	volume, _ := strconv.ParseFloat(strconv.FormatFloat(shape.VolumeM3, 'g', 5, 64), 64)
	if volume < 0.001 {
		return text + ", " + formatNumber(volume*1e6) + " cm³"
	}
	return text + ", " + formatNumber(volume) + " m³"
}
