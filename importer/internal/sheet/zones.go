package sheet

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/table"
	"github.com/zonegraph/zonegraph/model"
)

func readZones(rows []row) (zones []draft.ListedZone) {
	// above is the last row that named a breakdown, or else the first.
	var above row
	for _, r := range rows {
		id := r.text(table.Zone)
		if id == "" {
			r.report(model.Error, "table.zone", "The row names no zone, and is left out.")
			continue
		}
		if r.text(table.Breakdown) != "" || above.Table == nil {
			above = r
		} else if above.text(table.Breakdown) != "" {
			r.report(model.Warning, "table.breakdown",
				"Zone %s names no breakdown, so it is put in that of the rows above, %s.", id, above.text(table.Breakdown))
		}
		limits, err := r.limits()
		if err != nil {
			r.report(model.Error, "table.limits", "Zone %s has no shape: %s.", id, err)
		}
		zones = append(zones, draft.ListedZone{
			Source:     r.source(),
			ID:         id,
			Name:       r.text(table.Name),
			Parent:     r.text(table.Parent),
			Breakdown:  above.text(table.Breakdown),
			Version:    cmp.Or(r.text(table.Version), above.text(table.Version)),
			Properties: r.properties(),
			Limits:     limits,
			Shape:      r.text(table.Shape),
		})
	}
	return zones
}

// limits gives none if any cannot be read.
func (r row) limits() (limits [6]*draft.Limit, err error) {
	for i, field := range table.Limits {
		cell := r.Cell(r.Index(field))
		if cell.Text == "" || cell.Text == "-" {
			continue
		}
		limits[i], err = r.limit(cell, r.Columns[r.Index(field)])
		if err != nil {
			return [6]*draft.Limit{}, err
		}
	}
	return limits, nil
}

// limit reads a length, or a frame and an offset in millimetres such as FR35+200.
func (r row) limit(cell table.Cell, column table.Column) (*draft.Limit, error) {
	text, inFrames := cutFramePrefix(cell.Text)
	if !inFrames && !column.InFrames {
		mm, err := r.length(cell, column)
		return &draft.Limit{Typed: cell.Text, MM: mm}, err
	}
	notAFrame := fmt.Errorf("%q under %q is not a frame such as FR35 or FR35+200", cell.Text, column.Title)
	if isFrameName(text) {
		return &draft.Limit{Typed: cell.Text, Frame: &draft.FrameName{Name: strings.ToUpper(text)}}, nil
	}
	frame, ok := r.Table.Number(table.Cell{Text: text})
	if !ok {
		return nil, notAFrame
	}
	limit := &draft.Limit{Typed: cell.Text, Frame: &draft.FrameName{Number: frame.Value}}
	offset := strings.ReplaceAll(frame.Rest, " ", "")
	if offset == "" {
		return limit, nil
	}
	mm, err := r.length(table.Cell{Text: offset}, table.Column{Title: column.Title, Unit: "mm"})
	if err != nil || offset[0] != '+' && offset[0] != '-' {
		return nil, notAFrame
	}
	limit.MM = mm
	return limit, nil
}
