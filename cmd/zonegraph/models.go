package main

import (
	"slices"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/tabular"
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
			sheet := tabular.Sheet{Header: []string{
				"model", "revision", "current", "imported", "occurrences", "leaf_occurrences", "zones", "errors", "warnings",
			}}
			for _, r := range revisions {
				sheet.Rows = append(sheet.Rows, slices.Concat(
					tabular.Texts(r.Model), counts(r.Number),
					tabular.Texts(strconv.FormatBool(r.Current), r.Imported.Format(time.RFC3339)),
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
		if err := modelArgument(&chosen, args); err != nil {
			return err
		}
		if chosen.model == "" || command.Flags().Changed("revision") && chosen.revision < 1 {
			return usagef("name the model to remove; revisions are numbered from 1")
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
