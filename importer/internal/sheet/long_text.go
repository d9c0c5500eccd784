package sheet

import (
	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/grid"
	"github.com/zonegraph/zonegraph/model"
)

// countText bounds the text of long cells, which a small workbook can merge, repeat or share over any number of rows.
func countText(allowance *draft.Allowance, sheets []*grid.Sheet) error {
	for _, s := range sheets {
		for _, row := range s.Rows {
			if !permitsText(allowance, row, s) {
				return allowance.Err()
			}
		}
	}
	return nil
}

func permitsText(allowance *draft.Allowance, row grid.Row, s *grid.Sheet) bool {
	at := model.Source{File: s.Name(), Line: row.Number}
	for _, cell := range row.Cells {
		if !allowance.Permits(len(cell.Text)/10, at) {
			return false
		}
	}
	return true
}
