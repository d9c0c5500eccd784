package sheet

import (
	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/table"
)

func readItems(rows []row) (statements []draft.Statement) {
	for _, r := range rows {
		statements = append(statements, draft.Statement{
			Source:     r.source(),
			Selector:   r.selector(),
			Zone:       r.text(table.Zone),
			System:     r.text(table.System),
			Properties: r.properties(),
		})
	}
	return statements
}

// selector takes the surest of the columns that name an item and are filled in.
func (r row) selector() (typed string) {
	rank := 0
	for i, column := range r.Columns {
		text := r.Cell(i).Text
		if column.Field == table.Item && text != "" && (typed == "" || column.Rank < rank) {
			typed = text
			rank = column.Rank
		}
	}
	return typed
}
