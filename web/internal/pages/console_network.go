package pages

import (
	"encoding/json"
	"fmt"
	"net/http"
	"slices"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

const (
	// firstNodes bounds those of a result that are drawn, and mostNodes all that expanding may lead to.
	firstNodes = 150
	mostNodes  = 400
	// neighboursEach is how many a click adds for each kind of relationship.
	neighboursEach = 8
)

func resultNetwork(elements *answer.Elements) scope.Load[[]ui.Block] {
	return func(s *scope.Scope) (shown []ui.Block, err error) {
		if len(elements.Nodes) > firstNodes {
			text := fmt.Sprintf("The first %d of %s are drawn.", firstNodes, ui.Counted(len(elements.Nodes), "node"))
			shown = blocks(ui.Notice{Tone: "warning", Text: text})
		}
		nodes, err := loadNetwork(s, elements.Nodes[:min(len(elements.Nodes), firstNodes)], elements.Edges)
		if err != nil {
			return nil, err
		}
		encoded, err := json.Marshal(nodes)
		return append(shown, ui.Network{Nodes: string(encoded), Expand: s.Link("/console/expand")}), err
	}
}

func loadNetwork(s *scope.Scope, nodes, returned []string) ([]answer.NetworkNode, error) {
	params := cypher.Params{"nodes": nodes, "edges": append([]string{}, returned...)}
	found, err := graph.Ask[answer.NetworkNode](s.Context(), s.Revision, "pages/network", params)
	found = slices.Clone(found)
	for i, node := range found {
		found[i].OwnName = answer.Ref{ID: node.Caption, Name: node.Name}.OwnName(node.Caption, node.OwnName)
		if node.Rev == s.Revision.ID {
			found[i].URL = s.PageOf(node.Key)
		}
	}
	return found, err
}

// expansion asks for a node's neighbours. Round counts how often that was done before.
type expansion struct {
	Node  string   `json:"node"`
	Round int      `json:"round"`
	Drawn []string `json:"drawn"`
}

// expanded has all the nodes to draw, and how many neighbours of each kind the one asked about has.
type expanded struct {
	Nodes      []answer.NetworkNode `json:"nodes"`
	Neighbours []answer.Neighbours  `json:"neighbours"`
	Shown      int                  `json:"shown"`
}

// labelsToAdd leaves out the records that only say again what a relationship between their ends says.
func labelsToAdd() []string {
	repeating := []string{"BreakdownContext", "BreakdownOf", "ZoneElementUsage", "ElementUsage", "View", "Place"}
	return slices.DeleteFunc(answer.Labels(), func(label string) bool { return slices.Contains(repeating, label) })
}

func expandNode(s *scope.Scope) (result expanded, err error) {
	var asked expansion
	err = json.NewDecoder(http.MaxBytesReader(s.Out, s.Body, 1<<20)).Decode(&asked)
	if err != nil || asked.Round < 0 || asked.Round > mostNodes || !slices.Contains(asked.Drawn, asked.Node) {
		return result, route.Refused("the body must be JSON with the nodes that are drawn, one of them to expand, and a round")
	}
	if len(asked.Drawn) >= mostNodes {
		return result, route.Refused("no more is added once %d nodes are drawn; ask a narrower query", mostNodes)
	}
	params := cypher.Params{"node": asked.Node, "skip": asked.Round * neighboursEach, "each": neighboursEach, "known": labelsToAdd()}
	result.Neighbours, err = graph.Ask[answer.Neighbours](s.Context(), s.Revision, "pages/neighbours", params)
	if err != nil {
		return result, err
	}
	nodes := asked.Drawn
	for _, each := range result.Neighbours {
		nodes = append(nodes, each.Nodes...)
	}
	slices.Sort(nodes)
	result.Shown = (asked.Round + 1) * neighboursEach
	result.Nodes, err = loadNetwork(s, slices.Compact(nodes), nil)
	return result, err
}
