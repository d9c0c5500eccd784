// Package handover exports a stored revision. For an export with shapes it gathers the model, the meshes and the kept files.
package handover

import (
	"context"
	"fmt"
	"math"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/app/export"
	"github.com/zonegraph/zonegraph/internal/app/ingest"
	"github.com/zonegraph/zonegraph/internal/derive/tree"
)

// Load fails with graph.ErrNotFound if the revision keeps no inputs.
func Load(ctx context.Context, revision *graph.Revision) (*export.Whole, error) {
	whole := &export.Whole{}
	withoutShapes := func(options *importer.Options) {
		whole.NoGeometry = options.NoGeometry
		options.NoGeometry = true
	}
	// The files passed the limits of their import, which may have been raised.
	limits := importer.Limits{FileBytes: math.MaxInt64 / 2, UnpackedBytes: math.MaxInt64 / 2, Nesting: 100_000, Depth: 100_000}
	input, err := ingest.Reopen(ctx, revision, ingest.Amendment{Adjust: withoutShapes}, importer.Options{Limits: limits})
	if err != nil {
		return nil, fmt.Errorf("an export with shapes is made from a revision's own files: %w", err)
	}
	if tolerance := input.Options().ToleranceMM; tolerance != (importer.Options{}).WithDefaults().ToleranceMM {
		whole.OtherToleranceMM = tolerance
	}
	whole.Inputs, err = input.Transcript(ctx)
	if err != nil {
		return nil, err
	}
	whole.Model, err = revision.Load(ctx)
	if err != nil {
		return nil, err
	}
	if err := revision.LoadJoints(ctx, tree.Of(whole.Model)); err != nil {
		return nil, err
	}
	return whole, revision.LoadMeshes(ctx, whole.Model, whole.Inputs.Files)
}
