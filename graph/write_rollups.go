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
		putBill(p, "bom_", &rollup.Bill)
		putBill(p, "user_", &rollup.Users)
		putWeight(p, "", rollup.Weight)
		g.node("Rollup", p)
		g.link(key, "ROLLUP_OF", d.Key)
	}
	return w.flush(ctx, &g)
}

func putBill(p props, prefix string, bill *derive.Bill) {
	p[prefix+"parts"] = bill.Parts
	p[prefix+"counts"] = bill.Counts
	p[prefix+"units"] = bill.Units
	p[prefix+"quantities"] = bill.Quantities
}

func putWeight(p props, prefix string, weight derive.Weight) {
	p[prefix+"mass_kg"] = weight.MassKg
	p[prefix+"without_mass"] = weight.WithoutMass
}
