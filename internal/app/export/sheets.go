package export

import (
	"maps"
	"slices"

	"github.com/zonegraph/zonegraph/internal/app/tabular"
	"github.com/zonegraph/zonegraph/internal/exported"
	"github.com/zonegraph/zonegraph/model"
)

// sheetWriter writes what the tables of a model said, so that its sheets can take their place beside the same CAD files.
type sheetWriter struct {
	*model.Model
	// tables has the names of the sheets that were read. It is empty for a revision that did not keep them.
	tables map[string]bool
	// notes say what the workbook cannot bring back.
	notes map[string]bool
}

func newSheetWriter(m *model.Model) *sheetWriter {
	w := &sheetWriter{Model: m, tables: map[string]bool{}, notes: map[string]bool{}}
	for _, s := range m.Sheets {
		w.tables[s.Name] = true
	}
	return w
}

// isFromTable falls back on the number of the record, which only a row lacks.
func (w *sheetWriter) isFromTable(at model.Source) bool {
	if len(w.tables) == 0 {
		return at.StepID == 0 && at.Line > 0
	}
	return w.tables[at.File]
}

// flatSheet is the items alone. With no sheet of parts, each occurrence has the properties of its part too.
func flatSheet(m *model.Model) tabular.Sheet {
	items, _ := newSheetWriter(m).itemSheets(true)
	for i, row := range items.Rows {
		items.Rows[i] = append(row, make([]tabular.Cell, len(items.Header)-len(row))...)
	}
	return items
}

// workbook always has the items and the zones, and the other sheets if they have rows.
func workbook(m *model.Model) []tabular.Sheet {
	w := newSheetWriter(m)
	items, more := w.itemSheets(false)
	zones := w.zoneSheet()
	others := []tabular.Sheet{w.frameSheet(), w.partSheet(), more, w.weightSheet(), w.noteSheet(), editSheet(m)}
	return append([]tabular.Sheet{items, zones}, slices.DeleteFunc(others, func(s tabular.Sheet) bool { return len(s.Rows) == 0 })...)
}

func (w *sheetWriter) frameSheet() tabular.Sheet {
	sheet := tabular.Sheet{Name: exported.FramesSheet, Header: []string{"frame", "position [mm]"}}
	for _, frame := range w.Frames {
		id := tabular.Num(frame.Number)
		if frame.Name != "" {
			id = tabular.Text(frame.Name)
		}
		sheet.Rows = append(sheet.Rows, []tabular.Cell{id, tabular.Num(frame.X)})
	}
	return sheet
}

// partSheet has what tables say of all the occurrences of a part.
func (w *sheetWriter) partSheet() tabular.Sheet {
	sheet := newPropertySheet(exported.PartsSheet, exported.Item)
	for _, d := range w.Definitions {
		if d.Role != model.RolePart {
			continue
		}
		for _, properties := range inRows(w.stated(d.Properties)) {
			sheet.add(tabular.Texts(d.Key), properties)
		}
	}
	return sheet.Sheet
}

// weightSheet makes again the items that rows with positions became.
func (w *sheetWriter) weightSheet() tabular.Sheet {
	header := []string{exported.NewTag, exported.NewPart, "name", exported.Assembly, exported.Quantity, "x [mm]", "y [mm]", "z [mm]"}
	sheet := tabular.Sheet{Name: exported.WeightsSheet, Header: header}
	for i := range w.Occurrences {
		o := &w.Occurrences[i]
		if o.Usage == nil || !w.tables[o.Part.File] {
			continue
		}
		row := tabular.Texts(o.Part.ID, "", o.Part.Name, o.Usage.Parent.ID)
		if o.Tag() == "" {
			row[0], row[1] = row[1], row[0]
		}
		row = append(row, tabular.Num(o.Quantity))
		// Without geometry it has no shape, and only its centre shows that it has a position.
		hasCentre := slices.ContainsFunc(o.Part.Properties, func(p model.Property) bool { return p.Name == "centre of gravity" })
		if o.Part.Shape != nil || hasCentre {
			point := w.World(int32(i)).Origin
			row = append(row, tabular.Num(point[0]), tabular.Num(point[1]), tabular.Num(point[2]))
		}
		sheet.Rows = append(sheet.Rows, row)
	}
	return sheet
}

func (w *sheetWriter) noteSheet() tabular.Sheet {
	sheet := tabular.Sheet{Name: exported.NotesSheet, Header: []string{"note"}}
	for _, note := range slices.Sorted(maps.Keys(w.notes)) {
		sheet.Rows = append(sheet.Rows, tabular.Texts(note))
	}
	return sheet
}
