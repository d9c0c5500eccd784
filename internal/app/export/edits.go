package export

import (
	"slices"
	"strings"
	"time"

	"github.com/zonegraph/zonegraph/internal/app/tabular"
	"github.com/zonegraph/zonegraph/internal/exported"
	"github.com/zonegraph/zonegraph/model"
)

// editSheet has a row for each item of each published edit.
// The importer knows it by its first three headers, and leaves it out.
func editSheet(m *model.Model) tabular.Sheet {
	sheet := tabular.Sheet{Name: exported.EditsSheet, Header: []string{
		"edit", "action", "author", "time", "reason", "revision", "undone by", "what it does",
		"breakdown", "zone", "name", "parent", "system", "limits", "item", "item key",
	}}
	undoneBy := model.UndoneBy(m.Edits)
	for _, e := range m.Edits {
		undone := tabular.Cell{}
		if by := undoneBy[e.Number]; by != 0 {
			undone = tabular.Num(float64(by))
		}
		cells := slices.Concat(
			[]tabular.Cell{tabular.Num(float64(e.Number))},
			tabular.Texts(string(e.Action), e.Author, e.Time.Format(time.RFC3339), e.Reason),
			[]tabular.Cell{tabular.Num(float64(e.Revision)), undone},
			tabular.Texts(e.String(), e.Breakdown, e.Zone, e.Name, e.Parent, e.System, strings.Join(e.Limits, "; ")))
		items := e.Items
		if len(items) == 0 {
			items = []model.EditedItem{{}}
		}
		for _, item := range items {
			sheet.Rows = append(sheet.Rows, slices.Concat(cells, tabular.Texts(item.Label, item.Key)))
		}
	}
	return sheet
}
