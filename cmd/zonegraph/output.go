package main

import (
	"bufio"
	"cmp"
	"encoding/json"
	"errors"
	"os"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"github.com/zonegraph/zonegraph/internal/app/tabular"
)

// format is the value of --format.
type format string

func (f *format) String() string { return string(*f) }
func (f *format) Type() string   { return "format" }

func (f *format) Set(value string) error {
	if !slices.Contains([]string{"table", "json", "csv"}, value) {
		return errors.New("it must be table, json or csv")
	}
	*f = format(value)
	return nil
}

// show prints data as JSON, or its sheet as a table or CSV.
func show[T any](a *app, data T, sheet tabular.Sheet) error {
	switch a.format {
	case "json":
		encoder := json.NewEncoder(a.stdout)
		encoder.SetIndent("", "  ")
		encoder.SetEscapeHTML(false)
		return encoder.Encode(data)
	case "csv":
		return tabular.WriteCSV(a.stdout, sheet)
	}
	return a.printTable(sheet)
}

func (a *app) printTable(sheet tabular.Sheet) error {
	out := bufio.NewWriter(a.stdout)
	table := newTable()
	for _, cells := range append([][]tabular.Cell{tabular.Texts(sheet.Header...)}, sheet.Rows...) {
		if err := table.add(cells); err != nil {
			return err
		}
	}
	return cmp.Or(table.print(out), out.Flush())
}

// printable shows control characters as escapes, so that a name in a file cannot drive the terminal.
func printable(text string) string {
	if !strings.ContainsFunc(text, unicode.IsControl) {
		return text
	}
	var out strings.Builder
	for _, r := range text {
		if unicode.IsControl(r) {
			out.WriteString(strings.Trim(strconv.QuoteRune(r), "'"))
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

func columnsOf(text string) (columns int) {
	for _, r := range text {
		columns++
		if r >= 0x1100 && slices.Contains([]width.Kind{width.EastAsianWide, width.EastAsianFullwidth}, width.LookupRune(r).Kind()) {
			columns++
		}
	}
	return columns
}

func counts(numbers ...int) (cells []tabular.Cell) {
	for _, n := range numbers {
		cells = append(cells, tabular.Num(float64(n)))
	}
	return cells
}

// writeFile leaves an existing file as it was unless the new one is whole.
func writeFile(path string, write func(*bufio.Writer) error) error {
	file, err := os.Create(path + ".partial")
	if err != nil {
		return err
	}
	defer os.Remove(file.Name())
	buffered := bufio.NewWriter(file)
	if err := errors.Join(write(buffered), buffered.Flush(), file.Close()); err != nil {
		return err
	}
	return os.Rename(file.Name(), path)
}
