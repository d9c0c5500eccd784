package table

import "github.com/zonegraph/zonegraph/importer/internal/sheet/grid"

// recordsEdits knows the sheet on which an export lists a model's edits. Its rows name zones and items, but some are undone.
func recordsEdits(s *grid.Sheet) bool {
	if len(s.Rows) == 0 {
		return false
	}
	first := s.Rows[0]
	return first.Cell(0).Text == "edit" && first.Cell(1).Text == "action" && first.Cell(2).Text == "author"
}
