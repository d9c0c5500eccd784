package graph

import (
	"cmp"
	"context"

	"github.com/zonegraph/zonegraph/model"
)

type meshRow struct {
	Owner     string       `json:"owner"`
	Breakdown string       `json:"breakdown"`
	Source    model.Source `json:"source"`
	Mesh      []byte       `json:"mesh"`
	Type      string       `json:"type"`
	StepID    int64        `json:"step_id"`
}

// LoadMeshes adds to the shapes of a loaded model their meshes, their sources and the top of their trees.
// It passes over the parts that were read from some files.
func (r *Revision) LoadMeshes(ctx context.Context, m *model.Model, exceptFrom []string) error {
	rows, err := read[meshRow](ctx, r.store, `
		CALL () {
			MATCH (d:ProductDefinition {rev: $rev})-[:HAS_SHAPE]->(s) WHERE NOT (d:Part AND coalesce(d.file, '') IN $except)
			RETURN d.key AS owner, '' AS breakdown, s
			UNION ALL
			MATCH (p:Place {rev: $rev})-[:HAS_SHAPE]->(s) RETURN p.element_key AS owner, p.breakdown_key AS breakdown, s
		}
		RETURN owner, breakdown, s {.file, .line, .step_id} AS source, s.mesh AS mesh,
			s.tree_types[0] AS type, s.tree_step_ids[0] AS step_id`,
		props{"rev": r.ID, "except": append([]string{}, exceptFrom...)})
	if err := cmp.Or(err, r.Verify(ctx)); err != nil {
		return err
	}
	shapes := map[[2]string]*model.Shape{}
	for _, d := range m.Definitions {
		shapes[[2]string{d.Key, ""}] = d.Shape
	}
	for _, b := range m.Breakdowns {
		for _, member := range b.Members {
			shapes[[2]string{member.Element.Key, b.Key()}] = member.Shape
		}
	}
	for _, row := range rows {
		if shape := shapes[[2]string{row.Owner, row.Breakdown}]; shape != nil {
			shape.Mesh = row.Mesh
			shape.Source = row.Source
			shape.Tree = []model.ShapeNode{{Type: row.Type, StepID: row.StepID}}
		}
	}
	return nil
}
