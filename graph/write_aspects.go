package graph

import (
	"context"
	"fmt"
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

func (w *writer) writeAspects(ctx context.Context) error {
	var g subgraph
	for _, aspect := range w.Aspects {
		p := propsOf(aspect.Identity)
		labels := "ShapeAspect"
		if aspect.IsAssemblyFeature {
			labels += ":AssemblyFeature"
			p["geometry"] = aspect.Geometry
		}
		g.node(labels, p)
		if aspect.Of != nil {
			g.link(aspect.Key, "ASPECT_OF", aspect.Of.Key)
		}
	}
	for _, r := range w.AspectRelationships {
		addAspectRelationship(&g, r)
	}
	return w.flush(ctx, &g)
}

func addAspectRelationship(g *subgraph, r *model.AspectRelationship) {
	p := propsOf(r.Identity)
	labels := "ShapeAspectRelationship"
	if r.IsAssembly {
		labels += ":AssemblyFeatureRelationship"
		p["joints"] = len(r.Joints)
	}
	for i, constraint := range r.Constraints {
		key := fmt.Sprintf("constraint:%s/%d", r.Key, i)
		own := propsOf(constraint)
		own["key"] = key
		own["id"] = constraint.Name
		if constraint.Pair == "" {
			delete(own, "pair")
		}
		g.node("Constraint", own)
		g.link(r.Key, "REPRESENTED_BY", key)
	}
	// The relationship repeats the first of each value that its constraints have.
	for _, constraint := range slices.Backward(r.Constraints) {
		p["constraint"] = constraint.Entity
		p["detail"] = constraint.Detail
		putIf(p, "pair", constraint.Pair)
		if constraint.DistanceMM != nil {
			p["distance_mm"] = *constraint.DistanceMM
		}
		if constraint.AngleDeg != nil {
			p["angle_deg"] = *constraint.AngleDeg
		}
	}
	g.node(labels, p)
	g.link(r.Key, "RELATING", r.Relating.Key)
	g.link(r.Key, "RELATED", r.Related.Key)
	for _, joint := range r.Joints {
		g.edge(end{occurrence: joint[0]}, "JOINED_TO", end{occurrence: joint[1]}, props{"relationship": r.Key})
	}
}
