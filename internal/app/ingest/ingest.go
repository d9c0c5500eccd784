// Package ingest takes opened input to a stored revision, for the command line and the web alike.
package ingest

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/parallel"
	"github.com/zonegraph/zonegraph/model"
)

// mapping changes whenever the same files would give another graph, so that they are not skipped as unchanged.
const mapping = "4:"

// Options tunes Store.
type Options struct {
	// Strict stores nothing if there is an error finding. Force stores input that is unchanged.
	Strict, Force bool
	// Columns are added to the choices that the model keeps, or take their place if ForgetColumns.
	Columns       []model.ColumnChoice
	ForgetColumns bool
	// After, if set, is the id of the revision that must still be the current one.
	After string
	// DraftOf names an author whose draft of edits the revision publishes.
	DraftOf string
	// Progress hears how much of the writing is done.
	Progress func(done, total int)
	// Begins, if set, hears the id of each revision that is about to be written.
	Begins func(rev string)
}

// Outcome is what became of some input.
type Outcome struct {
	// Revision is nil if nothing was stored. If Unchanged, it is the one that was already there.
	Revision  *graph.Revision
	Unchanged bool
	Findings  []model.Finding
	Sheets    []model.SheetReading
}

// Open is importer.Open, but ends with its context.
func Open(ctx context.Context, paths []string, options importer.Options) (*importer.Input, error) {
	return Promptly(ctx, func() (*importer.Input, error) { return importer.Open(paths, options) })
}

// tries bounds how often an import starts again because others came first.
const tries = 10

// Store maps the input with the model's edits and writes it, unless the model's current revision came from the same.
// If somebody publishes edits meanwhile it starts again, so that no revision lacks an edit that an earlier one has.
func Store(ctx context.Context, store *graph.Store, name string, input *importer.Input, options Options) (Outcome, error) {
	read := input.Options()
	for try := 1; ; try++ {
		var written graph.WriteOptions
		outcome, err := storeOnce(ctx, store, name, input, options, &written)
		if !errors.Is(err, graph.ErrSuperseded) || options.After != "" || try == tries {
			return outcome, err
		}
		files, err := decompress(written.Inputs.Files, written.Inputs.Packed)
		if err != nil {
			return Outcome{}, err
		}
		input, err = importer.Reopen(files, nil, nil, read)
		if err != nil {
			return Outcome{}, err
		}
	}
}

// storeOnce says what it tried to write with, since the input is then used up.
func storeOnce(
	ctx context.Context, store *graph.Store, name string, input *importer.Input, options Options, written *graph.WriteOptions,
) (Outcome, error) {
	current, err := store.Revision(ctx, name, 0)
	if err != nil && !errors.Is(err, graph.ErrNotFound) {
		return Outcome{}, err
	}
	var kept []model.ColumnChoice
	if err == nil && !options.ForgetColumns {
		kept = current.Columns()
	}
	input.Choose(kept, options.Columns)
	edits, editsErr := editsFor(ctx, store, name, options.DraftOf)
	if editsErr != nil {
		return Outcome{}, editsErr
	}
	input.Correct(edits)
	digest := mapping + input.Digest() + digestOfEdits(edits)
	if err == nil && current.Digest == digest && !options.Force && (!options.Strict || current.Errors == 0) {
		sheets, err := current.Sheets(ctx)
		return Outcome{Revision: current, Unchanged: true, Sheets: sheets}, err
	}
	lineage, err := follow(ctx, store, name, input)
	if err != nil {
		return Outcome{}, err
	}
	m, inputs, err := mapAndPack(ctx, input)
	if err != nil {
		return Outcome{}, err
	}
	if options.DraftOf == "" {
		warnOfLostZones(m, current)
	}
	outcome := Outcome{Findings: m.Findings.List(), Sheets: m.Sheets}
	if errorCount := m.Findings.Count(model.Error); options.Strict && errorCount > 0 {
		return outcome, fmt.Errorf("nothing was stored, because the import is strict and found errors (%d); the first: %s",
			errorCount, outcome.Findings[0].Message)
	}
	*written = graph.WriteOptions{
		Digest: digest, Lineage: lineage, Inputs: inputs, After: options.After, Edits: edits,
		Progress: options.Progress, Begins: options.Begins,
	}
	outcome.Revision, err = store.Write(ctx, name, m, *written)
	return outcome, err
}

// mapAndPack compresses the files while they are mapped, which leaves a processor idle for much of the time.
func mapAndPack(ctx context.Context, input *importer.Input) (m *model.Model, inputs *graph.Inputs, err error) {
	files, options := input.Files(), input.Options()
	var packing parallel.Group
	packing.Go(func() (err error) {
		inputs, err = Promptly(ctx, func() (*graph.Inputs, error) { return pack(files, options) })
		return err
	})
	m, err = Promptly(ctx, func() (*model.Model, error) { return input.Model(ctx) })
	err = cmp.Or(err, packing.Wait())
	return m, inputs, err
}
