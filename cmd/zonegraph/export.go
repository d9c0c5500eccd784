package main

import (
	"bufio"
	"context"
	"path/filepath"
	"time"

	"github.com/spf13/cobra"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/export"
	"github.com/zonegraph/zonegraph/internal/app/handover"
	"github.com/zonegraph/zonegraph/internal/app/turns"
)

func outputFlag(command *cobra.Command, usage string) *string {
	file := command.Flags().StringP("output", "o", "", usage)
	_ = command.MarkFlagRequired("output") // the flag was just made
	return file
}

func (a *app) exportCommand() *cobra.Command {
	command := &cobra.Command{Use: "export -o FILE", Short: "Write a model as Part 21, CSV or XLSX", Args: cobra.NoArgs}
	var chosen selection
	chosen.addFlags(command)
	file := outputFlag(command, "the file; its extension picks the format")
	geometry := command.Flags().Bool("with-geometry", false, "in Part 21, also state the locations that geometry found")
	shapes := command.Flags().Bool("with-shapes", false, "in Part 21, write the STEP inputs whole, and the shapes of zones and other parts")
	command.RunE = func(command *cobra.Command, _ []string) error {
		name := filepath.Base(*file)
		if _, err := export.FormatOf(name, time.Now()); err != nil {
			return usageError{err}
		}
		if *shapes && !export.IsPart21(*file) {
			return usagef("--with-shapes writes Part 21, so the extension must be .stp, .step or .p21")
		}
		return a.withRevision(command.Context(), chosen, func(r *graph.Revision) error {
			if *shapes {
				return a.exportWithShapes(command.Context(), r, *file, *geometry)
			}
			return writeFile(*file, func(out *bufio.Writer) error {
				notes, err := handover.Write(command.Context(), out, r, name, *geometry)
				a.sayEach(notes)
				return err
			})
		})
	}
	return command
}

func (a *app) exportWithShapes(ctx context.Context, r *graph.Revision, file string, geometry bool) error {
	defer turns.Frugally(r.Occurrences)()
	whole, err := handover.Load(ctx, r)
	if err != nil {
		return err
	}
	return writeFile(file, func(out *bufio.Writer) error {
		notes, err := whole.Write(out, filepath.Base(file), time.Now(), geometry)
		a.sayEach(notes)
		return err
	})
}

func (a *app) sayEach(notes []string) {
	for _, note := range notes {
		a.say("%s", note)
	}
}
