package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/ingest"
	"github.com/zonegraph/zonegraph/internal/app/tabular"
)

func (a *app) inputsCommand() *cobra.Command {
	command := &cobra.Command{Use: "inputs", Short: "List the files that a revision was made from, or save them", Args: cobra.NoArgs}
	var chosen selection
	chosen.addFlags(command)
	folder := command.Flags().StringP("output", "o", "", "the folder to save the files in; none that is there is overwritten")
	command.RunE = func(command *cobra.Command, _ []string) error {
		ctx := command.Context()
		return a.withRevision(ctx, chosen, func(revision *graph.Revision) error {
			kept, _, err := revision.KeptFiles(ctx)
			if err == nil && *folder != "" {
				err = saveInputs(ctx, revision, kept, *folder)
			}
			if err != nil {
				return err
			}
			sheet := tabular.Sheet{Header: []string{"name", "bytes", "digest"}}
			for _, f := range kept {
				sheet.Rows = append(sheet.Rows, []tabular.Cell{tabular.Text(f.Name), tabular.Num(float64(f.Bytes)), tabular.Text(f.Digest)})
			}
			return show(a, kept, sheet)
		})
	}
	return command
}

func saveInputs(ctx context.Context, revision *graph.Revision, kept []graph.KeptFile, folder string) error {
	files, err := ingest.Unpack(ctx, revision, kept...)
	if err := cmp.Or(err, os.MkdirAll(folder, 0o755)); err != nil {
		return err
	}
	root, err := os.OpenRoot(folder)
	if err != nil {
		return err
	}
	defer root.Close()
	for i, name := range ingest.SavedNames(kept) {
		name = filepath.FromSlash(name)
		if err := root.MkdirAll(filepath.Dir(name), 0o755); err != nil {
			return err
		}
		out, err := root.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
		if errors.Is(err, os.ErrExist) {
			return fmt.Errorf("%s is there already; save into another folder", filepath.Join(folder, name))
		}
		if err != nil {
			return err
		}
		_, err = out.Write(files[i].Data)
		if err := errors.Join(err, out.Close()); err != nil {
			return err
		}
	}
	return nil
}
