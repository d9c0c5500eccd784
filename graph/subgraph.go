package graph

import (
	"context"
	"fmt"
)

// subgraph gathers nodes and edges that are few enough to hold at once.
type subgraph struct {
	labels, kinds []string
	nodes         map[string][]props
	edges         map[string][]pendingEdge
}

// pendingEdge names its ends by key; an occurrence's is its index.
type pendingEdge struct {
	from, to end
	props    props
}

type end struct {
	key        string
	occurrence int32
}

func keyed(key string) end { return end{key: key} }

func (g *subgraph) node(labels string, p props) {
	if g.nodes == nil {
		g.nodes = map[string][]props{}
	}
	if g.nodes[labels] == nil {
		g.labels = append(g.labels, labels)
	}
	g.nodes[labels] = append(g.nodes[labels], p)
}

func (g *subgraph) edge(from end, kind string, to end, p props) {
	if g.edges == nil {
		g.edges = map[string][]pendingEdge{}
	}
	if g.edges[kind] == nil {
		g.kinds = append(g.kinds, kind)
	}
	g.edges[kind] = append(g.edges[kind], pendingEdge{from, to, p})
}

// link adds a plain edge, unless a key is empty.
func (g *subgraph) link(from, kind, to string) {
	if from != "" && to != "" {
		g.edge(keyed(from), kind, keyed(to), nil)
	}
}

func (w *writer) flush(ctx context.Context, g *subgraph) error {
	for _, labels := range g.labels {
		if !isSwept(labels) {
			return fmt.Errorf("%s nodes would outlive their revision, since revisionLabels lacks them", labels)
		}
		if err := w.nodes(ctx, labels, g.nodes[labels]); err != nil {
			return fmt.Errorf("writing %s nodes: %w", labels, err)
		}
	}
	id := func(e end) string {
		if e.key == "" {
			return w.occurrenceIDs[e.occurrence]
		}
		return w.ids[e.key]
	}
	for _, kind := range g.kinds {
		err := w.edges(ctx, kind, func(yield func(edge) bool) {
			for _, e := range g.edges[kind] {
				if !yield(edge{id(e.from), id(e.to), e.props}) {
					return
				}
			}
		})
		if err != nil {
			return fmt.Errorf("writing %s edges: %w", kind, err)
		}
	}
	return nil
}
