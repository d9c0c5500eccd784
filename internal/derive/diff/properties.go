package diff

import (
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/text/natural"
	"github.com/zonegraph/zonegraph/internal/unit"
	"github.com/zonegraph/zonegraph/model"
)

// propertyComparison compares each two parts once, however often they occur.
type propertyComparison struct {
	*comparison
	ofParts map[[2]*model.Definition][]difference
}

func newPropertyComparison(c *comparison) *propertyComparison {
	return &propertyComparison{comparison: c, ofParts: map[[2]*model.Definition][]difference{}}
}

// of gives the changes in the mass that an item was given or takes from its density, in its material and in its other properties.
func (c *propertyComparison) of(i int32) []difference {
	earlier, later := c.both(i)
	parts := [2]*model.Definition{earlier.Part, later.Part}
	ofPart, known := c.ofParts[parts]
	if !known {
		ofPart = propertyDifferences(earlier.Part.Properties, later.Part.Properties)
		from, to := earlier.Part.Material, later.Part.Material
		if from != to && !slices.ContainsFunc(ofPart, func(d difference) bool { return d.before == from && d.after == to }) {
			ofPart = append(ofPart, difference{"property", "material", from, to})
		}
		c.ofParts[parts] = ofPart
	}
	found := slices.Concat(ofPart, propertyDifferences(derive.OwnProperties(earlier), derive.OwnProperties(later)))
	// A mass is one change, in kilograms, wherever and in whatever unit it is stated.
	found = slices.DeleteFunc(found, func(d difference) bool { return derive.NamesMass(d.detail) })
	from, to := derive.MassEachKg(earlier), derive.MassEachKg(later)
	const share = 0.001
	isStated := derive.StatedMassKg(earlier) > 0 || derive.StatedMassKg(later) > 0
	if !sameNumber(from, to) && (isStated || math.Abs(from-to) > share*max(from, to)) {
		found = append(found, difference{"property", "mass", formatMass(from), formatMass(to)})
	}
	return found
}

func formatMass(kg float64) string {
	if kg == 0 {
		return ""
	}
	return formatNumber(kg) + " kg"
}

// sameNumber allows for another exporter's rounding.
func sameNumber(a, b float64) bool { return math.Abs(a-b) <= 1e-6*max(math.Abs(a), math.Abs(b)) }

// propertyDifferences compares by name. Validation properties only repeat the shape, which is compared itself.
func propertyDifferences(before, after []model.Property) (found []difference) {
	if len(before)+len(after) == 0 {
		return nil
	}
	byName := map[string]*[2][]model.Property{}
	for side, properties := range [2][]model.Property{before, after} {
		for _, p := range properties {
			if strings.Contains(strings.ToLower(p.Group), "validation") {
				continue
			}
			if byName[p.Name] == nil {
				byName[p.Name] = &[2][]model.Property{}
			}
			byName[p.Name][side] = append(byName[p.Name][side], p)
		}
	}
	for _, name := range slices.SortedFunc(maps.Keys(byName), natural.Compare) {
		values := byName[name]
		from, to := spell(values[0]), spell(values[1])
		if from != to && !slices.EqualFunc(values[0], values[1], sameValue) {
			found = append(found, difference{"property", name, from, to})
		}
	}
	return found
}

func sameValue(a, b model.Property) bool {
	if a.Number == nil || b.Number == nil {
		return a.Text == b.Text && a.Unit == b.Unit
	}
	unitA, unitB := unit.Named(a.Unit), unit.Named(b.Unit)
	convertible := a.Unit == b.Unit || unitA.Quantity == unitB.Quantity && unitA.Quantity != unit.Other
	return convertible && sameNumber(*a.Number*unitA.Factor, *b.Number*unitB.Factor)
}

func spell(values []model.Property) string {
	var texts []string
	for _, p := range values {
		texts = append(texts, strings.TrimSpace(p.Text+" "+p.Unit))
	}
	slices.SortFunc(texts, natural.Compare)
	return strings.Join(slices.Compact(texts), "; ")
}
