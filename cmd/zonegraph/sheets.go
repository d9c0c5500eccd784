package main

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/model"
)

// columnFlag collects each use of --column.
type columnFlag struct{ choices *[]model.ColumnChoice }

func (columnFlag) Type() string { return "ROLE=HEADER" }

func (columnFlag) String() string { return "" }

func (f columnFlag) Set(text string) error {
	choice, err := importer.ParseColumn(text)
	if err != nil {
		return err
	}
	*f.choices = append(*f.choices, choice)
	return nil
}

func addColumnFlag(command *cobra.Command, choices *[]model.ColumnChoice) {
	command.Flags().Var(columnFlag{choices}, "column",
		`name a column's role, as in "zone=Tank No.", "x min [m]=@C" or "SHEET:ignore=Remarks", or a sheet's, as in "SHEET:kind=items"`)
}

// printSheets gives each table a line, and those that were used another for their columns.
func printSheets(out io.Writer, sheets []model.SheetReading) {
	for _, s := range sheets {
		if s.Reason != "" {
			fmt.Fprintln(out, printable(fmt.Sprintf("%s:%d: left out, since %s", s.Name, s.HeaderRow, s.Reason)))
			continue
		}
		fmt.Fprintln(out, printable(fmt.Sprintf("%s:%d: %s; rows used %d, left out %d", s.Name, s.HeaderRow, s.Kind, s.RowsUsed, s.RowsLeftOut)))
		var columns []string
		for _, c := range s.Columns {
			columns = append(columns, describeColumn(c))
		}
		fmt.Fprintln(out, "  "+printable(strings.Join(columns, "; ")))
	}
}

// describeColumn writes it as --column takes it.
func describeColumn(c model.ColumnReading) string {
	choice := model.ColumnChoice{Role: c.Role, Unit: c.Unit, Header: strings.Join(strings.Fields(c.Header), " ")}
	if choice.Header == "" {
		choice.Header = "@" + c.Letter
	}
	if c.Chosen {
		return choice.String() + " (chosen)"
	}
	return choice.String()
}
