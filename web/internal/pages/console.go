package pages

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/tabular"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

const (
	consoleRows = 500
	firstQuery  = "MATCH (zone:Zone {rev: $rev})<-[:LOCATED_IN]-(item)\nRETURN zone, count(item) AS items\nORDER BY items DESC LIMIT 20"
)

// console is where analysts type Cypher.
type console struct{ limits graph.QueryLimits }

func (c console) page(s *scope.Scope) (ui.Page, error) {
	p := ui.Page{Title: "Cypher", Kind: "read-only", Top: blocks(savedQueryLinks(s), queryForm(s))}
	if s.Param("q") == "" {
		return p, nil
	}
	onPage := c.limits
	onPage.Rows = min(onPage.Rows, consoleRows)
	result, err := runTyped(s, onPage)
	if errors.Is(err, graph.ErrRefused) || errors.Is(err, graph.ErrNotFound) {
		p.Panel = blocks(ui.Code{Text: err.Error()})
		return p, nil
	}
	if err != nil {
		return p, err
	}
	if result.Why != "" {
		p.Panel = blocks(ui.Notice{Text: result.Why})
	}
	if result.Cut != "" {
		text := fmt.Sprintf("This result is %s. A download has up to %s.", result.Cut, ui.Counted(c.limits.Rows, "row"))
		p.Panel = blocks(ui.Notice{Tone: "warning", Text: text})
	}
	if result.Choice != "" {
		p.Panel = append(p.Panel, blocks(ui.Notice{Tone: "warning", Text: result.Choice})...)
	}
	p.Panel = append(p.Panel, resultTable(s, result))
	return p, nil
}

// download marks a cut result in the file's name, which stays with it.
func (c console) download(s *scope.Scope) (route.File, error) {
	if err := s.WaitFor(s.Turns.Lists); err != nil {
		return route.File{}, err
	}
	result, err := runTyped(s, c.limits)
	if err != nil {
		return route.File{}, err
	}
	name := "result"
	if result.Cut != "" {
		name += "-cut-short"
	}
	if s.Param("format") == "json" {
		write := func(out io.Writer) error { return tabular.WriteObjects(out, result.Columns, result.Rows) }
		return route.File{Name: name + ".json", Write: write}, nil
	}
	return sheetsFile(name, s.Param("format"), tabular.FromJSON(result.Columns, result.Rows).Stream())
}

// runTyped refuses a query that another site's page asked for: it could not read the answer, but could load the database.
func runTyped(s *scope.Scope, limits graph.QueryLimits) (graph.Result, error) {
	if s.Header.Get("Sec-Fetch-Site") == "cross-site" {
		return graph.Result{}, route.Refused("a link from another site does not run a query; press Run")
	}
	params := cypher.Params{}
	for line := range strings.Lines(s.Param("params")) {
		assignment := strings.TrimSpace(line)
		if assignment == "" {
			continue
		}
		if err := params.Assign(assignment); err != nil {
			return graph.Result{}, route.Refused("%v", err)
		}
	}
	return s.Revision.Query(s.Context(), s.Param("q"), params, limits)
}

func savedQueryLinks(s *scope.Scope) ui.Notice {
	saved := ui.Notice{Tone: "plain", Text: "Saved queries:"}
	for _, q := range cypher.Saved() {
		saved.Links = append(saved.Links, ui.Link{Text: q.Name, URL: s.Link("/console", "saved", q.Name)})
	}
	return saved
}

// queryForm holds what was typed, or the saved query that the URL names, with a line for each parameter that it needs.
func queryForm(s *scope.Scope) ui.Form {
	text := ui.Field{Type: "textarea", Name: "q", Value: cmp.Or(s.Param("q"), firstQuery)}
	text.Label = "Cypher, or the name of a saved query. $rev is this revision: " + s.Revision.ID
	params := ui.Field{Type: "textarea", Name: "params", Value: s.Param("params"), Hint: "zone=01\nlimit:=10"}
	params.Label = "Parameters, one on each line: name=text, or name:=JSON"
	for _, q := range cypher.Saved() {
		if q.Name != s.Param("saved") {
			continue
		}
		text.Value = q.Source()
		for _, p := range q.Params {
			if p.Required {
				params.Value += p.Name + "=\n"
			}
		}
	}
	return ui.Form{Label: "Query", Action: "/console", Submit: "Run (Ctrl+Enter)", Fields: append(carried(s, "breakdown"), text, params)}
}

func resultTable(s *scope.Scope, result graph.Result) ui.Table {
	t := ui.Table{ID: "result", Title: "Result", Range: ui.Counted(len(result.Rows), "row")}
	t.Empty = "The query gave no rows. Ids are text, so 01 is not 1; and most nodes need {rev: $rev}."
	for _, format := range []string{"csv", "xlsx", "json"} {
		address := route.Address("/console/download", s.Query, "format", format)
		t.Downloads = append(t.Downloads, ui.Link{Text: strings.ToUpper(format), URL: address})
	}
	for _, name := range result.Columns {
		t.Columns = append(t.Columns, ui.Column{Title: name})
	}
	for y, row := range tabular.FromJSON(result.Columns, result.Rows).Rows {
		cells := make([]ui.Cell, len(row))
		for x, plain := range row {
			cells[x] = resultCell(s, result.Columns[x], result.Rows[y][x], plain.Text)
			if plain.IsNumber() {
				t.Columns[x].Numeric = true
			}
		}
		t.Rows = append(t.Rows, cells)
	}
	return t
}

// resultCell leads to the page of a node of this revision, or of a key.
func resultCell(s *scope.Scope, column string, value any, text string) ui.Cell {
	node, isNode := graph.AsNode(value)
	if isNode && node.Rev == s.Revision.ID && s.PageOf(node.Key) != "" {
		names := slices.Compact([]string{phrase.ID(node.ID), node.Name})
		return ui.Cell{Text: strings.Join(names, " "), URL: s.PageOf(node.Key)}
	}
	if strings.HasSuffix(column, "key") {
		return ui.Cell{Text: text, URL: s.PageOf(text)}
	}
	return ui.Cell{Text: text}
}
