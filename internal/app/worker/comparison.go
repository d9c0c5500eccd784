package worker

import (
	"bufio"
	"context"
	"errors"
	"os"
	"path/filepath"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/compare"
	"github.com/zonegraph/zonegraph/internal/derive/diff"
)

const reportFile = "report"

// Compare makes a report under the caps of an import. It comes back in a file, since the graph may not have taken it.
// Where there is no room for a file, it is made in this process.
func (r *Runner) Compare(ctx context.Context, order compare.Order) (_ *diff.Report, err error) {
	folder, err := r.newFolder(compareSides)
	if err != nil {
		return order.Make(ctx, r.store)
	}
	defer func() { err = errors.Join(err, folder.Remove()) }()
	task := Task{Kind: compareSides, Model: order.Request.Model, Comparison: order, Folder: folder.Path}
	if _, err := r.Run(ctx, task, nil); err != nil {
		return nil, err
	}
	file, err := os.Open(filepath.Join(folder.Path, reportFile))
	if err != nil {
		return nil, err
	}
	report, err := diff.DecodeReport(file)
	return report, errors.Join(err, file.Close())
}

func (t Task) compare(ctx context.Context, store *graph.Store) error {
	report, err := t.Comparison.Make(ctx, store)
	if err != nil {
		return err
	}
	file, err := os.Create(filepath.Join(t.Folder, reportFile))
	if err != nil {
		return err
	}
	out := bufio.NewWriter(file)
	return errors.Join(report.Encode(out), out.Flush(), file.Close())
}
