package graph

import (
	"cmp"
	"context"

	"github.com/zonegraph/zonegraph/model"
)

// LoadMaths reads the contexts, conversions and distributions, which is all that evaluation needs.
func (r *Revision) LoadMaths(ctx context.Context) (*model.Maths, error) {
	m := &model.Maths{}
	return m, cmp.Or(
		loadAll(ctx, r, "MathsContext", &m.Contexts),
		loadAll(ctx, r, "ContextRelationship", &m.Relationships),
		loadAll(ctx, r, "Conversion", &m.Conversions),
		loadAll(ctx, r, "Distribution", &m.Distributions),
	)
}

func loadAll[T any](ctx context.Context, r *Revision, label string, into *[]T) (err error) {
	*into, err = read[T](ctx, r.store, "MATCH (n:"+label+" {rev: $rev}) RETURN n ORDER BY n.rank", props{"rev": r.ID})
	return err
}
