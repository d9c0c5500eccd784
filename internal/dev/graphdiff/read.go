package main

import (
	"context"
	"fmt"
	"os"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"
)

// everything gives each node of a model's current revision, with the edges that leave it. It names no label, so none can be missed.
const everything = `
	MATCH (:Model {name: $name})-[:CURRENT]->(r:Revision)
	MATCH (n) WHERE n.rev = r.id OR n = r
	RETURN n, [(n)-[e]->(end) | [e, end.key, end.rev = r.id OR end = r]]`

func read(ctx context.Context, driver neo4j.DriverWithContext, model string, ignored []string) (*snapshot, error) {
	result, err := neo4j.ExecuteQuery(ctx, driver, everything, map[string]any{"name": model},
		neo4j.EagerResultTransformer, neo4j.ExecuteQueryWithDatabase(os.Getenv("NEO4J_DATABASE")))
	if err != nil {
		return nil, err
	}
	if len(result.Records) == 0 {
		return nil, fmt.Errorf("there is no model %q", model)
	}
	s := newSnapshot(ignored)
	for _, record := range result.Records {
		node, _ := record.Values[0].(neo4j.Node)
		s.addNode(node)
		start, _ := node.Props["key"].(string)
		leaving, _ := record.Values[1].([]any)
		for _, each := range leaving {
			fields, _ := each.([]any)
			edge, _ := fields[0].(neo4j.Relationship)
			end, _ := fields[1].(string)
			if within, _ := fields[2].(bool); !within {
				end += " of another revision"
			}
			s.addEdge(start, edge, end)
		}
	}
	return s, nil
}
