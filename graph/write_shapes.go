package graph

import (
	"context"

	"github.com/zonegraph/zonegraph/model"
)

func (w *writer) writeShapes(ctx context.Context) error {
	var g subgraph
	for _, d := range w.Definitions {
		addShape(&g, d.Key, d, d.Shape)
	}
	for _, b := range w.Breakdowns {
		for i, member := range b.Members {
			if hasOwnShape(member) {
				addShape(&g, placeKey(b, i), member.Element, member.Shape)
			}
		}
	}
	return w.flush(ctx, &g)
}

// hasOwnShape reports whether a zone has another shape in a breakdown version than its own, or none.
func hasOwnShape(member model.Member) bool {
	return member.Element.Role == model.RoleZone && member.Shape != member.Element.Shape
}

func addShape(g *subgraph, ownerKey string, d *model.Definition, s *model.Shape) {
	if s == nil {
		return
	}
	key := "shape:" + ownerKey
	p := propsOf(model.Identity{Key: key, ID: d.ID, Name: d.Name, Source: s.Source})
	putBox(p, s.Bounds)
	putIf(p, "stand_in", s.StandIn)
	putIf(p, "colour", s.Colour.String())
	p["mesh"] = s.Mesh
	if s.HasVolume {
		p["volume_m3"] = s.VolumeM3
		p["centroid_mm"] = s.Centroid[:]
	}
	putTree(p, s.Tree)
	g.node("Shape", p)
	g.link(ownerKey, "HAS_SHAPE", key)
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
