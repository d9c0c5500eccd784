// Package diff says what changed between two models, or between two versions of a breakdown.
package diff

import (
	"context"
	"fmt"
	"iter"
	"math"
	"strconv"

	"github.com/zonegraph/zonegraph/internal/derive/match"
	"github.com/zonegraph/zonegraph/internal/derive/tree"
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
	before, after tree.Tree
	pairs         match.Pairs
	// zonal and systems are the breakdowns that are compared.
	zonal, systems []breakdownPair
	// carriers has for each later occurrence the one whose displacement it shares, which may be itself, or None.
	// It is nil if both sides are the same tree.
	carriers []int32
	// assemblyMotions has those that are not plainly none.
	assemblyMotions map[int32]model.Transform
	// stopped gives an error once nobody wants the changes.
	stopped func() error
}

func (c *comparison) both(i int32) (earlier, later *model.Occurrence) {
	return c.before.At(c.pairs[i]), c.after.At(i)
}

// Result is the changes, and what they were found in.
type Result struct {
	Changes []Change
	*comparison
}

// Revisions compares the assembly trees, and the current versions of the zonal and system breakdowns.
func Revisions(before, after *model.Model, pairs match.Pairs) Result {
	return ofRevisions(context.Background(), tree.Of(before), tree.Of(after), pairs).result()
}

// Versions compares two versions of a breakdown of one model.
func Versions(m *model.Model, before, after *model.Breakdown) Result {
	return ofVersions(context.Background(), tree.Of(m), before, after).result()
}

func ofRevisions(ctx context.Context, before, after tree.Tree, pairs match.Pairs) *comparison {
	c := &comparison{
		before: before, after: after, pairs: pairs, stopped: ctx.Err,
		zonal:   pairBreakdowns(before.Head(), after.Head(), model.KindZone),
		systems: pairBreakdowns(before.Head(), after.Head(), model.KindSystem),
	}
	c.findAssemblyMotions()
	c.findCarriers()
	return c
}

func ofVersions(ctx context.Context, t tree.Tree, before, after *model.Breakdown) *comparison {
	c := &comparison{before: t, after: t, pairs: make(match.Pairs, t.Len()), zonal: []breakdownPair{pairOf(before, after)}, stopped: ctx.Err}
	for i := range c.pairs {
		c.pairs[i] = int32(i)
	}
	return c
}

func (c *comparison) result() Result {
	r := Result{comparison: c}
	c.find(func(change Change) { r.Changes = append(r.Changes, change) })
	return r
}

// find hands over the changes of zones, then those of items, and then their moves.
func (c *comparison) find(take func(Change)) {
	for _, pair := range c.zonal {
		for _, change := range zoneChanges(pair) {
			take(change)
		}
	}
	if c.carriers != nil {
		c.itemChanges(take)
	}
	for _, pair := range c.zonal {
		c.moves(pair, "moved", c.carriers, take)
	}
	for _, pair := range c.systems {
		c.moves(pair, "system", nil, take)
	}
}

// upTo counts through the occurrences of a side, but ends early once nobody wants the changes.
func (c *comparison) upTo(end int32) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for i := range end {
			if c.stopped() != nil || !yield(i) {
				return
			}
		}
	}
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
