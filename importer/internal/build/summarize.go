package build

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/text/natural"
	"github.com/zonegraph/zonegraph/model"
)

// tidy orders properties and drops those that two files both state. Of those it keeps the one that ranks highest.
func tidy(properties []model.Property) []model.Property {
	order := func(a, b model.Property) int {
		return cmp.Or(
			natural.Compare(a.Group, b.Group),
			natural.Compare(a.Name, b.Name),
			natural.Compare(a.Text, b.Text),
			strings.Compare(a.Unit, b.Unit),
		)
	}
	slices.SortStableFunc(properties, func(a, b model.Property) int { return cmp.Or(order(a, b), derive.CompareRanks(&a, &b)) })
	return slices.CompactFunc(properties, func(a, b model.Property) bool { return order(a, b) == 0 })
}

// rankAsStatement lets what a person states outrank the CAD files. One that is marked as an edit stays so.
func rankAsStatement(properties []model.Property, sequence int) {
	for i := range properties {
		properties[i].Origin = max(properties[i].Origin, model.FromTable)
		properties[i].Sequence = int32(sequence)
	}
}

// summarize picks masses, densities and materials out of the properties. Kilograms has the size of the units that files define.
func summarize(m *model.Model, kilograms map[string]float64) {
	reader := derive.NewReader(kilograms, &m.Findings)
	// A zone's "weight" or "density" is that of its contents, and bears on no total.
	unheard := derive.NewReader(kilograms, &model.Findings{})
	for _, d := range m.Definitions {
		d.Properties = tidy(d.Properties)
		slices.SortFunc(d.MadeFrom, draft.CompareDefinitions)
		d.MadeFrom = slices.Compact(d.MadeFrom)
		if d.Role == model.RolePart {
			summarizeDefinition(d, reader)
		} else {
			summarizeDefinition(d, unheard)
		}
	}
	for _, d := range m.Definitions {
		takeFromStock(d)
		for _, u := range d.Uses {
			if len(u.Properties) > 0 {
				summarizeUsage(u, reader)
			}
		}
	}
	for i := range m.Occurrences {
		o := &m.Occurrences[i]
		if o.Extra != nil && len(o.Extra.Properties) > 0 {
			summarizePath(o, reader)
		}
	}
}

func summarizeDefinition(d *model.Definition, reader *derive.Reader) {
	stated := reader.Read(d, "", d.Properties)
	d.MassKg = cmp.Or(stated.MassKg, d.MassKg)
	d.DensityKgM3 = cmp.Or(stated.DensityKgM3, d.DensityKgM3)
	d.Material = cmp.Or(stated.Material, d.Material)
	markOverruled(d.Properties, stated)
}

func takeFromStock(d *model.Definition) {
	if len(d.MadeFrom) > 0 {
		d.Material = cmp.Or(d.Material, d.MadeFrom[0].Name)
	}
	if len(d.MadeFrom) == 1 {
		d.DensityKgM3 = cmp.Or(d.DensityKgM3, d.MadeFrom[0].DensityKgM3)
	}
}

func summarizeUsage(u *model.Usage, reader *derive.Reader) {
	stated := reader.Read(u.Child, u.Tag, u.Properties)
	u.MassKg = cmp.Or(stated.MassKg, u.MassKg)
	u.DensityKgM3 = cmp.Or(stated.DensityKgM3, u.DensityKgM3)
	markOverruled(u.Properties, stated)
}

// summarizePath weighs the path's properties against the usage's, since both are stated of the occurrence.
func summarizePath(o *model.Occurrence, reader *derive.Reader) {
	standing := slices.Clone(o.Extra.Properties)
	if o.Usage != nil {
		for _, p := range o.Usage.Properties {
			if !p.Overruled {
				standing = append(standing, p)
			}
		}
	}
	stated := reader.Read(o.Part, o.Tag(), standing)
	if o.Usage == nil || stated.MassKg != o.Usage.MassKg {
		o.Extra.MassKg = stated.MassKg
	}
	if o.Usage == nil || stated.DensityKgM3 != o.Usage.DensityKgM3 {
		o.Extra.DensityKgM3 = stated.DensityKgM3
	}
	markOverruled(o.Extra.Properties, stated)
}

func markOverruled(properties []model.Property, stated derive.Stated) {
	for _, i := range stated.Overruled {
		if i < len(properties) {
			properties[i].Overruled = true
		}
	}
}

// weigh comes once shapes and locations are known. It reports on the masses, and puts an assembly's own mass where its parts are.
func weigh(m *model.Model) {
	if !derive.StatesAnyMass(m) {
		return
	}
	masses := derive.Weigh(m)
	for _, b := range m.Breakdowns {
		b.Locations = masses.LocateAssemblies(b)
	}
	masses.Report(&m.Findings)
}
