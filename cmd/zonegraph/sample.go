package main

import (
	"bufio"
	"os"
	"path/filepath"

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

func writeYard(folder string, occurrences int) error {
	for _, file := range sample.YardFiles() {
		path := filepath.Join(folder, filepath.FromSlash(file.Path))
		if err := os.MkdirAll(filepath.Dir(path), 0o750); err != nil {
			return err
		}
		if err := writeFile(path, func(out *bufio.Writer) error { return file.Write(out, occurrences) }); err != nil {
			return err
		}
	}
	return nil
}

func (a *app) sampleCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "sample -o FILE", Short: "Write the synthetic sample ship, as one STEP file or as a yard's files", Args: cobra.NoArgs,
	}
	output := outputFlag(command, "the file; with --yard, the folder")
	occurrences := scaleFlag(command)
	yard := command.Flags().Bool("yard", false, "write a CAD file with no zones, a workbook, and a later export of the CAD file")
	command.RunE = func(*cobra.Command, []string) error {
		if *yard {
			return writeYard(*output, *occurrences)
		}
		return writeSample(*output, *occurrences)
	}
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
