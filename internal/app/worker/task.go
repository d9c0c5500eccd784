// Package worker does the imports of a server, each in a process of its own where the program allows that.
package worker

import (
	"context"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/app/compare"
	"github.com/zonegraph/zonegraph/internal/app/ingest"
	"github.com/zonegraph/zonegraph/model"
)

// Kind is what a task is to do.
type Kind int

// The kinds. Only Store changes the graph.
const (
	// Store makes a revision.
	Store Kind = iota
	// ReadTables says how Store would read the tables.
	ReadTables
	// TryDraft says what publishing the draft of Storing.DraftOf would change.
	TryDraft
	// exportWhole writes a revision to a file, which with shapes takes as much memory as an import. Runner.Export asks for it.
	exportWhole
	// compareSides is asked for by Runner.Compare.
	compareSides
)

// noun is what a message calls the task.
func (k Kind) noun() string {
	switch k {
	case exportWhole:
		return "export"
	case compareSides:
		return "comparison"
	default:
		return "import"
	}
}

// Task must be able to go to another process, so the functions in its options are not called.
type Task struct {
	Kind  Kind
	Model string
	// Amends is true if the Files are added to those that the model keeps. Otherwise Files.Add has all.
	Amends  bool
	Files   ingest.Amendment
	Reading importer.Options
	Storing ingest.Options
	// KeptColumns are the choices that ReadTables starts from, and Revision is the one that is compared with, or exported.
	KeptColumns []model.ColumnChoice
	Revision    int
	// Export says what exportWhole writes, and Comparison what compareSides makes.
	Export     Export
	Comparison compare.Order
	// Folder, if set, holds the files. It is removed if the server dies meanwhile.
	Folder string
}

// holdsModel is false for the tasks that read a packed tree, and need a sixth of the memory.
func (t Task) holdsModel() bool {
	return t.Kind != compareSides && (t.Kind != exportWhole || t.Export.Shapes)
}

// Result has the part that is for the task's kind.
type Result struct {
	Revision  *graph.Revision
	Unchanged bool
	Losses    []model.Finding
	Sheets    []model.SheetReading
	Preview   ingest.Preview
}

// listener hears how a task is getting on.
type listener struct {
	begins   func(rev string)
	progress func(done, total int)
}

func (t Task) do(ctx context.Context, store *graph.Store, hear listener) (result Result, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = ingest.Crashed(cause)
		}
	}()
	switch t.Kind {
	case ReadTables:
		result.Sheets, err = ingest.Promptly(ctx, func() ([]model.SheetReading, error) { return t.readTables(ctx, store) })
	case TryDraft:
		result.Preview, err = ingest.Promptly(ctx, func() (ingest.Preview, error) { return t.tryDraft(ctx, store) })
	case exportWhole:
		err = t.export(ctx, store)
	case compareSides:
		err = t.compare(ctx, store)
	default:
		t.Storing.Begins = hear.begins
		t.Storing.Progress = hear.progress
		var outcome ingest.Outcome
		outcome, err = t.store(ctx, store)
		result = Result{Revision: outcome.Revision, Unchanged: outcome.Unchanged, Losses: outcome.Losses()}
	}
	return result, err
}

func (t Task) store(ctx context.Context, store *graph.Store) (ingest.Outcome, error) {
	if t.Amends {
		return ingest.Amend(ctx, store, t.Model, t.Files, t.Reading, t.Storing)
	}
	input, err := ingest.Open(ctx, t.Files.Add, t.Reading)
	if err != nil {
		return ingest.Outcome{}, err
	}
	return ingest.Store(ctx, store, t.Model, input, t.Storing)
}

func (t Task) readTables(ctx context.Context, store *graph.Store) ([]model.SheetReading, error) {
	input, err := t.openWithoutShapes(ctx, store)
	if err != nil {
		return nil, err
	}
	input.Choose(t.KeptColumns, t.Storing.Columns)
	return input.Sheets(ctx)
}

func (t Task) openWithoutShapes(ctx context.Context, store *graph.Store) (*importer.Input, error) {
	if !t.Amends {
		t.Reading.NoGeometry = true
		return importer.Open(t.Files.Add, t.Reading)
	}
	current, err := store.Revision(ctx, t.Model, 0)
	if err != nil {
		return nil, err
	}
	t.Files.Adjust = func(reading *importer.Options) { reading.NoGeometry = true }
	return ingest.Reopen(ctx, current, t.Files, t.Reading)
}

func (t Task) tryDraft(ctx context.Context, store *graph.Store) (ingest.Preview, error) {
	revision, err := store.Revision(ctx, t.Model, t.Revision)
	if err != nil {
		return ingest.Preview{}, err
	}
	return ingest.Try(ctx, store, revision, t.Storing.DraftOf, t.Reading)
}
