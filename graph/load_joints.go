package graph

import (
	"cmp"
	"context"

	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/model"
)

type relationshipRow struct {
	Own      model.Identity `json:"own"`
	Relating model.Identity `json:"relating"`
	Related  model.Identity `json:"related"`
	IsPlain  bool           `json:"is_plain"`
}

type jointRow struct {
	Relationship string `json:"relationship"`
	Relating     string `json:"relating"`
	Related      string `json:"related"`
}

// LoadJoints adds to a loaded model its relationships of assembly features, with the identities of those features.
// Only one that has no constraint and joins just one pair of occurrences is given its Joints.
func (r *Revision) LoadJoints(ctx context.Context, m *model.Model) error {
	rows, err := read[relationshipRow](ctx, r.store, `
		MATCH (relating)<-[:RELATING]-(n:AssemblyFeatureRelationship {rev: $rev})-[:RELATED]->(related)
		RETURN n AS own, relating, related, coalesce(n.joints, 0) = 1 AND n.constraint IS NULL AS is_plain
		ORDER BY n.key`, props{"rev": r.ID})
	if err != nil {
		return err
	}
	features := map[string]*model.ShapeAspect{}
	featureOf := func(identity model.Identity) *model.ShapeAspect {
		if features[identity.Key] == nil {
			features[identity.Key] = &model.ShapeAspect{Identity: identity, IsAssemblyFeature: true}
		}
		return features[identity.Key]
	}
	plain := map[string]*model.AspectRelationship{}
	for _, row := range rows {
		relationship := &model.AspectRelationship{
			Identity: row.Own, Relating: featureOf(row.Relating), Related: featureOf(row.Related), IsAssembly: true,
		}
		m.AspectRelationships = append(m.AspectRelationships, relationship)
		if row.IsPlain {
			plain[row.Own.Key] = relationship
		}
	}
	return cmp.Or(r.loadPairs(ctx, m, plain), r.Verify(ctx))
}

func (r *Revision) loadPairs(ctx context.Context, m *model.Model, relationships map[string]*model.AspectRelationship) error {
	if len(relationships) == 0 {
		return nil
	}
	rows, err := read[jointRow](ctx, r.store, `
		MATCH (a:Occurrence {rev: $rev})-[joint:JOINED_TO]->(b)
		RETURN joint.relationship AS relationship, a.key AS relating, b.key AS related`, props{"rev": r.ID})
	l := &loader{index: tree.NewIndex(tree.Of(m))}
	for _, row := range rows {
		if relationship := relationships[row.Relationship]; relationship != nil {
			relationship.Joints = [][2]int32{{l.occurrenceOf(row.Relating), l.occurrenceOf(row.Related)}}
		}
	}
	return err
}
