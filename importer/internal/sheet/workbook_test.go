package sheet_test

import (
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

// bookSheet has a line for each row, with | between its cells. A cell may be
//
//	<  or  ^      merged with the one on its left, or above it
//	>>text        indented by two steps
//	~text         struck through
//	'01           text that looks like a number
//	=A1           a formula with no value
//	date:2026-1-2 a date
//
// and a row may start with + for each group that it is in, or with ! if it is hidden.
type bookSheet struct {
	title  string
	hidden bool
	rows   string
}

func workbook(t testing.TB, sheets []bookSheet) string {
	t.Helper()
	book := excelize.NewFile()
	for _, s := range sheets {
		_, err := book.NewSheet(s.title)
		testkit.Check(t, err)
		for y, line := range strings.Split(s.rows, "\n") {
			writeRow(t, book, s.title, y+1, line)
		}
		testkit.Check(t, book.SetSheetVisible(s.title, !s.hidden))
	}
	content, err := book.WriteToBuffer()
	testkit.Check(t, err)
	return content.String()
}

func writeRow(t testing.TB, book *excelize.File, sheet string, y int, line string) {
	t.Helper()
	line, hidden := strings.CutPrefix(line, "!")
	testkit.Check(t, book.SetRowVisible(sheet, y, !hidden))
	if groups := len(line) - len(strings.TrimLeft(line, "+")); groups > 0 {
		testkit.Check(t, book.SetRowOutlineLevel(sheet, y, uint8(groups)))
		line = line[groups:]
	}
	address := func(x, y int) string {
		name, err := excelize.CoordinatesToCellName(x+1, y)
		testkit.Check(t, err)
		return name
	}
	for x, text := range strings.Split(line, "|") {
		switch text {
		case "":
		case "<":
			testkit.Check(t, book.MergeCell(sheet, address(x-1, y), address(x, y)))
		case "^":
			testkit.Check(t, book.MergeCell(sheet, address(x, y-1), address(x, y)))
		default:
			testkit.Check(t, writeCell(book, sheet, address(x, y), text))
		}
	}
}

func writeCell(book *excelize.File, sheet, at, text string) error {
	if plain := strings.TrimLeft(text, ">~"); plain != text {
		indent := &excelize.Alignment{Horizontal: "left", Indent: strings.Count(text, ">")}
		style, err := book.NewStyle(&excelize.Style{Alignment: indent, Font: &excelize.Font{Strike: text[0] == '~'}})
		if err != nil {
			return err
		}
		if err := book.SetCellStyle(sheet, at, at, style); err != nil {
			return err
		}
		text = plain
	}
	if number, err := strconv.ParseFloat(text, 64); err == nil {
		return book.SetCellValue(sheet, at, number)
	}
	if day, err := time.Parse("date:2006-1-2", text); err == nil {
		return book.SetCellValue(sheet, at, day)
	}
	if formula, found := strings.CutPrefix(text, "="); found {
		return book.SetCellFormula(sheet, at, formula)
	}
	return book.SetCellStr(sheet, at, strings.TrimPrefix(text, "'"))
}
