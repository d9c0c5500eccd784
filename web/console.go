package web

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/tabular"
	"github.com/zonegraph/zonegraph/internal/present/ui"
)

const (
	consoleRows = 500
	firstQuery  = "MATCH (zone:Zone {rev: $rev})<-[:LOCATED_IN]-(item)\nRETURN zone, count(item) AS items\nORDER BY items DESC LIMIT 20"
)

// runTyped refuses a query that another site's page asked for: it could not read the answer, but could load the database.
func (r *request) runTyped(limits graph.QueryLimits) (graph.Result, error) {
	if r.Header.Get("Sec-Fetch-Site") == "cross-site" {
		return graph.Result{}, refused("a link from another site does not run a query; press Run")
	}
	params := cypher.Params{}
	for line := range strings.Lines(r.param("params")) {
		if line = strings.TrimSpace(line); line != "" {
			if err := params.Assign(line); err != nil {
				return graph.Result{}, refused("%v", err)
			}
		}
	}
	return r.revision.Query(r.Context(), r.param("q"), params, limits)
}

func consolePage(r *request) ui.Page {
	text, params := cmp.Or(r.param("q"), firstQuery), r.param("params")
	examples := ui.Notice{Tone: "plain", Text: "Saved queries:"}
	for _, q := range cypher.Saved() {
		examples.Links = append(examples.Links, ui.Link{Text: q.Name, URL: r.link("/console", "saved", q.Name)})
		if q.Name != r.param("saved") {
			continue
		}
		text = q.Source()
		for _, p := range q.Params {
			if p.Required {
				params += p.Name + "=\n"
			}
		}
	}
	p := ui.Page{Title: "Cypher", Kind: "read-only", Top: blocks(examples, ui.Form{Label: "Query", Action: "/console", Submit: "Run (Ctrl+Enter)", Fields: append(r.carried("breakdown"),
		ui.Field{Type: "textarea", Name: "q", Label: "Cypher, or the name of a saved query. $rev is this revision: " + r.revision.ID, Value: text},
		ui.Field{Type: "textarea", Name: "params", Label: "Parameters, one on each line: name=text, or name:=JSON", Value: params, Hint: "zone=01\nlimit:=10"})})}
	if r.param("q") == "" {
		return p
	}
	limits := r.server.Query
	limits.Rows = min(limits.Rows, consoleRows)
	result, err := r.runTyped(limits)
	if errors.Is(err, graph.ErrRefused) || errors.Is(err, graph.ErrNotFound) {
		p.Panel = blocks(ui.Code{Text: err.Error()})
		return p
	}
	if r.fail(err); result.Cut != "" {
		p.Panel = blocks(ui.Notice{Tone: "warning", Text: fmt.Sprintf("This result is %s. A download has up to %s.", result.Cut, ui.Counted(r.server.Query.Rows, "row"))})
	}
	p.Panel = append(p.Panel, r.resultTable(result))
	return p
}

func (r *request) resultTable(result graph.Result) ui.Table {
	t := ui.Table{ID: "result", Title: "Result", Range: ui.Counted(len(result.Rows), "row"), Empty: "The query gave no rows. Ids are text, so 01 is not 1; and most nodes need {rev: $rev}."}
	for _, format := range []string{"csv", "xlsx", "json"} {
		t.Downloads = append(t.Downloads, ui.Link{Text: strings.ToUpper(format), URL: address("/console/download", r.query, "format", format)})
	}
	for _, name := range result.Columns {
		t.Columns = append(t.Columns, ui.Column{Title: name})
	}
	for y, row := range tabular.FromJSON(result.Columns, result.Rows).Rows {
		cells := make([]ui.Cell, len(row))
		for x, plain := range row {
			cells[x], t.Columns[x].Numeric = ui.Cell{Text: plain.Text}, t.Columns[x].Numeric || plain.IsNumber()
			if node, isNode := graph.AsNode(result.Rows[y][x]); isNode && node.Rev == r.revision.ID && r.pageOf(node.Key) != "" {
				cells[x] = ui.Cell{Text: strings.Join(slices.Compact([]string{shown(node.ID), node.Name}), " "), URL: r.pageOf(node.Key)}
			} else if strings.HasSuffix(result.Columns[x], "key") {
				cells[x].URL = r.pageOf(plain.Text)
			}
		}
		t.Rows = append(t.Rows, cells)
	}
	return t
}

// downloadResult marks a cut result in the file's name, which stays with it.
func downloadResult(r *request) {
	var result graph.Result
	if r.open() {
		result, r.err = r.runTyped(r.server.Query)
	}
	if !r.settle() {
		return
	}
	name := "result" + map[bool]string{true: "-cut-short"}[result.Cut != ""]
	if r.param("format") == "json" {
		r.sendFile(name+".json", tabular.Objects(result.Columns, result.Rows))
		return
	}
	r.sendSheets(name, tabular.FromJSON(result.Columns, result.Rows))
}
