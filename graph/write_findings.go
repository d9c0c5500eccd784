package graph

import (
	"context"
	"fmt"
	"maps"

	"github.com/zonegraph/zonegraph/model"
)

func (w *writer) writeFindings(ctx context.Context) error {
	var g subgraph
	rank := 0
	for group, finding := range w.Findings.List() {
		first := model.Repeat{Source: finding.Source, Message: finding.Message}
		for i, each := range append([]model.Repeat{first}, finding.Repeats...) {
			p := propsOf(each)
			maps.Copy(p, props{
				"key": fmt.Sprint("finding:", rank), "id": finding.Rule, "name": finding.Rule, "rank": rank,
				"severity": string(finding.Severity), "rule": finding.Rule, "group": group, "first": i == 0, "count": finding.Count,
			})
			g.node("Finding", p)
			rank++
		}
	}
	for rank, file := range w.Files {
		p := propsOf(file)
		maps.Copy(p, props{"key": fmt.Sprint("file:", rank), "id": file.Name, "rank": rank})
		g.node("SourceFile", p)
	}
	return w.flush(ctx, &g)
}
