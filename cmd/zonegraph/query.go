package main

import (
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/tabular"
)

func (a *app) queryCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "query (NAME | CYPHER | -)", Short: "Run a saved query, or Cypher that only reads", Args: cobra.MaximumNArgs(1),
		Long: "$rev is bound to the revision's id. With no argument, the saved queries are listed; - reads the query from standard input.",
	}
	var chosen selection
	chosen.addFlags(command)
	var limits graph.QueryLimits
	bytes := size(1 << 30)
	flags := command.Flags()
	assignments := flags.StringArray("param", nil, "a parameter, as name=text or name:=JSON")
	source := flags.Bool("show", false, "print a saved query instead of running it")
	flags.DurationVar(&limits.Time, "timeout", 5*time.Minute, "the longest a query may take")
	flags.IntVar(&limits.Rows, "max-rows", 1_000_000, "the most rows")
	flags.Var(&bytes, "max-bytes", "the largest result")
	command.RunE = func(command *cobra.Command, args []string) error {
		if len(args) == 0 {
			return a.listQueries()
		}
		text := args[0]
		if *source {
			return a.printSource(text)
		}
		if text == "-" {
			typed, err := io.ReadAll(a.stdin)
			if err != nil {
				return err
			}
			text = string(typed)
		}
		params := cypher.Params{}
		for _, assignment := range *assignments {
			if err := params.Assign(assignment); err != nil {
				return usageError{err}
			}
		}
		limits.Bytes = int(bytes)
		if limits.Time <= 0 || limits.Rows < 1 {
			return usagef("--timeout and --max-rows must be above zero")
		}
		return a.withRevision(command.Context(), chosen, func(r *graph.Revision) error {
			out := a.newPrinter()
			result, err := r.QueryEach(command.Context(), text, params, limits, func(columns []string, row []any) error {
				if a.format == "json" {
					return out.addObject(tabular.Object(columns, row))
				}
				return out.addRow(columns, tabular.JSONCells(row))
			})
			if err != nil {
				return err
			}
			defer a.sayRemarks(result)
			return out.finish(result.Columns)
		})
	}
	return command
}

func (a *app) printSource(name string) error {
	q, found := cypher.Named(name)
	if !found {
		return fmt.Errorf("there is no saved query %q", name)
	}
	_, err := fmt.Fprintln(a.stdout, q.Source())
	return err
}

func (a *app) sayRemarks(result graph.Result) {
	if result.Cut != "" {
		a.say("The result is not whole: it was %s. See --max-rows and --max-bytes.", result.Cut)
	}
	if result.Choice != "" {
		a.say("%s", result.Choice)
	}
	if result.Why != "" {
		a.say("%s", result.Why)
	}
}

func (a *app) listQueries() error {
	sheet := tabular.Sheet{Header: []string{"name", "needs", "purpose"}}
	for _, q := range cypher.Saved() {
		var needs []string
		for _, p := range q.Params {
			if p.Required {
				needs = append(needs, p.Name)
			}
		}
		sheet.Rows = append(sheet.Rows, tabular.Texts(q.Name, strings.Join(needs, ", "), q.Purpose))
	}
	return show(a, cypher.Saved(), sheet)
}
