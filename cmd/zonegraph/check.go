package main

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/zonegraph/zonegraph/internal/app/ingest"
	"github.com/zonegraph/zonegraph/internal/app/tabular"
	"github.com/zonegraph/zonegraph/model"
)

// report is what check prints.
type report struct {
	Counts struct {
		Instances   int `json:"instances"`
		Products    int `json:"products"`
		Definitions int `json:"definitions"`
		Usages      int `json:"usages"`
		Occurrences int `json:"occurrences"`
		Leaves      int `json:"leaf_occurrences"`
		MaxDepth    int `json:"max_depth"`
		Zones       int `json:"zones"`
	} `json:"counts"`
	Roots    []string             `json:"roots"`
	BBoxMM   []float64            `json:"bbox_mm"`
	Files    []model.File         `json:"files"`
	Sheets   []model.SheetReading `json:"sheets,omitempty"`
	Findings []model.Finding      `json:"findings"`
}

func (a *app) checkCommand() *cobra.Command {
	command := &cobra.Command{Use: "check FILE…", Short: "Read and check files, with no database", Args: cobra.MinimumNArgs(1)}
	options := a.readFlags(command)
	var columns []model.ColumnChoice
	addColumnFlag(command, &columns)
	command.RunE = func(command *cobra.Command, paths []string) error {
		defer collectSeldom(paths)()
		options.CheckOnly = true
		input, err := ingest.Open(command.Context(), paths, *options)
		if err != nil {
			return a.reportRefusal(err)
		}
		input.Choose(nil, columns)
		m, err := ingest.Promptly(command.Context(), func() (*model.Model, error) { return input.Model(command.Context()) })
		if err != nil {
			return a.reportRefusal(err)
		}
		if err := a.printReport(newReport(m)); err != nil {
			return err
		}
		if n := m.Findings.Count(model.Error); n > 0 {
			return fmt.Errorf("the input has errors (%d)", n)
		}
		return nil
	}
	return command
}

// reportRefusal gives a program that reads the output the refusal as a finding too.
func (a *app) reportRefusal(err error) error {
	if a.format == "table" {
		return err
	}
	var at model.Source
	if file, rest, found := strings.Cut(err.Error(), ", line "); found {
		at.File = file
		_, _ = fmt.Sscanf(rest, "%d", &at.Line) // it stays zero if there is none
	}
	m := &model.Model{}
	m.Findings.Add(model.Error, "input.refused", at, "%v", err)
	if printErr := a.printReport(newReport(m)); printErr != nil {
		return printErr
	}
	return err
}

// newReport counts records in the top files only, and the tree with all that they refer to.
func newReport(m *model.Model) report {
	r := report{Roots: []string{}, BBoxMM: m.Bounds().Numbers(), Files: append([]model.File{}, m.Files...), Findings: m.Findings.List()}
	r.Sheets = m.Sheets
	c := &r.Counts
	for _, file := range m.Files {
		if !file.Referenced {
			c.Instances += file.Instances
			c.Products += file.Products
			c.Definitions += file.Definitions
			c.Usages += file.Usages
		}
	}
	for i := range m.Occurrences {
		o := &m.Occurrences[i]
		c.Occurrences++
		c.MaxDepth = max(c.MaxDepth, int(o.Depth))
		if o.Leaf() {
			c.Leaves++
		}
		if o.Depth == 0 {
			r.Roots = append(r.Roots, o.Part.Version.Product.StatedName)
		}
	}
	for _, d := range m.Definitions {
		if d.Role == model.RoleZone {
			c.Zones++
		}
	}
	return r
}

func (a *app) printReport(r report) error {
	if a.format != "table" {
		sheet := tabular.Sheet{Header: []string{"severity", "rule", "file", "line", "step_id", "count", "message"}}
		for _, f := range r.Findings {
			sheet.Rows = append(sheet.Rows, slices.Concat(
				tabular.Texts(string(f.Severity), f.Rule, f.File), counts(f.Line, int(f.StepID), f.Count), tabular.Texts(f.Message)))
		}
		return show(a, r, sheet)
	}
	const shownRoots = 10
	c := r.Counts
	fmt.Fprintf(a.stdout, "%d records, %d products, %d definitions, %d usages\n", c.Instances, c.Products, c.Definitions, c.Usages)
	fmt.Fprintf(a.stdout, "%d leaf occurrences, %d levels deep, %d zones\n", c.Leaves, c.MaxDepth, c.Zones)
	fmt.Fprintf(a.stdout, "roots (%d): %q\n", len(r.Roots), r.Roots[:min(len(r.Roots), shownRoots)])
	if r.BBoxMM != nil {
		fmt.Fprintf(a.stdout, "bounds: %.1f to %.1f mm\n", r.BBoxMM[:3], r.BBoxMM[3:])
	}
	printSheets(a.stdout, r.Sheets)
	printFindings(a.stdout, r.Findings)
	return nil
}

func printFindings(out io.Writer, findings []model.Finding) {
	const shownRepeats = 3
	line := func(indent string, at model.Source, text string) {
		place := at.File
		if at.Line > 0 {
			place += fmt.Sprint(":", at.Line)
		}
		if at.StepID > 0 {
			place += fmt.Sprint(" #", at.StepID)
		}
		fmt.Fprintln(out, indent+printable(strings.TrimPrefix(place+": "+text, ": ")))
	}
	for _, f := range findings {
		line("", f.Source, fmt.Sprintf("%s [%s] %s", f.Severity, f.Rule, f.Message))
		for _, repeat := range f.Repeats[:min(len(f.Repeats), shownRepeats)] {
			line("  ", repeat.Source, repeat.Message)
		}
		if f.Count > shownRepeats+1 {
			fmt.Fprintf(out, "  and %d more like this\n", f.Count-shownRepeats-1)
		}
	}
}
