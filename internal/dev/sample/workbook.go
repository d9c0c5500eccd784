package sample

import (
	"fmt"
	"io"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/internal/app/tabular"
	"github.com/zonegraph/zonegraph/model"
)

// listedRooms has what the equipment list says in place of the truth: a mistake for the guide to correct, and two blanks.
var listedRooms = map[string]string{"SG-2": "2-0-P", "CP-1": "", "CP-2": ""}

func writeWorkbook(out io.Writer, occurrences int) error {
	f := newFerry(occurrences)
	return tabular.WriteWorkbook(out, f.compartmentList(), f.fireZoneList(), frameList(), f.equipmentList())
}

func metres(mm float64) tabular.Cell { return tabular.Num(mm / 1000) }

func frames(from, to int) []tabular.Cell {
	return []tabular.Cell{tabular.Num(float64(from)), tabular.Num(float64(to))}
}

func (f *ferry) compartmentList() tabular.Sheet {
	sheet := tabular.Sheet{Name: "Compartments", Header: []string{
		"Breakdown", "Deck", "Compartment", "Name", "From frame", "To frame", "Stbd side [m]", "Port side [m]", "Bottom [m]", "Top [m]",
	}}
	for _, r := range f.rooms {
		low, high := r.limits.Min, r.limits.Max
		sheet.Rows = append(sheet.Rows, slices.Concat(
			tabular.Texts("Compartments", fmt.Sprint("Deck ", r.deck), r.zone.ID, r.zone.Name),
			frames(bulkheads[r.section], bulkheads[r.section+1]),
			[]tabular.Cell{metres(low[1]), metres(high[1]), metres(low[2]), metres(high[2])}))
	}
	return sheet
}

func (f *ferry) fireZoneList() tabular.Sheet {
	sheet := tabular.Sheet{Name: "Fire zones", Header: []string{"Breakdown", "Fire zone", "Compartment"}}
	for _, r := range f.rooms {
		sheet.Rows = append(sheet.Rows, tabular.Texts("Fire zones", fireZone(r, 75)[0][0], r.zone.ID))
	}
	return sheet
}

func frameList() tabular.Sheet {
	sheet := tabular.Sheet{Name: "Frames", Header: []string{"From frame", "To frame", "Spacing [mm]"}}
	for i, to := range frameTable[1:] {
		from := frameTable[i]
		spacing := (to.X - from.X) / float64(to.Number-from.Number)
		sheet.Rows = append(sheet.Rows, append(frames(int(from.Number), int(to.Number)), tabular.Num(spacing)))
	}
	return sheet
}

func (f *ferry) equipmentList() tabular.Sheet {
	sheet := tabular.Sheet{Name: "Equipment", Header: []string{"Tag", "Compartment", "System", "Redundancy group", "Weight [kg]"}}
	for _, unit := range f.units {
		room, differs := listedRooms[unit.Tag]
		if !differs {
			room = unit.room
		}
		row := tabular.Texts(unit.Tag, room, unit.system, unit.redundancyGroup())
		if unit.isBoughtIn() {
			row = append(row, tabular.Num(math.Round(massOf(unit.Child))))
		}
		sheet.Rows = append(sheet.Rows, row)
	}
	// Pipe runs have no tags, so they go by their part's id.
	sheet.Rows = append(sheet.Rows, tabular.Texts("FM", "", "Fire main"), tabular.Texts("BM", "", "Bilge"))
	return sheet
}

func (e equipment) redundancyGroup() string {
	for _, property := range e.Properties {
		if property.Name == "redundancy group" {
			return property.Text
		}
	}
	return ""
}

func massOf(d *model.Definition) (kg float64) {
	if i := slices.IndexFunc(d.Properties, isMass); i >= 0 {
		return *d.Properties[i].Number
	}
	for _, usage := range d.Uses {
		kg += usage.Quantity * massOf(usage.Child)
	}
	return kg
}
