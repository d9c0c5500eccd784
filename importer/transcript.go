package importer

import (
	"context"

	"github.com/zonegraph/zonegraph/importer/internal/build"
	"github.com/zonegraph/zonegraph/importer/internal/step"
	"github.com/zonegraph/zonegraph/internal/transcript"
)

// Transcript readies the STEP files for an export that holds them whole. It takes the place of Model, and needs no geometry.
func (in *Input) Transcript(ctx context.Context) (*transcript.Transcript, error) {
	o, err := in.finish(ctx)
	if err != nil {
		return nil, err
	}
	return step.Transcribe(o.draft, build.Merge(o.draft)), nil
}
