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

// Kinds lists the values of Change.Change.
var Kinds = []string{
	"added", "removed", "renamed", "moved", "displaced", "reshaped", "regrouped", "version", "quantity", "system", "property",
}

// comparison is two models whose occurrences have been paired.
type comparison struct {
	before, after *model.Model
	pairs         match.Pairs
	// zonal and systems are the breakdowns that are compared.
	zonal, systems []breakdownPair
	// carriers has for each later occurrence the one whose displacement it shares, which may be itself, or None.
	// It is nil where nothing can have moved.
	carriers []int32
}

func (c *comparison) both(i int32) (earlier, later *model.Occurrence) {
	return &c.before.Occurrences[c.pairs[i]], &c.after.Occurrences[i]
}

// Result is the changes, and what they were found in.
type Result struct {
	Changes []Change
	*comparison
}

// Revisions compares the assembly trees, and the current versions of the zonal and system breakdowns.
func Revisions(before, after *model.Model, pairs match.Pairs) Result {
	c := &comparison{
		before: before, after: after, pairs: pairs,
		zonal: pairBreakdowns(before, after, model.KindZone), systems: pairBreakdowns(before, after, model.KindSystem),
	}
	displaced, carriers := c.displacements()
	c.carriers = carriers
	var zones, moved []Change
	for _, pair := range c.zonal {
		zones = append(zones, zoneChanges(pair.before, pair.after)...)
		moved = append(moved, c.moves(pair, "moved", carriers)...)
	}
	for _, pair := range c.systems {
		moved = append(moved, c.moves(pair, "system", nil)...)
	}
	return Result{slices.Concat(zones, c.itemChanges(displaced), moved), c}
}

// Versions compares two versions of a breakdown of one model.
func Versions(m *model.Model, before, after *model.Breakdown) Result {
	c := &comparison{before: m, after: m, pairs: make(match.Pairs, len(m.Occurrences)), zonal: []breakdownPair{{before, after}}}
	for i := range c.pairs {
		c.pairs[i] = int32(i)
	}
	return Result{append(zoneChanges(before, after), c.moves(c.zonal[0], "moved", nil)...), c}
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
