package pages

import (
	"cmp"
	"slices"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/lists"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

func modelsPage(s *scope.Scope) (ui.Page, error) {
	models, err := lists.Models.Table(s)
	models.Title = "Current revisions"
	models.Empty = "There is no model yet. Import a STEP file, or run `zonegraph demo` for a sample ship."
	return ui.Page{Title: "Models", Actions: s.Tools(), Panel: blocks(models)}, err
}

func overviewPage(s *scope.Scope) (ui.Page, error) {
	panel, err := overviewTables(s)
	if err != nil {
		return ui.Page{}, err
	}
	top, err := overviewZone(s)
	if err != nil {
		return ui.Page{}, err
	}
	pictures, err := overviewPictures(s, top)
	if err != nil {
		return ui.Page{}, err
	}
	p := ui.Page{Title: s.Revision.Model, Kind: "model", Top: append(overviewFacts(s, top), pictures...), Panel: panel}
	if len(top.BBoxMM) > 0 {
		p.Actions = []ui.Link{{Text: "3D view", URL: s.PageOf(top.Key, "tab", "3d")}}
	}
	p.Actions = append(p.Actions, ui.Link{Text: "Export STEP", URL: s.Link("/export", "format", "stp", "geometry", "true")})
	if _, _, err := s.Revision.KeptFiles(s.Context()); err == nil {
		p.Actions = append(p.Actions, ui.Link{Text: "Export STEP with shapes", URL: s.Link("/export", "format", "stp", "shapes", "true")})
	}
	p.Actions = append(p.Actions, []ui.Link{
		{Text: "Export XLSX", URL: s.Link("/export", "format", "xlsx")},
		{Text: "Export CSV", URL: s.Link("/export", "format", "csv")},
	}...)
	if !s.Revision.Current {
		p.Badges = []string{"not the current revision"}
	}
	return p, nil
}

func overviewFacts(s *scope.Scope, top answer.Zone) []ui.Block {
	v := s.Revision
	facts := ui.Facts{
		fact("Parts", ui.Count(v.Parts)),
		fact("Occurrences", ui.Count(v.Occurrences)),
		fact("Leaf occurrences", ui.Count(v.Leaves)),
		fact("Zones", ui.Count(v.Zones)),
		linkedFact("In no zone", ui.Count(v.Unzoned), s.Link("/unzoned", "breakdown", "")),
	}
	box := v.BBoxMM
	if len(box) == 0 {
		box = top.BBoxMM
	}
	facts = append(facts, boxFacts(s, box)...)
	if v.Errors == 0 {
		return blocks(facts)
	}
	return blocks(facts, ui.Notice{
		Tone:  "error",
		Text:  "The input has " + ui.Counted(v.Errors, "error") + ", so some answers may be wrong.",
		Links: []ui.Link{{Text: "Findings", URL: s.Link("/findings")}},
	})
}

// overviewZone gives the whole of the URL's breakdown, or nothing if the model has none.
func overviewZone(s *scope.Scope) (answer.Zone, error) {
	b, err := s.Breakdown()
	if err != nil || b.Key == "" {
		return answer.Zone{}, err
	}
	return s.Zone(b.Key, b.Key)
}

// overviewPictures gives the plans and the 3D view, both at once for a model of zones alone. Without zones, it shows the top assembly.
func overviewPictures(s *scope.Scope, top answer.Zone) ([]ui.Block, error) {
	if len(top.BBoxMM) > 0 {
		return overviewStage(s, top)
	}
	root, err := onlyRoot(s)
	if err != nil || root == "" || len(s.Revision.BBoxMM) == 0 {
		return nil, err
	}
	v, err := viewer(s, root)
	return blocks(stage(s, nil, v)), err
}

func overviewStage(s *scope.Scope, top answer.Zone) ([]ui.Block, error) {
	plans, err := zonePlans(s, top)
	if err != nil {
		return nil, err
	}
	v, err := viewer(s, top.Key)
	staged := stage(s, plans, v)
	if len(s.Revision.BBoxMM) == 0 {
		staged.Show = cmp.Or(staged.Show, "both")
	}
	if err != nil || s.Revision.Unzoned == 0 {
		return blocks(staged), err
	}
	leftOut := ui.Notice{Tone: "plain", Text: "These pictures leave out " + ui.Counted(s.Revision.Unzoned, "item") + " in no zone."}
	root, err := onlyRoot(s)
	if root != "" {
		leftOut.Links = []ui.Link{{Text: "See the whole assembly", URL: s.PageOf(root)}}
	}
	return blocks(staged, leftOut), err
}

// onlyRoot gives the key of the top occurrence, or "" unless there is just one.
func onlyRoot(s *scope.Scope) (string, error) {
	roots, err := scope.Ask[answer.TreeRow](s, "pages/assembly-tree", cypher.Params{"limit": 2})
	if len(roots) != 1 {
		return "", err
	}
	return roots[0].Key, err
}

func findingsPage(s *scope.Scope) (ui.Page, error) {
	findings, err := lists.Findings.Table(s)
	if err != nil {
		return ui.Page{}, err
	}
	v := s.Revision
	counts := ui.Facts{fact("Errors", ui.Count(v.Errors)), fact("Warnings", ui.Count(v.Warnings)), fact("Notes", ui.Count(v.Notes))}
	p := ui.Page{Title: "Findings", Top: blocks(counts)}
	if s.Param("group") != "" {
		findings.Title = "Cases of one finding"
		findings.Note = "Up to 1,001 cases of a finding are kept."
		p.Crumbs = []ui.Link{{Text: "All findings", URL: s.Link("/findings")}}
		p.Panel = blocks(findings)
		return p, nil
	}
	findings.Title = "By kind"
	findings.Note = "An error means that something could not be read or an answer may be wrong; " +
		"a warning, that a rule is broken but the meaning is clear."
	severity := choice(s, "severity", "Severity",
		option("", "all"), option("error", "errors"), option("warning", "warnings"), option("note", "notes"))
	p.Panel = blocks(filterForm("/findings", carried(s, "breakdown"), severity), findings)
	return p, nil
}

func unzonedPage(s *scope.Scope) (ui.Page, error) {
	options, err := zonalOptions(s)
	if err != nil {
		return ui.Page{}, err
	}
	if s.Param("breakdown") != "" {
		// The field's options are keys, and the URL may have an id.
		if _, err := settleOnZones(s); err != nil {
			return ui.Page{}, err
		}
	}
	items, err := lists.UnzonedItems.Table(s)
	if err != nil {
		return ui.Page{}, err
	}
	switch {
	case s.Revision.Zones == 0:
		items.Note = lists.NoZonesAdvice
	case len(items.Rows) > 0:
		items.Note = "An item table, or limits for the zones, would put these leaf items in one."
	}
	breakdown := choice(s, "breakdown", "Of breakdown", slices.Insert(options, 0, option("", "any"))...)
	form := filterForm("/unzoned", carried(s, "sort", "descending", "column", "where"), breakdown)
	p := ui.Page{Title: "Items in no zone", Panel: blocks(form, items)}
	p.Actions = editActions(s, ui.Link{Text: "Choose items", URL: editLink(s, "/edits/items", "unzoned", "true")})
	apart, err := lists.SetApart.Table(s)
	if len(apart.Rows) > 0 {
		apart.Note = "These products are in no assembly, and are not counted as items. Give one a zone in an item table if it is an item."
		p.Panel = append(p.Panel, apart)
	}
	return p, err
}
