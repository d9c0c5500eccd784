package worker

import (
	"bufio"
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"time"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/handover"
	"github.com/zonegraph/zonegraph/internal/app/scratch"
)

// Export is what is asked of an export as Part 21, which holds the whole model.
type Export struct {
	// Name is the file's own, for its header.
	Name string
	// Geometry also states the locations that geometry found.
	Geometry bool
	Shapes   bool
}

const exportFile = "export.stp"

// Export makes a revision's file under the caps of an import, and writes it out once it is whole.
func (r *Runner) Export(ctx context.Context, out io.Writer, revision *graph.Revision, export Export) (err error) {
	folder, err := scratch.New()
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, folder.Remove()) }()
	task := Task{Kind: exportWhole, Model: revision.Model, Revision: revision.Number, Export: export, Folder: folder.Path}
	_, err = r.Run(ctx, task, nil)
	if err != nil {
		return err
	}
	file, err := os.Open(filepath.Join(folder.Path, exportFile))
	if err != nil {
		return err
	}
	_, err = io.Copy(out, file)
	return errors.Join(err, file.Close())
}

func (t Task) export(ctx context.Context, store *graph.Store) error {
	revision, err := store.Revision(ctx, t.Model, t.Revision)
	if err != nil {
		return err
	}
	file, err := os.Create(filepath.Join(t.Folder, exportFile))
	if err != nil {
		return err
	}
	out := bufio.NewWriter(file)
	return errors.Join(t.Export.write(ctx, out, revision), out.Flush(), file.Close())
}

// write drops the notes, since the file holds them.
func (e Export) write(ctx context.Context, out io.Writer, revision *graph.Revision) error {
	if !e.Shapes {
		_, err := handover.Write(ctx, out, revision, e.Name, e.Geometry)
		return err
	}
	whole, err := handover.Load(ctx, revision)
	if err != nil {
		return err
	}
	_, err = whole.Write(out, e.Name, time.Now(), e.Geometry)
	return err
}
