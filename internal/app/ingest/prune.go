package ingest

import (
	"context"
	"fmt"
	"slices"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/model"
)

// Prune keeps so many revisions of a model, or with zero all. If it spares more than that, it says why.
func Prune(ctx context.Context, store *graph.Store, name string, keep int) (remark string, err error) {
	if keep == 0 {
		return "", nil
	}
	if err := store.Prune(ctx, name, keep); err != nil {
		return "", err
	}
	left, err := store.Revisions(ctx, name)
	if err != nil || len(left) <= keep || left[0].Warnings == 0 {
		return "", err
	}
	return fmt.Sprintf("Revision %d is kept beyond --keep, because the current one has lost most of what it holds. "+
		"It goes after an import that loses nothing.", left[len(left)-1].Number), nil
}

// Losses gives the findings that say that a revision has lost most of the one before.
func (o Outcome) Losses() []model.Finding {
	return slices.DeleteFunc(slices.Clone(o.Findings), func(f model.Finding) bool { return f.Rule != "revision.loss" })
}
