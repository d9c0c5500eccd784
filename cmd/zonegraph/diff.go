package main

import (
	"github.com/spf13/cobra"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/compare"
	"github.com/zonegraph/zonegraph/internal/app/tabular"
	"github.com/zonegraph/zonegraph/internal/app/turns"
	"github.com/zonegraph/zonegraph/internal/derive/diff"
)

func (a *app) diffCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "diff [FROM [TO]]", Short: "Compare two revisions, or two versions of a breakdown", Args: cobra.MaximumNArgs(2),
		Long: "FROM and TO are revision numbers or, with --breakdown, versions. TO defaults to the current one, and FROM to the one before.",
	}
	var chosen selection
	var request compare.Request
	chosen.addFlags(command)
	command.Flags().StringVar(&request.Breakdown, "breakdown", "", "the id of a breakdown whose versions are compared")
	command.RunE = func(command *cobra.Command, args []string) error {
		args = append(args, "", "")
		request.From, request.To = args[0], args[1]
		request.Revision = chosen.revision
		return a.withStore(command.Context(), func(store *graph.Store) (err error) {
			request.Model, err = chosen.name(command.Context(), store)
			if err != nil {
				return err
			}
			comparison, err := compare.Stored(command.Context(), store, request)
			if err != nil {
				return err
			}
			a.say("Changes from %s to %s: %d", comparison.From, comparison.To, comparison.Len())
			return a.printChanges(comparison.Report)
		})
	}
	return command
}

func (a *app) printChanges(report *diff.Report) error {
	header := []string{"kind", "change", "breakdown", "id", "name", "tag", "before", "after", "key", "detail"}
	out := a.newPrinter()
	defer turns.Frugally(report.Len())()
	err := report.Each(diff.Filter{}, 0, report.Len(), func(c diff.Change) error {
		if a.format == "json" {
			return out.addObject(c)
		}
		return out.addRow(header, tabular.Texts(c.Kind, c.Change, c.Breakdown, c.ID, c.Name, c.Tag, c.Before, c.After, c.Key, c.Detail))
	})
	if err != nil {
		return err
	}
	return out.finish(header)
}
