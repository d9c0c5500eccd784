package graph

import (
	"context"
	"fmt"

	"github.com/zonegraph/zonegraph/model"
)

func (w *writer) writeFindings(ctx context.Context) error {
	var g subgraph
	rank := 0
	for group, finding := range w.Findings.List() {
		for i, each := range append([]model.Repeat{{Source: finding.Source, Message: finding.Message}}, finding.Repeats...) {
			p := propsOf(each)
			p["key"], p["id"], p["name"], p["rank"] = fmt.Sprint("finding:", rank), finding.Rule, finding.Rule, rank
			p["severity"], p["rule"], p["group"], p["first"], p["count"] = string(finding.Severity), finding.Rule, group, i == 0, finding.Count
			g.node("Finding", p)
			rank++
		}
	}
	for rank, file := range w.Files {
		p := propsOf(file)
		p["key"], p["id"], p["rank"] = fmt.Sprint("file:", rank), file.Name, rank
		g.node("SourceFile", p)
	}
	return w.flush(ctx, &g)
}
