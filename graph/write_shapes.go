package graph

import (
	"context"
	"fmt"

	"github.com/zonegraph/zonegraph/model"
)

func (w *writer) writeShapes(ctx context.Context) error {
	var g subgraph
	for _, d := range w.Definitions {
		s := d.Shape
		if s == nil {
			continue
		}
		p := propsOf(model.Identity{Key: "shape:" + d.Key, ID: d.ID, Name: d.Name, Source: s.Source})
		putBox(p, s.Bounds)
		putIf(p, "stand_in", s.StandIn)
		if p["mesh"] = s.Mesh; s.HasVolume {
			p["volume_m3"], p["centroid_mm"] = s.VolumeM3, s.Centroid[:]
		}
		var depths, stepIDs []int64
		var types, details []string
		for _, node := range s.Tree {
			depths, stepIDs = append(depths, int64(node.Depth)), append(stepIDs, node.StepID)
			types, details = append(types, node.Type), append(details, node.Detail)
		}
		p["tree_depths"], p["tree_step_ids"], p["tree_types"], p["tree_details"] = depths, stepIDs, types, details
		g.node("Shape", p)
		g.link(d.Key, "HAS_SHAPE", "shape:"+d.Key)
	}
	return w.flush(ctx, &g)
}

func (w *writer) writeAspects(ctx context.Context) error {
	var g subgraph
	for _, aspect := range w.Aspects {
		p, labels := propsOf(aspect.Identity), "ShapeAspect"
		if aspect.IsAssemblyFeature {
			p["geometry"], labels = aspect.Geometry, labels+":AssemblyFeature"
		}
		g.node(labels, p)
		g.link(aspect.Key, "ASPECT_OF", aspect.Of.Key)
	}
	for _, r := range w.AspectRelationships {
		p, labels := propsOf(r.Identity), "ShapeAspectRelationship"
		if r.IsAssembly {
			p["joints"], labels = len(r.Joints), labels+":AssemblyFeatureRelationship"
		}
		for i, constraint := range r.Constraints {
			own, key := propsOf(constraint), fmt.Sprintf("constraint:%s/%d", r.Key, i)
			own["key"], own["id"] = key, constraint.Name
			for _, name := range []string{"constraint", "distance_mm", "angle_deg", "detail"} {
				if value, has := own[name]; has && i == 0 {
					p[name] = value
				}
			}
			g.node("Constraint", own)
			g.link(r.Key, "REPRESENTED_BY", key)
		}
		g.node(labels, p)
		g.link(r.Key, "RELATING", r.Relating.Key)
		g.link(r.Key, "RELATED", r.Related.Key)
		for _, joint := range r.Joints {
			g.edge(end{occurrence: joint[0]}, "JOINED_TO", end{occurrence: joint[1]}, props{"relationship": r.Key})
		}
	}
	return w.flush(ctx, &g)
}
