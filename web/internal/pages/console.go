package pages

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/tabular"
	"github.com/zonegraph/zonegraph/internal/present/answer"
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
	p := ui.Page{Title: "Cypher", Kind: "read-only", Top: blocks(queryEditor(s))}
	if s.Param("q") == "" {
		return p, nil
	}
	onPage := c.limits
	onPage.Rows = min(onPage.Rows, consoleRows)
	result, elements, err := runTyped(s, onPage)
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
	return withResult(s, p, result, elements)
}

// download marks a cut result in the file's name, which stays with it.
func (c console) download(s *scope.Scope) (route.File, error) {
	if err := s.WaitFor(s.Turns.Lists); err != nil {
		return route.File{}, err
	}
	result, _, err := runTyped(s, c.limits)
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
func runTyped(s *scope.Scope, limits graph.QueryLimits) (graph.Result, *answer.Elements, error) {
	if s.Header.Get("Sec-Fetch-Site") == "cross-site" {
		return graph.Result{}, nil, route.Refused("a link from another site does not run a query; press Run")
	}
	params := cypher.Params{}
	for line := range strings.Lines(s.Param("params")) {
		assignment := strings.TrimSpace(line)
		if assignment == "" {
			continue
		}
		if err := params.Assign(assignment); err != nil {
			return graph.Result{}, nil, route.Refused("%v", err)
		}
	}
	return s.Revision.QueryElements(s.Context(), s.Param("q"), params, limits)
}

func queryEditor(s *scope.Scope) ui.QueryEditor {
	words := ui.Vocabulary{Labels: answer.Labels(), Types: answer.RelationshipTypes(), Properties: answer.PropertyNames()}
	editor := ui.QueryEditor{Form: queryForm(s), Saved: ui.Switcher{Label: "Saved queries"}}
	for _, q := range cypher.Saved() {
		link := ui.Link{Text: q.Name, URL: s.Link("/console", "saved", q.Name), Current: q.Name == s.Param("saved")}
		editor.Saved.Choices = append(editor.Saved.Choices, link)
		words.Queries = append(words.Queries, ui.Word{Text: q.Name, Meaning: q.Purpose})
	}
	editor.Words = words
	return editor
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
