// Package importer turns STEP, IFC and OCX files, meshes and tables into a model, and says what is wrong with them.
//
// Input that cannot be used at all gives an error. Anything less becomes a finding of the model.
package importer

import (
	"context"
	"errors"

	"github.com/zonegraph/zonegraph/importer/internal/build"
	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/input"
	"github.com/zonegraph/zonegraph/importer/internal/reader"
	"github.com/zonegraph/zonegraph/importer/internal/sheet"
	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/model"
)

// Input is a set of files that have been opened, with those they refer to.
type Input struct{ opened *opened }

// opened is an import between its two halves.
type opened struct {
	options Options
	files   *input.Set
	draft   *draft.Draft
	rests   []reader.Rest
	tables  *sheet.Books
	failed  error
	// predecessor is nil for a model's first revision.
	predecessor *build.Predecessor
}

var errReadAlready = errors.New("the input has been read already")

// Open reads files, folders and archives; "-" is standard input.
func Open(paths []string, options Options) (*Input, error) { return open(nil, paths, options) }

func open(kept []input.Document, paths []string, options Options) (*Input, error) {
	options = options.WithDefaults()
	d, err := options.newDraft()
	if err != nil {
		return nil, err
	}
	files, err := load(kept, paths, options)
	if err != nil {
		return nil, err
	}
	o := &opened{options: options, files: files, draft: d}
	if err := o.openAll(); err != nil {
		return nil, err
	}
	return &Input{o}, nil
}

func load(kept []input.Document, paths []string, options Options) (*input.Set, error) {
	files := input.NewSet(options.forInput())
	for _, path := range paths {
		if err := files.Load(path); err != nil {
			return nil, err
		}
	}
	return files, files.Keep(kept)
}

// Model lets each reader finish the draft, the tables last since they speak of all else, and builds the model of it.
// It lets go of the files, so it can be called only once.
func (in *Input) Model(ctx context.Context) (*model.Model, error) {
	o, err := in.finish(ctx)
	if err != nil {
		return nil, err
	}
	return build.Model(ctx, o.draft, o.predecessor, o.options.forBuild())
}

// finish completes the draft, and takes it from the input.
func (in *Input) finish(ctx context.Context) (*opened, error) {
	o := in.opened
	if o == nil {
		return nil, errReadAlready
	}
	in.opened = nil
	if err := o.readRests(ctx); err != nil {
		return nil, err
	}
	return o, o.tables.AddTo(o.draft)
}

// readRests runs each only once, and keeps the first error, since the draft is then of no use.
func (o *opened) readRests(ctx context.Context) error {
	for len(o.rests) > 0 && o.failed == nil {
		o.failed = o.rests[0](ctx)
		o.rests[0] = nil
		o.rests = o.rests[1:]
	}
	return o.failed
}

// Digest is the same for the same files read with the same options. Call it before Model.
func (in *Input) Digest() string {
	return in.opened.files.Digest(in.opened.options.settings() + settingsOf(in.opened.tables.Choices()))
}

// Follow lets each item keep the key that it has in an earlier revision, which is loaded when it is needed.
// The number names that revision in findings, and id must be unlike any other revision's. Call it before Model.
func (in *Input) Follow(number int, id string, load func(context.Context) (*model.Model, error)) {
	in.FollowTree(number, id, func(ctx context.Context) (tree.Tree, error) {
		m, err := load(ctx)
		return tree.Of(m), err
	})
}

// FollowTree is Follow for a revision that need not be held. It serves this module's own packages.
func (in *Input) FollowTree(number int, id string, load func(context.Context) (tree.Tree, error)) {
	in.opened.predecessor = &build.Predecessor{Number: number, Salt: id, Load: load}
}
