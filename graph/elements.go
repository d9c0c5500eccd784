package graph

import (
	"context"
	"maps"
	"slices"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/present/answer"
)

// QueryElements is Query, and also tells which nodes and relationships the rows hold, at any depth.
func (r *Revision) QueryElements(
	ctx context.Context, text string, params cypher.Params, limits QueryLimits,
) (Result, *answer.Elements, error) {
	rows := [][]any{}
	found := &answer.Elements{}
	take := func(_ []string, row []any) error {
		rows = append(rows, row)
		return nil
	}
	result, err := r.queryEach(ctx, text, params, limits, taker{take, r.ID, found})
	if err == nil {
		result.Rows = rows
	}
	return result, found, err
}

// taker is where the rows of a query go. Elements may be nil.
type taker struct {
	take     func(columns []string, row []any) error
	rev      string
	elements *answer.Elements
}

func noteElements(value any, rev string, found *answer.Elements) {
	switch v := value.(type) {
	case neo4j.Node:
		key, _ := v.Props["key"].(string)
		if own, _ := v.Props["rev"].(string); own != rev {
			key = ""
		}
		found.AddNode(v.ElementId, key)
	case neo4j.Relationship:
		found.AddNode(v.StartElementId, "")
		found.AddNode(v.EndElementId, "")
		found.Edges = append(found.Edges, v.ElementId)
	case neo4j.Path:
		for _, node := range v.Nodes {
			noteElements(node, rev, found)
		}
		for _, edge := range v.Relationships {
			noteElements(edge, rev, found)
		}
	case []any:
		for _, member := range v {
			noteElements(member, rev, found)
		}
	case props:
		for _, name := range slices.Sorted(maps.Keys(v)) {
			noteElements(v[name], rev, found)
		}
	}
}
