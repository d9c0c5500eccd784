package graph

import (
	"context"

	"github.com/zonegraph/zonegraph/model"
)

func (w *writer) writeShapes(ctx context.Context) error {
	var g subgraph
	for _, d := range w.Definitions {
		s := d.Shape
		if s == nil {
			continue
		}
		key := "shape:" + d.Key
		p := propsOf(model.Identity{Key: key, ID: d.ID, Name: d.Name, Source: s.Source})
		putBox(p, s.Bounds)
		putIf(p, "stand_in", s.StandIn)
		p["mesh"] = s.Mesh
		if s.HasVolume {
			p["volume_m3"] = s.VolumeM3
			p["centroid_mm"] = s.Centroid[:]
		}
		putTree(p, s.Tree)
		g.node("Shape", p)
		g.link(d.Key, "HAS_SHAPE", key)
	}
	return w.flush(ctx, &g)
}

func putTree(p props, tree []model.ShapeNode) {
	var depths, stepIDs []int64
	var types, details []string
	for _, node := range tree {
		depths = append(depths, int64(node.Depth))
		stepIDs = append(stepIDs, node.StepID)
		types = append(types, node.Type)
		details = append(details, node.Detail)
	}
	p["tree_depths"] = depths
	p["tree_step_ids"] = stepIDs
	p["tree_types"] = types
	p["tree_details"] = details
}
