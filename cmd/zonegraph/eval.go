package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/tabular"
	"github.com/zonegraph/zonegraph/internal/maths"
)

func (a *app) evalCommand() *cobra.Command {
	command := &cobra.Command{Use: "eval ID X…", Short: "Give the value of a distribution or a conversion", Args: cobra.MinimumNArgs(2)}
	var chosen selection
	var question maths.Question
	chosen.addFlags(command)
	command.Flags().BoolVar(&question.Inverse, "inverse", false, "run a conversion backwards")
	command.Flags().StringVar(&question.From, "from", "", "the context that X is in, if it is another that converts")
	command.Flags().StringVar(&question.To, "to", "", "the context to give the value in; ID may then be a context too")
	command.RunE = func(command *cobra.Command, args []string) error {
		question.Of = args[0]
		for _, typed := range args[1:] {
			question.At = append(question.At, maths.Parse(typed))
		}
		return a.withRevision(command.Context(), chosen, func(r *graph.Revision) error {
			stored, err := r.LoadMaths(command.Context())
			if err != nil {
				return err
			}
			answer, err := maths.NewSet(stored).Evaluate(question)
			if err != nil {
				return err
			}
			if a.format == "table" {
				_, err = fmt.Fprintln(a.stdout, printable(answer.String()))
				return err
			}
			value := answer.JSON()
			return show(a, value, tabular.FromJSON([]string{"value", "unit", "times"}, [][]any{{value.Value, value.Unit, value.Times}}))
		})
	}
	return command
}
