package web

import (
	"cmp"
	"net/url"
	"strconv"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
)

type routed interface{ routes() []route }

func lists() []routed {
	return []routed{
		modelList, revisionList, breakdownList, fileList, findingList, hitList,
		zoneItems, zoneParts, zoneSystems, zoneBill, subzones, adjoiningZones, zonePlaces, linkList, unzonedItems,
		components, itemChildren, assemblyBill, whereUsed, partOccurrences, partZones, itemZones, propertyList, partMates, itemJoints, aspectList,
		crossingItems, crossingJoints, betweenFrames, lossList, lossSummary, separationList, changeList, mathsList, mathsValues, plotPoints,
	}
}

func revisionColumns(first column[*graph.Revision]) []column[*graph.Revision] {
	type row = *graph.Revision
	return []column[row]{
		first,
		textColumn("Imported (UTC)", func(v row) string { return v.Imported.UTC().Format(timeLayout) }),
		countColumn("Parts", func(v row) int { return v.Parts }),
		countColumn("Occurrences", func(v row) int { return v.Occurrences }),
		countColumn("Zones", func(v row) int { return v.Zones }),
		countColumn("Errors", func(v row) int { return v.Errors }),
		countColumn("Warnings", func(v row) int { return v.Warnings }),
	}
}

var modelList = &list[*graph.Revision]{
	name: "models", title: "Models", global: true,
	fetch: func(r *request, _ url.Values) ([]*graph.Revision, error) { return r.server.store.Models(r.Context()) },
	columns: revisionColumns(column[*graph.Revision]{title: "Model", cell: func(_ *request, v *graph.Revision) ui.Cell {
		return ui.Cell{Text: v.Model, URL: address("/model", nil, "model", v.Model), Style: "id"}
	}}),
}

var revisionList = &list[*graph.Revision]{
	name: "revisions", title: "Revisions",
	fetch: func(r *request, _ url.Values) ([]*graph.Revision, error) {
		return r.server.store.Revisions(r.Context(), r.revision.Model)
	},
	columns: revisionColumns(column[*graph.Revision]{title: "Revision", cell: func(r *request, v *graph.Revision) ui.Cell {
		if v.Current {
			return ui.Cell{Text: strconv.Itoa(v.Number) + ", current", URL: r.link("/model", "revision", "")}
		}
		return ui.Cell{Text: strconv.Itoa(v.Number), URL: r.link("/model", "revision", strconv.Itoa(v.Number))}
	}}),
}

var breakdownList = &list[answer.Breakdown]{
	name: "breakdowns", title: "Breakdowns", query: "pages/breakdowns", empty: noZonesAdvice,
	columns: refColumns("Breakdown",
		textColumn("Kind", func(b answer.Breakdown) string { return b.Kind }),
		textColumn("Version", func(b answer.Breakdown) string { return b.Version + map[bool]string{false: " (superseded)"}[b.Current] }),
		listColumn("Divides", func(b answer.Breakdown) []string { return b.Of }),
		countColumn("Elements", func(b answer.Breakdown) int { return b.Elements }),
		countColumn("Items", func(b answer.Breakdown) int { return b.Items })),
}

const noZonesAdvice = "This model has no zones. CAD files seldom do: import the STEP file again together with a zone table."

var fileList = &list[model.File]{
	name: "files", title: "Files", query: "pages/files",
	columns: []column[model.File]{
		textColumn("File", func(f model.File) string { return f.Name }),
		textColumn("Schema", func(f model.File) string { return ui.Shorten(f.Schema, 50) }),
		textColumn("Written by", func(f model.File) string { return f.Exporter }),
		countColumn("Records", func(f model.File) int { return f.Instances }),
		countColumn("Bytes", func(f model.File) int { return int(f.Bytes) }),
	},
}

var findingList = &list[answer.Finding]{
	name: "findings", title: "Findings", query: "pages/findings", empty: "There are no such findings.",
	columns: []column[answer.Finding]{
		badgeColumn("Severity", func(f answer.Finding) string { return f.Severity }),
		{title: "Rule", cell: func(_ *request, f answer.Finding) ui.Cell { return ui.Cell{Text: f.Rule, Style: "whole"} }},
		textColumn("Message", func(f answer.Finding) string { return f.Message }),
		textColumn("Where", func(f answer.Finding) string { return sourceText(f.Source) }),
		{title: "Cases", numeric: true, optional: true, cell: func(r *request, f answer.Finding) ui.Cell {
			if f.Count == 1 || r.param("group") != "" {
				return ui.Cell{}
			}
			return ui.Cell{Text: ui.Count(f.Count), Number: new(float64(f.Count)), URL: r.link("/findings", "group", strconv.Itoa(f.Group))}
		}},
	},
}

var hitList = &list[answer.Hit]{
	name: "search", title: "Results", query: "pages/search", empty: "No id, name or tag has that text. Try a shorter piece of it.",
	columns: refColumns("Id",
		textColumn("Tag", func(h answer.Hit) string { return h.Tag }).ifAny(),
		textColumn("Version", func(h answer.Hit) string { return h.Version }).ifAny(),
		badgeColumn("Kind", func(h answer.Hit) string { return h.Kind })),
}

var propertyList = &list[answer.Property]{
	name: "properties", title: "Properties", query: "pages/properties", empty: "The input gives no properties here. A column in a table adds one.",
	columns: []column[answer.Property]{
		textColumn("Property", func(p answer.Property) string { return p.Name }),
		{title: "Value", cell: func(_ *request, p answer.Property) ui.Cell { return ui.Cell{Text: p.Text, Number: p.Number} }},
		textColumn("Unit", func(p answer.Property) string { return p.Unit }).ifAny(),
		textColumn("Group", func(p answer.Property) string {
			return cmp.Or(p.Group, map[bool]string{true: "of this item"}[p.OfOccurrence])
		}).ifAny(),
		textColumn("From", func(p answer.Property) string { return sourceText(p.Source) }),
	},
}

var linkList = &list[answer.Link]{
	name: "links", title: "Realizations and links", query: "pages/links", empty: "The input ties nothing else to this.",
	columns: append([]column[answer.Link]{textColumn("Relation", func(l answer.Link) string { return l.Relation })},
		refColumns("Id", textColumn("As", func(l answer.Link) string { return l.Note }))...),
}
