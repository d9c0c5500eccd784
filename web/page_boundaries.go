package web

import (
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/ui"
)

var crossingItems = &list[answer.Item]{
	name: "items-across-zones", title: "Items that cross a boundary", query: "items-across-zones", columns: itemColumns,
	empty: "No item's geometry lies across a boundary of this breakdown.",
}

var crossingJoints = &list[answer.CrossingJoint]{
	name: "joints-across-zones", title: "Joints between items in different zones", query: "joints-across-zones", empty: "No joint does that in this breakdown.",
	columns: []column[answer.CrossingJoint]{
		textColumn("Joint", func(j answer.CrossingJoint) string { return j.Joint }),
		linkColumn("Item", func(j answer.CrossingJoint) (string, string) { return j.ID, j.Key }),
		listColumn("Its zones", func(j answer.CrossingJoint) []string { return j.Zones }),
		linkColumn("Joined to", func(j answer.CrossingJoint) (string, string) { return j.Mate, j.MateKey }),
		listColumn("That one's zones", func(j answer.CrossingJoint) []string { return j.MateZones }),
	},
}

var betweenFrames = &list[answer.Between]{
	name: "between-frames", title: "Zones and items", query: "between-frames", empty: "Nothing lies between these frames, or the model has no such frames.",
	columns: refColumns("Id",
		textColumn("Tag", func(b answer.Between) string { return b.Tag }).ifAny(),
		badgeColumn("Kind", func(b answer.Between) string { return b.Kind }),
		extentColumn(func(b answer.Between) []float64 { return b.BBoxMM }),
		textColumn("Wholly between", func(b answer.Between) string { return yes(b.Wholly) })),
}

func boundariesPage(r *request) ui.Page {
	p := ui.Page{Title: "Boundaries"}
	within := func(build func(*request, ...string) ui.Table) func() []ui.Block {
		return func() []ui.Block {
			return blocks(ui.Form{Label: "Filter", Action: "/boundaries", Live: true, Fields: append(r.carried("tab"), r.zonalBreakdown())}, build(r))
		}
	}
	r.addTabs(&p,
		tab{"items", "Items across", true, within(crossingItems.table)},
		tab{"joints", "Joints across", true, within(crossingJoints.table)},
		tab{"frames", "Between frames", len(r.revision.Frames()) > 0, func() []ui.Block {
			body := blocks(ui.Form{Label: "Frames", Action: "/boundaries", Submit: "List", Fields: append(r.carried("breakdown", "tab"), r.textField("from", "From frame", "30"), r.textField("to", "To frame", "45"))})
			if r.param("from") == "" || r.param("to") == "" {
				return body
			}
			return append(body, betweenFrames.table(r))
		}})
	return p
}
