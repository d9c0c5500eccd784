package web

import (
	"net/http"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/views"
)

func modelsPage(r *request) ui.Page {
	models := modelList.table(r)
	models.Title, models.Empty = "Current revisions", "There is no model yet. Import a STEP file, or run `zonegraph demo` for a sample ship."
	return ui.Page{Title: "Models", Actions: r.tools(), Panel: blocks(models)}
}

func overviewPage(r *request) ui.Page {
	v := r.revision
	p := ui.Page{Title: v.Model, Kind: "model", Actions: []ui.Link{
		{Text: "Export STEP", URL: r.link("/export", "format", "stp", "geometry", "true")},
		{Text: "Export XLSX", URL: r.link("/export", "format", "xlsx")}, {Text: "Export CSV", URL: r.link("/export", "format", "csv")},
	}}
	if !v.Current {
		p.Badges = []string{"not the current revision"}
	}
	p.Top = blocks(append(ui.Facts{
		fact("Parts", ui.Count(v.Parts)), fact("Occurrences", ui.Count(v.Occurrences)), fact("Leaf occurrences", ui.Count(v.Leaves)), fact("Zones", ui.Count(v.Zones)),
		{Label: "In no zone", Link: ui.Link{Text: ui.Count(v.Unzoned), URL: r.link("/unzoned", "breakdown", "")}},
	}, r.boxFacts(v.BBoxMM)...))
	if v.Errors > 0 {
		p.Top = append(p.Top, ui.Notice{
			Tone: "error", Text: "The input has " + ui.Counted(v.Errors, "error") + ", so some answers may be wrong.", Links: []ui.Link{{Text: "Findings", URL: r.link("/findings")}},
		})
	}
	p.Panel = blocks(breakdownList.table(r), fileList.table(r), revisionList.table(r))
	if b := r.breakdown(); b.Key != "" {
		p.Top = append(p.Top, r.plans(r.zone(b.Key, b.Key), nil)...)
	} else if roots := ask[answer.TreeRow](r, "pages/assembly-tree", cypher.Params{"limit": 2}); len(roots) == 1 && len(v.BBoxMM) > 0 {
		p.Top = append(p.Top, r.viewer(roots[0].Key))
	}
	return p
}

func searchPage(r *request) ui.Page {
	p := ui.Page{Title: "Search", Panel: blocks(ui.Form{Label: "Search", Action: "/search", Live: true, Fields: append(r.carried("breakdown"), r.textField("q", "Id, name or tag", ""))})}
	if strings.TrimSpace(r.param("q")) == "" {
		p.Panel = append(p.Panel, ui.Table{ID: hitList.name, Title: hitList.title, Empty: "Type any piece of an id, a name or a tag."})
	} else {
		p.Panel = append(p.Panel, hitList.table(r))
	}
	return p
}

func searchHits(r *request) {
	const most = 12
	var hits ui.Hits
	if text := graph.Fold(strings.TrimSpace(r.param("q"))); text != "" && r.open() {
		found := ask[answer.Hit](r, hitList.query, cypher.Params{"text": text, "limit": most + 1})
		for _, hit := range found[:min(len(found), most)] {
			row := ui.Hit{Kind: hit.Kind, ID: shown(hit.ID), Name: hit.Name, URL: r.pageOf(hit.Key)}
			if hit.Tag != "" {
				row.ID = hit.Tag
			}
			hits.Hits = append(hits.Hits, row)
		}
		if len(found) > most {
			hits.More = ui.Link{Text: "All results", URL: r.link("/search", "q", r.param("q"))}
		} else if len(found) == 0 {
			hits.More.Text = hitList.empty
		}
	}
	if r.settle() {
		r.show(http.StatusOK, views.Hits(hits))
	}
}

func findingsPage(r *request) ui.Page {
	v := r.revision
	p := ui.Page{Title: "Findings", Top: blocks(ui.Facts{fact("Errors", ui.Count(v.Errors)), fact("Warnings", ui.Count(v.Warnings)), fact("Notes", ui.Count(v.Notes))})}
	findings := findingList.table(r)
	if r.param("group") != "" {
		p.Crumbs = []ui.Link{{Text: "All findings", URL: r.link("/findings")}}
		findings.Title, findings.Note = "Cases of one finding", "Up to 1,001 cases of a finding are kept."
		p.Panel = blocks(findings)
		return p
	}
	findings.Title, findings.Note = "By kind", "An error means that something could not be read or an answer may be wrong; a warning, that a rule is broken but the meaning is clear."
	p.Panel = blocks(ui.Form{Label: "Filter", Action: "/findings", Live: true, Fields: append(r.carried("breakdown"),
		r.choice("severity", "Severity", "", "all", "error", "errors", "warning", "warnings", "note", "notes"))}, findings)
	return p
}

// zonalChoices lists the zonal breakdowns as options.
func (r *request) zonalChoices() (options []string) {
	for _, b := range r.allBreakdowns() {
		if b.Kind == "zone" {
			options = append(options, b.Key, strings.TrimSpace(b.Name+" "+b.Version))
		}
	}
	return options
}

func unzonedPage(r *request) ui.Page {
	if r.breakdown().Kind != "zone" {
		r.query.Del("breakdown")
	}
	items := unzonedItems.table(r)
	if items.Note = "An item table, or limits for the zones, would put these leaf items in one."; r.revision.Zones == 0 {
		items.Note = noZonesAdvice
	}
	return ui.Page{Title: "Items in no zone", Panel: blocks(ui.Form{Label: "Filter", Action: "/unzoned", Live: true, Fields: append(r.carried(),
		r.choice("breakdown", "Of breakdown", append([]string{"", "any"}, r.zonalChoices()...)...))}, items)}
}
