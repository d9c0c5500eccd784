package pages

import (
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/tabular"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/colouring"
	"github.com/zonegraph/zonegraph/web/internal/plans"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// withResult shows a result as a table and, if it holds what they need, as a graph and in the ship.
func withResult(s *scope.Scope, p ui.Page, result graph.Result, elements *answer.Elements) (ui.Page, error) {
	keys := placedKeys(result, elements)
	tabs := []tab{
		{name: "table", title: "Table", load: func(s *scope.Scope) ([]ui.Block, error) { return blocks(resultTable(s, result)), nil }},
		{name: "graph", title: "Graph", hidden: len(elements.Nodes) == 0, load: resultNetwork(elements)},
		{name: "ship", title: "Plan and 3D", hidden: len(keys) == 0, load: resultInShip(keys)},
	}
	asked := s.Param("tab")
	// A query that returns relationships or paths is about how things connect.
	if asked == "" && len(elements.Edges) > 0 {
		asked = "graph"
	}
	tabs = slices.DeleteFunc(tabs, func(t tab) bool { return t.hidden })
	current := tabs[max(0, slices.IndexFunc(tabs, func(t tab) bool { return t.name == asked }))]
	for _, t := range tabs {
		p.Tabs = append(p.Tabs, ui.Link{Text: t.title, URL: route.Address("/console", s.Query, "tab", t.name), Current: t.name == current.name})
	}
	shown, err := current.load(s)
	p.Panel = append(p.Panel, shown...)
	return p, err
}

// placedKeys gives those of the items and zones in a result: as nodes, or in a column whose name ends in "key" or "keys".
func placedKeys(result graph.Result, elements *answer.Elements) []string {
	keys := slices.Clone(elements.Keys)
	for x, column := range result.Columns {
		if !strings.HasSuffix(strings.TrimSuffix(column, "s"), "key") {
			continue
		}
		for _, row := range result.Rows {
			values, isList := row[x].([]any)
			if !isList {
				values = row[x : x+1]
			}
			for _, value := range values {
				key, _ := value.(string)
				keys = append(keys, key)
			}
		}
	}
	keys = slices.DeleteFunc(keys, func(key string) bool { return !isPlaced(key) })
	slices.Sort(keys)
	return slices.Compact(keys)
}

func isPlaced(key string) bool { return scope.IsOccurrence(key) || strings.HasPrefix(key, "zone:") }

func resultInShip(keys []string) scope.Load[[]ui.Block] {
	return func(s *scope.Scope) ([]ui.Block, error) {
		drawn, err := plans.OfKeys(s, keys)
		if err != nil {
			return nil, err
		}
		colours, err := colouring.Options(s)
		return blocks(stage(s, drawn, ui.Viewer{URL: s.Link("/api/v1/chosen-scene"), Keys: keys, Colours: colours})), err
	}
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
		return ui.Cell{Text: nodeTitle(node), URL: s.PageOf(node.Key)}
	}
	if steps := stepsOf(value); steps != "" {
		return ui.Cell{Text: steps}
	}
	if strings.HasSuffix(column, "key") {
		return ui.Cell{Text: text, URL: s.PageOf(text)}
	}
	return ui.Cell{Text: text}
}

func nodeTitle(node graph.Node) string {
	return answer.Ref{ID: phrase.ID(node.ID), Name: node.Name}.ItemTitle(node.Tag, node.UsageName)
}

// stepsOf names the nodes and relationships of a path or a list. It is empty for anything else, and if a node has no id and no name.
func stepsOf(value any) string {
	elements, _ := value.([]any)
	var steps []string
	for _, element := range elements {
		node, isNode := graph.AsNode(element)
		properties, _ := element.(map[string]any)
		kind, isRelationship := properties["_type"].(string)
		switch {
		case isNode && node.ID+node.Name != "":
			steps = append(steps, "("+nodeTitle(node)+")")
		case isRelationship:
			steps = append(steps, "["+kind+"]")
		default:
			return ""
		}
	}
	return strings.Join(steps, " ")
}
