package sheet

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/grid"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/table"
	"github.com/zonegraph/zonegraph/internal/exported"
	"github.com/zonegraph/zonegraph/model"
)

// isOwnSheet reports whether an export wrote a sheet of the book. The choices that a model keeps were made for other sheets than these.
func (b *book) isOwnSheet(s *grid.Sheet) bool {
	titles := []string{
		"", exported.ItemsSheet, exported.ZonesSheet, exported.FramesSheet, exported.PartsSheet, exported.MoreSheet, exported.WeightsSheet,
		exported.EditsSheet,
	}
	isMark := func(cell grid.Cell) bool { return cell.Text == exported.FoundZone }
	return slices.Contains(titles, strings.TrimRight(s.Title, " 0123456789")) && slices.ContainsFunc(b.sheets, func(s *grid.Sheet) bool {
		return len(s.Rows) > 0 && slices.ContainsFunc(s.Rows[0].Cells, isMark)
	})
}

// exportedList tells, in the rows of one of our exports, what people stated from what was only found.
type exportedList struct {
	rows
	columns map[string]*table.Column
	// restated has the breakdowns in which a row states a zone for an item; that is "" for a row that names none.
	restated map[itemInBreakdown]bool
}

type itemInBreakdown struct{ item, breakdown string }

// newExportedList gives nil for any other table.
func newExportedList(r rows) *exportedList {
	if !r.Exported {
		return nil
	}
	e := &exportedList{rows: r, columns: map[string]*table.Column{}, restated: map[itemInBreakdown]bool{}}
	for _, c := range slices.Backward(r.Columns) {
		e.columns[c.Header] = c
	}
	for _, row := range r.Rows {
		if r.Text(row, table.Zone) == "" || e.isAsFound(row) {
			continue
		}
		for breakdown := range strings.SplitSeq(e.text(row, exported.Breakdowns), ", ") {
			e.restated[itemInBreakdown{r.Text(row, table.Item), breakdown}] = true
		}
	}
	return e
}

func (e *exportedList) cell(row table.Row, header string) grid.Cell {
	if c := e.columns[header]; c != nil {
		return row.Cell(c.Index)
	}
	return grid.Cell{}
}

func (e *exportedList) text(row table.Row, header string) string { return e.cell(row, header).Text }

func (e *exportedList) isAsFound(row table.Row) bool {
	basis := e.text(row, exported.Basis)
	if e.columns[exported.FoundZone] == nil {
		return basis == model.ByGeometry.String() || basis == model.Inherited.String()
	}
	zone, found := e.Text(row, table.Zone), e.text(row, exported.FoundZone)
	if e.columns[exported.Basis] == nil {
		return strings.HasPrefix(found, zone+" (")
	}
	return found == exported.ZoneAsFound(zone, basis)
}

// wouldBeOverruled is true of a zone that a CAD file states, if another row states one in the same breakdown, and so takes its place.
func (e *exportedList) wouldBeOverruled(row table.Row) bool {
	item := e.Text(row, table.Item)
	breakdowns := append(strings.Split(e.text(row, exported.Breakdowns), ", "), "")
	return e.text(row, exported.Basis) == model.Stated.String() &&
		slices.ContainsFunc(breakdowns, func(breakdown string) bool { return e.restated[itemInBreakdown{item, breakdown}] })
}

// sift takes out of a row's statement what was found and has not been edited. It gives the zone and the systems that are left.
func (e *exportedList) sift(row table.Row, s *draft.Statement, zone, systems string) (statedZone, statedSystems string) {
	s.Exported = &draft.ExportedRow{
		Part:   e.text(row, exported.Part),
		Tag:    e.text(row, exported.Tag),
		HasTag: e.columns[exported.Tag] != nil,
		Path:   e.text(row, exported.Path),
		Origin: e.text(row, exported.Origin),
	}
	s.Selector = cmp.Or(s.Selector, s.Exported.Tag, s.Exported.Part)
	e.siftMass(row, s)
	foundZone, foundSystems := e.text(row, exported.FoundZone), e.text(row, exported.FoundSystem)
	if zone == "" && foundZone != "" || systems == "" && foundSystems != "" {
		e.report(row, model.Warning, "table.idle",
			"A blank cell does not take %s out of a zone or a system that geometry, its assembly or a CAD file gives it. Name another.",
			cmp.Or(s.Exported.Tag, s.Exported.Part, s.Selector))
	}
	if systems == strings.ReplaceAll(foundSystems, exported.Listed, "") {
		systems = listedAmong(foundSystems)
	}
	if zone == "" || !e.isAsFound(row) || e.wouldBeOverruled(row) {
		return zone, systems
	}
	s.Exported.FoundIn = zone
	s.Exported.ByGeometry = e.text(row, exported.Basis) == model.ByGeometry.String()
	s.Exported.Unmarked = e.columns[exported.FoundZone] == nil
	s.Exported.ZoneName = e.text(row, exported.ZoneName)
	return "", systems
}

func listedAmong(foundSystems string) string {
	var listed []string
	for marked := range strings.SplitSeq(foundSystems, "; ") {
		if system, isListed := strings.CutSuffix(marked, exported.Listed); isListed {
			listed = append(listed, system)
		}
	}
	return strings.Join(listed, ";")
}

// siftMass lets a mass that was typed over outrank the properties that gave the old one, which the workbook still holds.
func (e *exportedList) siftMass(row table.Row, s *draft.Statement) {
	found, wasFound := e.Notation.Number(e.cell(row, exported.FoundMass))
	c := e.columns[exported.MassEach]
	if !wasFound || c == nil || !c.IsProperty() || row.Cell(c.Index).Text == "" {
		return
	}
	// The properties are in the order of their cells.
	at := 0
	for _, cell := range row.Cells {
		if cell.Column < c.Index && cell.Text != "" && e.ColumnOf(cell).IsProperty() {
			at++
		}
	}
	mass := &s.Properties[at]
	mass.Origin = model.FromEdit
	// A spreadsheet may save fewer digits than it read.
	if mass.Number != nil && mass.Unit == c.Unit && math.Abs(*mass.Number-found.Value) <= 1e-9*found.Value {
		s.Properties = slices.Delete(s.Properties, at, at+1)
	}
}

// describe completes the weight of an item that an export lists.
func (e *exportedList) describe(row table.Row, w *draft.Weight) {
	w.List = cmp.Or(e.text(row, exported.Assembly), w.List)
	w.Tagged = e.text(row, exported.NewPart) == ""
}
