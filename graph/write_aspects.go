package graph

import (
	"context"
	"fmt"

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
		g.link(aspect.Key, "ASPECT_OF", aspect.Of.Key)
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
		g.node("Constraint", own)
		g.link(r.Key, "REPRESENTED_BY", key)
	}
	if len(r.Constraints) > 0 {
		first := propsOf(r.Constraints[0])
		for _, name := range []string{"constraint", "distance_mm", "angle_deg", "detail"} {
			if value, has := first[name]; has {
				p[name] = value
			}
		}
	}
	g.node(labels, p)
	g.link(r.Key, "RELATING", r.Relating.Key)
	g.link(r.Key, "RELATED", r.Related.Key)
	for _, joint := range r.Joints {
		g.edge(end{occurrence: joint[0]}, "JOINED_TO", end{occurrence: joint[1]}, props{"relationship": r.Key})
	}
}
