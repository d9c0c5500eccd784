package main

import (
	"bufio"

	"github.com/spf13/cobra"

	"github.com/zonegraph/zonegraph/internal/app/tabular"
	"github.com/zonegraph/zonegraph/internal/dev/sample"
)

func scaleFlag(command *cobra.Command) *int {
	return command.Flags().Int("occurrences", sample.DefaultOccurrences, "about how many occurrences the sample ship has")
}

func writeSample(file string, occurrences int) error {
	return writeFile(file, func(out *bufio.Writer) error { return sample.Write(out, occurrences) })
}

func (a *app) sampleCommand() *cobra.Command {
	command := &cobra.Command{Use: "sample -o FILE", Short: "Write the synthetic sample ship as Part 21", Args: cobra.NoArgs}
	file := outputFlag(command, "the file")
	occurrences := scaleFlag(command)
	command.RunE = func(*cobra.Command, []string) error { return writeSample(*file, *occurrences) }
	return command
}

func (a *app) templateCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "template -o FILE.xlsx", Short: "Write a workbook of zone, item and frame tables to fill in", Args: cobra.NoArgs,
	}
	file := outputFlag(command, "the workbook")
	command.RunE = func(*cobra.Command, []string) error {
		return writeFile(*file, func(out *bufio.Writer) error { return tabular.WriteWorkbook(out, tabular.Templates()...) })
	}
	return command
}
