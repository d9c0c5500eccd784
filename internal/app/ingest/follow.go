package ingest

import (
	"context"
	"errors"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/model"
)

// follow lets the input's items keep the keys that they have in the model's latest revision with any items.
// It returns the lineage of the new revision, which is empty if it starts one.
func follow(ctx context.Context, store *graph.Store, name string, input *importer.Input) (lineage string, err error) {
	latest, err := latestWithItems(ctx, store, name)
	if latest == nil {
		return "", err
	}
	input.FollowTree(latest.Number, latest.ID, func(ctx context.Context) (tree.Tree, error) {
		opened, err := openTree(ctx, latest)
		if err == nil || latest.Verify(ctx) == nil {
			return opened, err
		}
		// Another import has pruned it meanwhile, or somebody has removed it.
		next, err := latestWithItems(ctx, store, name)
		if next == nil || next.Lineage() != latest.Lineage() {
			return tree.Of(&model.Model{}), err
		}
		return openTree(ctx, next)
	})
	return latest.Lineage(), nil
}

func openTree(ctx context.Context, revision *graph.Revision) (tree.Tree, error) {
	packed, err := revision.OpenBareTree(ctx)
	if err != nil {
		return nil, err
	}
	packed.HoldIfReread() // matching goes over them again and again only if most have changed
	return packed, nil
}

// latestWithItems gives nil if there is none.
func latestWithItems(ctx context.Context, store *graph.Store, name string) (*graph.Revision, error) {
	revisions, err := store.Revisions(ctx, name)
	if err != nil && !errors.Is(err, graph.ErrNotFound) {
		return nil, err
	}
	for _, r := range revisions {
		if r.Occurrences > 0 {
			return r, nil
		}
	}
	return nil, nil
}

// warnOfLostZones is for a CAD file that comes without the tables that the current revision, which may be nil, had.
func warnOfLostZones(m *model.Model, current *graph.Revision) {
	zones := derive.Count(m).Zones
	if current != nil && 2*zones < current.Zones {
		m.Findings.Add(model.Warning, "revision.loss", model.Source{},
			"This revision has %d zones, where revision %d has %d. To keep the earlier files and add to them, use --add.",
			zones, current.Number, current.Zones)
	}
}
