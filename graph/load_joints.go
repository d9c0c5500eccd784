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

// LoadJoints adds to the head of a loaded tree its relationships of assembly features, with the identities of those features.
// Only one that has no constraint and joins just one pair of occurrences is given its Joints. It serves this module's own packages.
func (r *Revision) LoadJoints(ctx context.Context, t tree.Tree) error {
	m := t.Head()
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
	return cmp.Or(r.loadPairs(ctx, t, plain), r.Verify(ctx))
}

func (r *Revision) loadPairs(ctx context.Context, t tree.Tree, relationships map[string]*model.AspectRelationship) error {
	if len(relationships) == 0 {
		return nil
	}
	const text = `
		MATCH (a:Occurrence {rev: $rev})-[joint:JOINED_TO]->(b)
		RETURN joint.relationship AS relationship, a.key AS relating, b.key AS related`
	l := &loader{index: tree.NewIndex(t)}
	return readEach(ctx, r.store, text, props{"rev": r.ID}, func(row jointRow) error {
		if relationship := relationships[row.Relationship]; relationship != nil {
			relationship.Joints = [][2]int32{{l.occurrenceOf(row.Relating), l.occurrenceOf(row.Related)}}
		}
		return nil
	})
}
