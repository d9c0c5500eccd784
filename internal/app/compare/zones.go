package compare

import (
	"cmp"
	"context"
	"math"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/derive/diff"
)

// Zone is what changed in a zone and its subzones, in a whole breakdown, or outside all its zones.
type Zone struct {
	Breakdown string `json:"breakdown"`
	// Key is the later side's, if that has the zone.
	Key   string `json:"key"`
	ID    string `json:"id"`
	Name  string `json:"name"`
	Depth int    `json:"depth"`
	// Own has the kinds of change of the zone itself.
	Own []string `json:"zone_changes"`
	diff.Counts
	// Changes counts the rows that the list of changes has for it.
	Changes int `json:"changes"`
	// The masses are those of zone-weight, and nil on a side that lacks the zone.
	MassBeforeKg *float64 `json:"mass_before_kg"`
	MassAfterKg  *float64 `json:"mass_after_kg"`
	// MassChangeKg is of the masses that are known. It is nil if none is, or if a side lacks the whole breakdown.
	MassChangeKg      *float64 `json:"mass_change_kg"`
	WithoutMassBefore int      `json:"without_mass_before"`
	WithoutMassAfter  int      `json:"without_mass_after"`
	// OtherRules is true if just one side was weighed by the first release, so that the same items may give another mass.
	OtherRules bool `json:"other_rules"`
}

// outsideKey stands for what is in no zone.
const outsideKey = "unzoned:"

// KeyOf is what a sum is asked for by.
func KeyOf(sum diff.ZoneSum) string {
	if sum.Outside {
		return outsideKey
	}
	return cmp.Or(sum.Later.Zone, sum.Earlier.Zone)
}

// IsQuiet is true if nothing has changed there.
func (z Zone) IsQuiet() bool {
	return z.Changes == 0 && z.Counts == diff.Counts{} && z.WithoutMassBefore == z.WithoutMassAfter && valueOf(z.MassChangeKg) == 0
}

func valueOf(kg *float64) float64 {
	if kg == nil {
		return 0
	}
	return *kg
}

type weight struct {
	Breakdown   string   `json:"breakdown"`
	Zone        string   `json:"zone"`
	MassKg      *float64 `json:"mass_kg"`
	WithoutMass int      `json:"without_mass"`
	DerivedKg   *float64 `json:"derived_kg"`
}

func weights(ctx context.Context, revision *graph.Revision) (map[diff.Place]weight, error) {
	rows, err := graph.Ask[weight](ctx, revision, "pages/place-masses", nil)
	byPlace := make(map[diff.Place]weight, len(rows))
	for _, row := range rows {
		byPlace[diff.Place{Breakdown: row.Breakdown, Zone: row.Zone}] = row
	}
	return byPlace, cmp.Or(err, revision.Verify(ctx))
}

// Weigh gives some of the summary's sums their masses, which it reads as they were stored.
func (c Comparison) Weigh(ctx context.Context, sums []diff.ZoneSum) (zones []Zone, err error) {
	earlier, err := weights(ctx, c.Earlier)
	if err != nil {
		return nil, err
	}
	later, err := weights(ctx, c.Later)
	if err != nil {
		return nil, err
	}
	for _, sum := range sums {
		before, after := earlier[sum.Earlier], later[sum.Later]
		z := Zone{
			Breakdown: sum.Breakdown, Key: KeyOf(sum), ID: sum.ID, Name: sum.Name, Depth: sum.Depth,
			Own: append([]string{}, sum.Own...), Counts: sum.Counts, Changes: sum.Changes.Count,
			MassBeforeKg: before.MassKg, MassAfterKg: after.MassKg, WithoutMassBefore: before.WithoutMass, WithoutMassAfter: after.WithoutMass,
			OtherRules: before.MassKg != nil && after.MassKg != nil && (before.DerivedKg == nil) != (after.DerivedKg == nil),
		}
		if !sum.Outside && sum.Earlier.Breakdown != "" && sum.Later.Breakdown != "" {
			z.MassChangeKg = massChange(before, after)
		}
		zones = append(zones, z)
	}
	return zones, nil
}

func massChange(before, after weight) *float64 {
	from, to := valueOf(before.MassKg), valueOf(after.MassKg)
	if from == 0 && to == 0 {
		if before.WithoutMass+after.WithoutMass > 0 {
			return nil
		}
		return new(0.0)
	}
	// Sums are stored with twelve digits, and what lies beyond eleven is the noise of adding up.
	step := math.Pow10(10 - int(math.Floor(math.Log10(max(math.Abs(from), math.Abs(to))))))
	return new(math.Round((to-from)*step)/step + 0)
}
