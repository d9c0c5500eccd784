package worker

import (
	"bufio"
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"sync"
	"time"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/handover"
)

// Export is what is asked of an export.
type Export struct {
	// Name is the file's own, whose extension picks the format.
	Name string
	// Geometry also states the locations that geometry found.
	Geometry bool
	Shapes   bool
}

const exportFile = "export"

// Export makes a revision's file under the caps of an import, and writes it out as it grows. What it wrote is whole only if it succeeds.
// The file lies between the two so that a slow reader holds neither the process nor its turn.
// Where there is no room for a file, one without shapes is made in this process.
func (r *Runner) Export(ctx context.Context, out io.Writer, revision *graph.Revision, export Export) (err error) {
	folder, err := r.newFolder(exportWhole)
	if err != nil && !export.Shapes {
		return export.write(ctx, out, revision)
	}
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, folder.Remove()) }()
	file, err := os.Create(filepath.Join(folder.Path, exportFile))
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, file.Close()) }()

	ctx, stop := context.WithCancelCause(ctx)
	var making sync.WaitGroup
	defer making.Wait()
	defer stop(nil)
	isMade := make(chan struct{})
	making.Go(func() {
		task := Task{Kind: exportWhole, Model: revision.Model, Revision: revision.Number, Export: export, Folder: folder.Path}
		if _, err := r.Run(ctx, task, nil); err != nil {
			stop(err)
			return
		}
		close(isMade)
	})
	return copyGrowing(ctx, out, file, isMade)
}

// copyGrowing follows a file until it is made, or the context ends.
func copyGrowing(ctx context.Context, out io.Writer, file io.Reader, isMade <-chan struct{}) error {
	const pause = 20 * time.Millisecond
	for {
		select {
		case <-isMade:
			_, err := io.Copy(out, file)
			return err
		default:
		}
		select {
		case <-ctx.Done():
			return context.Cause(ctx)
		case <-time.After(pause):
		}
		if _, err := io.Copy(out, file); err != nil {
			return err
		}
	}
}

func (t Task) export(ctx context.Context, store *graph.Store) error {
	revision, err := store.Revision(ctx, t.Model, t.Revision)
	if err != nil {
		return err
	}
	file, err := os.OpenFile(filepath.Join(t.Folder, exportFile), os.O_WRONLY, 0)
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
