package build

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/text/natural"
	"github.com/zonegraph/zonegraph/internal/unit"
	"github.com/zonegraph/zonegraph/model"
)

// tidy orders properties and drops those that two files both state.
func tidy(properties []model.Property) []model.Property {
	order := func(a, b model.Property) int {
		return cmp.Or(
			natural.Compare(a.Group, b.Group),
			natural.Compare(a.Name, b.Name),
			natural.Compare(a.Text, b.Text),
			strings.Compare(a.Unit, b.Unit),
		)
	}
	slices.SortStableFunc(properties, order)
	return slices.CompactFunc(properties, func(a, b model.Property) bool { return order(a, b) == 0 })
}

// rankAsStatement lets what a person states outrank the CAD files. One that is marked as an edit stays so.
func rankAsStatement(properties []model.Property, sequence int) {
	for i := range properties {
		properties[i].Origin = max(properties[i].Origin, model.FromTable)
		properties[i].Sequence = int32(sequence)
	}
}

// summarize picks out each definition's mass and material. Kilograms has the size of the units that files define.
func summarize(m *model.Model, kilograms map[string]float64) {
	for _, d := range m.Definitions {
		d.Properties = tidy(d.Properties)
		slices.SortFunc(d.MadeFrom, draft.CompareDefinitions)
		d.MadeFrom = slices.Compact(d.MadeFrom)
		d.Material = materialOf(d)
		d.MassKg = massOf(d, kilograms, &m.Findings)
	}
}

func plainName(p model.Property) string { return strings.ToLower(strings.ReplaceAll(p.Name, "_", " ")) }

func materialOf(d *model.Definition) string {
	for _, p := range d.Properties {
		name := plainName(p)
		if (name == "material" || name == "material name") && p.Number == nil && p.Text != "" {
			return p.Text
		}
	}
	if len(d.MadeFrom) > 0 {
		return d.MadeFrom[0].Name
	}
	return ""
}

func massOf(d *model.Definition, kilograms map[string]float64, findings *model.Findings) (massKg float64) {
	massName := ""
	for _, p := range d.Properties {
		name := plainName(p)
		if p.Number == nil || !strings.Contains(name, "mass") && !strings.Contains(name, "weight") {
			continue
		}
		factor := kilograms[p.Unit]
		if u := unit.Named(p.Unit); u.Quantity == unit.Mass {
			factor = cmp.Or(factor, u.Factor)
		}
		// Of "mass" and "mass with fluids", the plainer name is the mass.
		if factor > 0 && *p.Number > 0 && *p.Number < 1e15 && (massName == "" || len(name) < len(massName)) {
			massKg = *p.Number * factor
			massName = name
		} else if p.Unit == "" && (name == "mass" || name == "weight") {
			findings.Add(model.Warning, "property.mass-unit", p.Source,
				"The %s of %s has no unit, so it is left out of totals.", name, d.ID)
		}
	}
	return massKg
}
