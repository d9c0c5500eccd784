package export

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/zonegraph/zonegraph/internal/app/tabular"
	"github.com/zonegraph/zonegraph/internal/exported"
	"github.com/zonegraph/zonegraph/model"
)

var zoneHeader = []string{
	"breakdown", "version", "zone", "name", "parent",
	"x min [mm]", "x max [mm]", "y min [mm]", "y max [mm]", "z min [mm]", "z max [mm]", "shape",
}

// zoneSheet lists each zone in each version of each breakdown: once for each parent, or for each box if those are more.
// Its properties stand in its first rows.
func (w *sheetWriter) zoneSheet() tabular.Sheet {
	sheet := newPropertySheet(exported.ZonesSheet, zoneHeader...)
	zonal := slices.DeleteFunc(slices.Clone(w.Breakdowns), func(b *model.Breakdown) bool { return b.Kind != model.KindZone })
	keepsExtents := slices.ContainsFunc(zonal, func(b *model.Breakdown) bool {
		return slices.ContainsFunc(b.Members, func(member model.Member) bool { return member.Extents != nil })
	})
	described := map[*model.Definition]bool{}
	for _, b := range zonal {
		for _, member := range b.Members {
			var propertyRows [][]model.Property
			if !described[member.Element] {
				described[member.Element] = true
				propertyRows = inRows(w.stated(member.Element.Properties))
			}
			extents := member.Extents
			if !keepsExtents {
				extents = w.storedBox(member)
			}
			for n := range max(1, len(member.Parents), len(extents), len(propertyRows)) {
				sheet.add(append(zoneRow(b, member, n), w.extentCells(nth(extents, n))...), nth(propertyRows, n))
			}
		}
	}
	return sheet.Sheet
}

// zoneRow repeats the last parent in any further rows.
func zoneRow(b *model.Breakdown, member model.Member, n int) []tabular.Cell {
	id, version, parent := exported.NoBreakdown, "", ""
	if b.Definition != nil {
		id = b.Definition.ID
		version = b.Definition.Version.ID
	}
	if len(member.Parents) > 0 {
		parent = b.Members[member.Parents[min(n, len(member.Parents)-1)]].Element.ID
	}
	return tabular.Texts(id, version, member.Element.ID, member.Element.Name, parent)
}

// storedBox is for a revision that kept only the box that a row's limits gave.
func (w *sheetWriter) storedBox(member model.Member) []model.Extent {
	if member.Shape == nil || !member.Shape.Bounds.Known || !w.isFromTable(member.Shape.Source) {
		return nil
	}
	w.notes["An earlier release stored this revision, and kept one box in millimetres for each zone with limits. "+
		"Limits that were frames are lengths here, and all versions of a breakdown have the same. "+
		"Import the tables again to export them as they were written."] = true
	var extent model.Extent
	for i, mm := range member.Shape.Bounds.Numbers() {
		extent.Limits[i] = &model.Limit{MM: mm}
	}
	return []model.Extent{extent}
}

func (w *sheetWriter) extentCells(extent model.Extent) (cells []tabular.Cell) {
	if extent.SolidOf != "" {
		const note = "The zones that are solids under %s have no shape here. Import this workbook with --zones-from %[1]q."
		w.notes[fmt.Sprintf(note, extent.SolidOf)] = true
	}
	for axis := range 3 {
		cells = append(cells, limitCell(extent.Limits[axis]), limitCell(extent.Limits[axis+3]))
	}
	return append(cells, tabular.Text(extent.Shape))
}

func limitCell(limit *model.Limit) tabular.Cell {
	switch {
	case limit == nil:
		return tabular.Cell{}
	case limit.Frame == "":
		return tabular.Num(limit.MM)
	}
	text := "FR" + limit.Frame
	if _, err := strconv.ParseFloat(limit.Frame, 64); err != nil {
		text = "FR " + limit.Frame
	}
	if limit.MM > 0 {
		text += "+"
	}
	if limit.MM != 0 {
		// Four decimals, unlike three, cannot be taken for a group of thousands.
		text += strings.TrimSuffix(strconv.FormatFloat(limit.MM, 'f', 4, 64), ".0000") + " mm"
	}
	return tabular.Text(text)
}
