package table

import (
	"bytes"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/zonegraph/zonegraph/model"
)

func readWorkbook(name string, data []byte, options Options, _ *model.Findings) (sheets []sheet, err error) {
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: options.MaxUnpacked, UnzipXMLSizeLimit: options.MaxUnpacked})
	if err != nil {
		return nil, fmt.Errorf("%s: the workbook cannot be read: %w", name, err)
	}
	defer book.Close()
	for _, title := range book.GetSheetList() {
		rows, err := readSheet(book, title)
		if err != nil {
			return nil, fmt.Errorf("%s, sheet %s: %w", name, title, err)
		}
		sheets = append(sheets, sheet{name: name + "[" + title + "]", rows: rows})
	}
	return sheets, nil
}

// readSheet takes text as the sheet shows it, so that an id formatted 007 stays so, and numbers as it stores them.
func readSheet(book *excelize.File, title string) ([]Row, error) {
	shown, err := book.GetRows(title)
	if err != nil {
		return nil, err
	}
	stored, err := book.GetRows(title, excelize.Options{RawCellValue: true})
	if err != nil {
		return nil, err
	}
	rows := make([]Row, min(len(shown), len(stored)))
	for y := range rows {
		rows[y] = Row{Number: y + 1, Cells: make([]Cell, len(shown[y]))}
		for x, text := range shown[y][:min(len(shown[y]), len(stored[y]))] {
			cell := &rows[y].Cells[x]
			cell.Text = clean(text)
			number, err := strconv.ParseFloat(stored[y][x], 64)
			if err != nil || math.IsInf(number, 0) || math.IsNaN(number) || isText(book, title, x, y) {
				continue
			}
			if cell.number = &number; strings.Contains(text, "E+") {
				cell.Text = strconv.FormatFloat(number, 'f', -1, 64)
			}
		}
	}
	if err := spreadMerged(book, title, rows); err != nil {
		return nil, err
	}
	kept := rows[:0]
	for _, row := range rows {
		if !row.blank() {
			kept = append(kept, row)
		}
	}
	return kept, nil
}

func isText(book *excelize.File, title string, x, y int) bool {
	address, _ := excelize.CoordinatesToCellName(x+1, y+1)
	kind, _ := book.GetCellType(title, address)
	return kind == excelize.CellTypeSharedString || kind == excelize.CellTypeInlineString
}

// spreadMerged repeats a cell that is merged down over several rows, as a deck's name beside its rooms.
func spreadMerged(book *excelize.File, title string, rows []Row) error {
	merged, err := book.GetMergeCells(title, true)
	for _, area := range merged {
		x, top, errStart := excelize.CellNameToCoordinates(area.GetStartAxis())
		_, bottom, errEnd := excelize.CellNameToCoordinates(area.GetEndAxis())
		for y := top; errStart == nil && errEnd == nil && y < min(bottom, len(rows)); y++ {
			if rows[y].blank() {
				continue
			}
			for len(rows[y].Cells) < x {
				rows[y].Cells = append(rows[y].Cells, Cell{})
			}
			rows[y].Cells[x-1] = rows[top-1].Cell(x - 1)
		}
	}
	return err
}
