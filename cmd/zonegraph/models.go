package main

import (
	"bufio"
	"cmp"
	"path/filepath"
	"slices"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/diff"
	"github.com/zonegraph/zonegraph/internal/export"
	"github.com/zonegraph/zonegraph/internal/table"
)

// modelArgument lets a model be named by an argument or by --model, as the other commands do.
func modelArgument(chosen *selection, args []string) error {
	if len(args) > 0 && chosen.model != "" {
		return usagef("name the model once")
	}
	if len(args) > 0 {
		chosen.model = args[0]
	}
	return nil
}

func (a *app) modelsCommand() *cobra.Command {
	command := &cobra.Command{Use: "models [NAME]", Short: "List the models, or the revisions of one", Args: cobra.MaximumNArgs(1)}
	var chosen selection
	command.Flags().StringVar(&chosen.model, "model", "", "list this model's revisions")
	command.RunE = func(command *cobra.Command, args []string) error {
		if err := modelArgument(&chosen, args); err != nil {
			return err
		}
		return a.withStore(command.Context(), func(store *graph.Store) error {
			revisions, err := store.Models(command.Context())
			if chosen.model != "" {
				revisions, err = store.Revisions(command.Context(), chosen.model)
			}
			if err != nil {
				return err
			}
			sheet := table.Sheet{Header: []string{"model", "revision", "current", "imported", "occurrences", "leaf_occurrences", "zones", "errors", "warnings"}}
			for _, r := range revisions {
				sheet.Rows = append(sheet.Rows, slices.Concat(table.Texts(r.Model), counts(r.Number), table.Texts(strconv.FormatBool(r.Current), r.Imported.Format(time.RFC3339)),
					counts(r.Occurrences, r.Leaves, r.Zones, r.Errors, r.Warnings)))
			}
			return show(a, revisions, sheet)
		})
	}
	return command
}

func (a *app) removeCommand() *cobra.Command {
	command := &cobra.Command{Use: "rm NAME", Short: "Remove a model, or with --revision one revision of it", Args: cobra.MaximumNArgs(1)}
	var chosen selection
	command.Flags().StringVar(&chosen.model, "model", "", "the model")
	command.Flags().IntVar(&chosen.revision, "revision", 0, "remove only this revision")
	command.RunE = func(command *cobra.Command, args []string) error {
		if err := modelArgument(&chosen, args); err != nil || chosen.model == "" || command.Flags().Changed("revision") && chosen.revision < 1 {
			return cmp.Or(err, usagef("name the model to remove; revisions are numbered from 1"))
		}
		return a.withStore(command.Context(), func(store *graph.Store) error {
			if err := store.Remove(command.Context(), chosen.model, chosen.revision); err != nil {
				return err
			}
			a.say("Removed. Deleting its nodes.")
			return store.Sweep(command.Context())
		})
	}
	return command
}

func (a *app) diffCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "diff [FROM [TO]]", Short: "Compare two revisions, or two versions of a breakdown", Args: cobra.MaximumNArgs(2),
		Long: "FROM and TO are revision numbers or, with --breakdown, versions. TO defaults to the current one, and FROM to the one before.",
	}
	var chosen selection
	var request diff.Request
	chosen.addFlags(command)
	command.Flags().StringVar(&request.Breakdown, "breakdown", "", "the id of a breakdown whose versions are compared")
	command.RunE = func(command *cobra.Command, args []string) error {
		args = append(args, "", "")
		request.From, request.To, request.Revision = args[0], args[1], chosen.revision
		return a.withStore(command.Context(), func(store *graph.Store) (err error) {
			if request.Model, err = chosen.name(command.Context(), store); err != nil {
				return err
			}
			comparison, err := diff.Compare(command.Context(), store, request)
			if err != nil {
				return err
			}
			sheet := table.Sheet{Header: []string{"kind", "change", "breakdown", "id", "name", "tag", "before", "after", "key"}}
			for _, c := range comparison.Changes {
				sheet.Rows = append(sheet.Rows, table.Texts(c.Kind, c.Change, c.Breakdown, c.ID, c.Name, c.Tag, c.Before, c.After, c.Key))
			}
			a.say("Changes from %s to %s: %d", comparison.From, comparison.To, len(comparison.Changes))
			return show(a, append([]diff.Change{}, comparison.Changes...), sheet)
		})
	}
	return command
}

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
