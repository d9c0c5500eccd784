package lists

import (
	"net/url"
	"slices"
	"strconv"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

func revisionColumns(title string, link func(*scope.Scope, *graph.Revision) ui.Cell) []column[*graph.Revision] {
	type row = *graph.Revision
	return []column[row]{
		{title: title, cell: link},
		textColumn("Imported (UTC)", func(v row) string { return v.Imported.UTC().Format(phrase.TimeLayout) }),
		countColumn("Parts", func(v row) int { return v.Parts }),
		countColumn("Occurrences", func(v row) int { return v.Occurrences }),
		countColumn("Zones", func(v row) int { return v.Zones }),
		countColumn("Errors", func(v row) int { return v.Errors }),
		countColumn("Warnings", func(v row) int { return v.Warnings }),
	}
}

// Models lists the current revision of each.
var Models = &List[*graph.Revision]{
	name: "models", title: "Models", global: true,
	fetch: func(s *scope.Scope, _ url.Values) ([]*graph.Revision, error) { return s.Store.Models(s.Context()) },
	columns: revisionColumns("Model", func(_ *scope.Scope, v *graph.Revision) ui.Cell {
		return ui.Cell{Text: v.Model, URL: route.Address("/model", nil, "model", v.Model), Style: "id"}
	}),
}

// Revisions lists those of a model.
var Revisions = &List[*graph.Revision]{
	name: "revisions", title: "Revisions",
	fetch: func(s *scope.Scope, _ url.Values) ([]*graph.Revision, error) {
		return s.Store.Revisions(s.Context(), s.Revision.Model)
	},
	columns: revisionColumns("Revision", func(s *scope.Scope, v *graph.Revision) ui.Cell {
		number := strconv.Itoa(v.Number)
		if v.Current {
			return ui.Cell{Text: number + ", current", URL: s.Link("/model", "revision", "")}
		}
		return ui.Cell{Text: number, URL: s.Link("/model", "revision", number)}
	}),
}

// NoZonesAdvice is what every page says of a model without zones.
const NoZonesAdvice = "This model has no zones. CAD files seldom do: import the STEP file again together with a zone table."

// Breakdowns lists each version of each.
var Breakdowns = &List[answer.Breakdown]{
	name: "breakdowns", title: "Breakdowns", query: "pages/breakdowns", empty: NoZonesAdvice,
	columns: refColumns("Breakdown",
		textColumn("Kind", func(b answer.Breakdown) string { return b.Kind }),
		textColumn("Version", versionText),
		listColumn("Divides", func(b answer.Breakdown) []string { return b.Of }),
		countColumn("Elements", func(b answer.Breakdown) int { return b.Elements }),
		countColumn("Items", func(b answer.Breakdown) int { return b.Items })),
}

func versionText(b answer.Breakdown) string {
	if b.Current {
		return b.Version
	}
	return b.Version + " (superseded)"
}

// Files lists a revision's inputs.
var Files = &List[model.File]{
	name: "files", title: "Files", query: "pages/files",
	columns: []column[model.File]{
		textColumn("File", func(f model.File) string { return f.Name }),
		textColumn("Schema", func(f model.File) string { return ui.Shorten(f.Schemas, 120) }).ifAny(),
		textColumn("Written by", func(f model.File) string { return f.Exporter }).ifAny(),
		unlessZero(countColumn("Records", func(f model.File) int { return f.Instances })), // only Part 21 has them
		countColumn("Bytes", func(f model.File) int { return int(f.Bytes) }),
	},
}

// Findings lists the first of each group, or the cases of one group.
var Findings = &List[answer.Finding]{
	name: "findings", title: "Findings", query: "pages/findings", empty: "There are no such findings.",
	columns: []column[answer.Finding]{
		badgeColumn("Severity", func(f answer.Finding) string { return f.Severity }),
		wholeColumn("Rule", func(f answer.Finding) string { return f.Rule }),
		textColumn("Message", func(f answer.Finding) string { return f.Message }),
		textColumn("Where", func(f answer.Finding) string { return phrase.Source(f.Source) }),
		{title: "Cases", numeric: true, optional: true, cell: casesCell},
	},
}

func casesCell(s *scope.Scope, f answer.Finding) ui.Cell {
	if f.Count == 1 || s.Param("group") != "" {
		return ui.Cell{}
	}
	return countLink(f.Count, s.Link("/findings", "group", strconv.Itoa(f.Group)))
}

// Hits lists what a search finds.
var Hits = &List[answer.Hit]{
	name: "search", title: "Results", query: "pages/search", empty: "No id, name or tag has that text. Try a shorter piece of it.",
	columns: refColumns("Id",
		textColumn("Tag", func(h answer.Hit) string { return h.Tag }).ifAny(),
		textColumn("Version", func(h answer.Hit) string { return h.Version }).ifAny(),
		badgeColumn("Kind", func(h answer.Hit) string { return h.Kind })),
}

// Properties lists those of a definition or an occurrence.
var Properties = &List[answer.Property]{
	name: "properties", title: "Properties", query: "pages/properties",
	empty: "The input gives no properties here. A column in a table adds one.",
	columns: []column[answer.Property]{
		textColumn("Property", func(p answer.Property) string { return p.Name }),
		{title: "Value", cell: func(_ *scope.Scope, p answer.Property) ui.Cell {
			text, _ := phrase.Property(p.Property)
			return ui.Cell{Text: text, Number: p.Number}
		}},
		propertyUnitColumn(),
		textColumn("Note", propertyNote).ifAny(),
		textColumn("Group", propertyGroup).ifAny(),
		textColumn("From", func(p answer.Property) string { return phrase.Source(p.Source) }),
	},
}

// propertyUnitColumn has on a page the unit in which the value is shown, and in a download the one that the input states.
func propertyUnitColumn() column[answer.Property] {
	c := textColumn("Unit", func(p answer.Property) string {
		_, unit := phrase.Property(p.Property)
		return unit
	}).ifAny()
	c.downloadedAs = func(*scope.Scope) []column[answer.Property] {
		return []column[answer.Property]{textColumn(c.title, func(p answer.Property) string { return p.Unit })}
	}
	return c
}

func propertyGroup(p answer.Property) string {
	if p.Group == "" && p.OfOccurrence {
		return "of this item"
	}
	return p.Group
}

// Links lists what else is tied to a definition.
var Links = &List[answer.Link]{
	name: "links", title: "Realizations and links", query: "pages/links", empty: "The input ties nothing else to this.",
	columns: slices.Concat(
		[]column[answer.Link]{textColumn("Relation", func(l answer.Link) string { return l.Relation })},
		refColumns("Id", textColumn("As", func(l answer.Link) string { return l.Note })),
		[]column[answer.Link]{listColumn("Only in", func(l answer.Link) []string { return l.OnlyIn })}),
}
