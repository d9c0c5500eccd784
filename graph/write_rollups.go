package graph

import (
	"context"

	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/model"
)

func (w *writer) writeRollups(ctx context.Context, items *derive.Items, partPlaces derive.PartPlaces) error {
	var g subgraph
	rollups, units := items.Rollups()
	for rank, d := range w.Definitions {
		if d.Role != model.RolePart {
			continue
		}
		rollup := &rollups[rank]
		first := rollup.Occurrences.First
		if rollup.Occurrences.Count <= shortList {
			first = first[:min(1, len(first))]
		}
		key := "rollup:" + d.Key
		p := props{
			"key": key, "first_items": w.keysOf(first), "unit_names": []string(units),
			"place_ranks": partPlaces[rank].Ranks, "place_counts": partPlaces[rank].Counts,
		}
		putBill(p, "bom_", rollup.Bill)
		putLines(p, "user_", rollup.Users)
		w.putPartWeight(p, d, rollup)
		g.node("Rollup", p)
		g.link(key, "ROLLUP_OF", d.Key)
	}
	return w.flush(ctx, &g)
}

// putPartWeight gives centres in the part's own coordinates and, if it occurs just once, in the world's too.
func (w *writer) putPartWeight(p props, d *model.Definition, rollup *derive.Rollup) {
	putWeight(p, "", &rollup.Weight)
	putIf(p, "varies", rollup.Varies)
	if centre, known := derive.PartCentre(d); known && len(d.Uses) == 0 {
		p["centre_mm"] = rounded(centre[:])
	}
	centre, known := rollup.Weight.PartialCentre()
	if !known {
		return
	}
	if rollup.Sample != model.NoParent {
		if rollup.Occurrences.Count == 1 {
			w.putCentre(p, "", centre)
		}
		world := w.World(rollup.Sample)
		if world.Det() == 0 {
			return
		}
		toPart := world.Inverse()
		centre = toPart.Point(centre)
	}
	p["own_cog_mm"] = rounded(centre[:])
}

func putLines(p props, prefix string, bill derive.Bill) {
	p[prefix+"parts"] = column(bill, func(l *derive.Line) int64 { return int64(l.Part) })
	p[prefix+"counts"] = column(bill, func(l *derive.Line) int64 { return int64(l.Count) })
	p[prefix+"units"] = column(bill, func(l *derive.Line) int64 { return int64(l.Unit) })
	p[prefix+"quantities"] = column(bill, func(l *derive.Line) float64 { return l.Quantity })
}

// putBill stores a basis as its number: 0 for no mass, 1 for stated, and more for derived.
func putBill(p props, prefix string, bill derive.Bill) {
	putLines(p, prefix, bill)
	if len(bill) == 0 {
		return
	}
	p[prefix+"masses"] = column(bill, func(l *derive.Line) float64 { return tidyKg(l.MassKg) })
	p[prefix+"each"] = column(bill, func(l *derive.Line) float64 { return tidyKg(l.EachKg) })
	p[prefix+"bases"] = column(bill, func(l *derive.Line) int64 { return int64(l.Basis) })
	p[prefix+"without_mass"] = column(bill, func(l *derive.Line) int64 { return int64(l.WithoutMass) })
}

func column[T any](bill derive.Bill, of func(*derive.Line) T) []T {
	values := make([]T, len(bill))
	for i := range bill {
		values[i] = of(&bill[i])
	}
	return values
}
