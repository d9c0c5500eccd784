package graph

import (
	"context"
	"encoding/json"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/model"
)

// putSheets keeps both lists as JSON, since a property cannot hold maps.
func putSheets(p props, m *model.Model) {
	if len(m.Sheets) > 0 {
		p["sheets_json"] = asJSON(m.Sheets)
	}
	if len(m.Columns) > 0 {
		p["columns_json"] = asJSON(m.Columns)
	}
}

func asJSON[T model.SheetReading | model.ColumnChoice | model.Extent](list []T) string {
	text, _ := json.Marshal(list) // texts and finite numbers never fail
	return string(text)
}

func fromJSON[T model.SheetReading | model.ColumnChoice | model.Extent](text string, list *[]T) error {
	if text == "" {
		return nil
	}
	return json.Unmarshal([]byte(text), list)
}

// Columns has what people chose for the columns of its tables. The next import of the model starts from them.
func (r *Revision) Columns() []model.ColumnChoice { return r.columns }

// Sheets says how its tables were read. It is nil if it has none, or was stored before readings were kept.
func (r *Revision) Sheets(ctx context.Context) (sheets []model.SheetReading, err error) {
	type stored struct {
		Text string `json:"text"`
	}
	rows, err := read[stored](ctx, r.store, "MATCH (r:Revision {id: $rev}) RETURN r.sheets_json AS text", cypher.Params{"rev": r.ID})
	if err != nil || len(rows) == 0 {
		return nil, err
	}
	err = fromJSON(rows[0].Text, &sheets)
	return sheets, err
}

func (l *loader) loadSheets(ctx context.Context) (err error) {
	l.Sheets, err = l.revision.Sheets(ctx)
	return err
}
