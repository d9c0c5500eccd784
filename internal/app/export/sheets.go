package export

import (
	"io"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/app/tabular"
	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/internal/exported"
	"github.com/zonegraph/zonegraph/model"
)

// sheetWriter writes what the tables of a model said, so that its sheets can take their place beside the same CAD files.
type sheetWriter struct {
	// Model is the tree's head.
	*model.Model
	tree     tree.Tree
	isListed listedIn
	// isFlat is set if there is no sheet of parts, so that each occurrence has the properties of its part too.
	isFlat bool
	// tables has the names of the sheets that were read. It is empty for a revision that did not keep them.
	tables map[string]bool
	// notes say what the workbook cannot bring back.
	notes map[string]bool
}

func newSheetWriter(t tree.Tree) *sheetWriter {
	w := &sheetWriter{Model: t.Head(), tree: t, tables: map[string]bool{}, notes: map[string]bool{}}
	for _, s := range w.Sheets {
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

// write goes by a file's extension. A CSV file is the items alone.
func (w *sheetWriter) write(out io.Writer, name string) error {
	w.isFlat = strings.EqualFold(path.Ext(name), ".csv")
	items, more := w.itemSheets()
	if w.isFlat {
		return tabular.StreamCSVFile(out, items)
	}
	// A workbook always has the items and the zones, and the other sheets if they have rows.
	sheets := []tabular.Stream{items, w.zoneSheet().Stream()}
	for _, s := range []*tabular.Stream{
		ifAny(w.frameSheet()), ifAny(w.partSheet()), more, w.weightSheet(), ifAny(w.noteSheet()), ifAny(editSheet(w.Model)),
	} {
		if s != nil {
			sheets = append(sheets, *s)
		}
	}
	return tabular.StreamWorkbook(out, sheets...)
}

func ifAny(sheet tabular.Sheet) *tabular.Stream {
	if len(sheet.Rows) == 0 {
		return nil
	}
	return new(sheet.Stream())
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

// weightSheet makes again the items that rows with positions became. It is nil if there are none.
func (w *sheetWriter) weightSheet() *tabular.Stream {
	var weights []int32
	for i := range w.tree.Len() {
		if w.tree.Parent(i) != model.NoParent && w.tables[w.tree.Part(i).File] {
			weights = append(weights, i)
		}
	}
	if weights == nil {
		return nil
	}
	header := []string{exported.NewTag, exported.NewPart, "name", exported.Assembly, exported.Quantity, "x [mm]", "y [mm]", "z [mm]"}
	return &tabular.Stream{Name: exported.WeightsSheet, Header: header, Each: func(add func([]tabular.Cell) error) error {
		for _, i := range weights {
			if err := add(w.weightRow(i)); err != nil {
				return err
			}
		}
		return w.tree.Err()
	}}
}

func (w *sheetWriter) weightRow(i int32) []tabular.Cell {
	o := w.tree.At(i)
	row := tabular.Texts(o.Part.ID, "", o.Part.Name, o.Usage.Parent.ID)
	if o.Tag() == "" {
		row[0], row[1] = row[1], row[0]
	}
	row = append(row, tabular.Num(o.Quantity))
	// Without geometry it has no shape, and only its centre shows that it has a position.
	hasCentre := slices.ContainsFunc(o.Part.Properties, func(p model.Property) bool { return p.Name == "centre of gravity" })
	if o.Part.Shape != nil || hasCentre {
		point := w.tree.World(i).Origin
		row = append(row, tabular.Num(point[0]), tabular.Num(point[1]), tabular.Num(point[2]))
	}
	return row
}

func (w *sheetWriter) noteSheet() tabular.Sheet {
	sheet := tabular.Sheet{Name: exported.NotesSheet, Header: []string{"note"}}
	for _, note := range slices.Sorted(maps.Keys(w.notes)) {
		sheet.Rows = append(sheet.Rows, tabular.Texts(note))
	}
	return sheet
}
