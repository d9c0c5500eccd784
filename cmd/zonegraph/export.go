package main

import (
	"bufio"
	"path/filepath"
	"time"

	"github.com/spf13/cobra"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/export"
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
	command.RunE = func(command *cobra.Command, _ []string) error {
		write, err := export.FormatOf(filepath.Base(*file), time.Now())
		if err != nil {
			return usageError{err}
		}
		return a.withRevision(command.Context(), chosen, func(r *graph.Revision) error {
			m, err := r.Load(command.Context())
			if err != nil {
				return err
			}
			return writeFile(*file, func(out *bufio.Writer) error { return write(out, m, *geometry) })
		})
	}
	return command
}
