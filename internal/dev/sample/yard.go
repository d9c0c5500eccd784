package sample

import (
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/zonegraph/zonegraph/internal/app/export"
	"github.com/zonegraph/zonegraph/model"
)

// YardFile is one of the files in which a yard would have the ferry.
type YardFile struct {
	// Path has slashes.
	Path  string
	Write func(out io.Writer, occurrences int) error
}

// YardFiles are a CAD file that knows no zones and no systems, a workbook that does, and the CAD file a month later.
func YardFiles() []YardFile {
	return []YardFile{{"ferry.stp", writeFirstExport}, {"ferry.xlsx", writeWorkbook}, {"later/ferry.stp", writeLaterExport}}
}

func writeFirstExport(out io.Writer, occurrences int) error {
	return newFerry(occurrences).writeCAD(out, firstWritten)
}

func writeLaterExport(out io.Writer, occurrences int) error {
	f := newFerry(occurrences)
	f.revise()
	return f.writeCAD(out, firstWritten.AddDate(0, 1, 0))
}

// writeCAD keeps only the parts, and adds the hull form that is to cut the compartments.
func (f *ferry) writeCAD(out io.Writer, written time.Time) error {
	form := f.part("HULL-FORM", "Moulded hull form", 0, f.hullForm)
	f.use(f.ship, form, "", model.NoMove())
	for _, unit := range f.units {
		unit.Properties = nil
		if unit.isBoughtIn() {
			forgetMasses(unit.Child)
		}
	}
	parts := slices.DeleteFunc(f.Definitions, func(d *model.Definition) bool { return d.Role != model.RolePart })
	f.Model = model.Model{Definitions: parts}
	f.Writer = export.NewWriter(out, "ferry.stp", description, written)
	return f.finish(f.writeModel())
}

// isBoughtIn says that the unit comes whole, so that its mass is in the equipment list and not in the CAD file.
func (e equipment) isBoughtIn() bool { return e.room != "" }

func isMass(property model.Property) bool { return property.Name == "mass" }

func forgetMasses(d *model.Definition) {
	d.Properties = slices.DeleteFunc(d.Properties, isMass)
	for _, usage := range d.Uses {
		forgetMasses(usage.Child)
	}
}

// revise makes a month's changes. Like an exporter, it also numbers the usages afresh.
func (f *ferry) revise() {
	for _, unit := range f.units {
		if unit.Tag == "CP-2" {
			*unit.Placement = f.roomOf["1-75-P"].floor(0.8, 0.5)
		}
	}
	dropped := f.sensors[len(f.sensors)-1]
	f.Definitions = slices.DeleteFunc(f.Definitions, func(d *model.Definition) bool { return d == dropped })
	for _, d := range f.Definitions {
		if d.ID == "MAST" {
			f.shapes[d] = f.mast(7000)
			*d.Properties[0].Number = 1020
		}
		d.Uses = slices.DeleteFunc(d.Uses, func(u *model.Usage) bool { return u.Child == dropped })
		slices.Reverse(d.Uses)
		for i, usage := range d.Uses {
			usage.ID = fmt.Sprint(i + 1)
		}
	}
}
