package graph

import (
	"context"

	"github.com/zonegraph/zonegraph/model"
)

// writeRecords keeps what the input says of breakdowns record by record, beside the edges that sum it up.
func (w *writer) writeRecords(ctx context.Context) error {
	var g subgraph
	for _, d := range w.Definitions {
		for rank, view := range d.Views {
			p := propsOf(*view)
			p["rank"] = rank
			p["breakdowns"] = breakdownKeys(view.In)
			g.node("View", p)
			g.link(view.Key, "VIEW_OF", d.Key)
		}
	}
	for _, context := range w.Contexts {
		addRecord(&g, "BreakdownContext", context)
	}
	for _, division := range w.Divisions {
		addRecord(&g, "BreakdownOf", division)
	}
	return w.flush(ctx, &g)
}

func addRecord(g *subgraph, label string, record *model.BreakdownRecord) {
	p := propsOf(record.Identity)
	if record.View != nil {
		p["view_key"] = record.View.Key
	}
	g.node(label, p)
	g.link(record.Key, "BREAKDOWN", record.Breakdown.Key)
	g.link(record.Key, "TARGET", record.Target.Key)
}
