package step

import (
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/unit"
	"github.com/zonegraph/zonegraph/model"
)

// convertedUnits are those that answers are worked out in.
var convertedUnits = []struct {
	entity   string
	quantity unit.Quantity
	// noun is for messages, and fallback says what becomes of values in a unit that cannot be read.
	noun, fallback string
}{
	{"length_unit", unit.Length, "length", "Shapes and placements in it are taken as millimetres"},
	{"mass_unit", unit.Mass, "mass", "Masses in it are not counted"},
	{"plane_angle_unit", unit.Angle, "angle", "Angles in it are taken as radians"},
}

// checkUnits reports each unit that cannot be read or contradicts itself, and each context with two for one quantity.
func (s *source) checkUnits() {
	for _, kind := range convertedUnits {
		for e := range s.All(kind.entity) {
			if record.ReadUnit(e, s.className).Quantity != kind.quantity {
				s.report(model.Error, "unit.unreadable", e,
					"The size of the unit of %s %s cannot be read. %s. Export the file again in SI units.", kind.noun, e, kind.fallback)
			}
		}
	}
	for e := range s.All("si_unit") {
		if e.Which("length_unit", "mass_unit", "plane_angle_unit", "solid_angle_unit") != "" {
			continue
		}
		if _, _, ok := record.SIName(e); !ok {
			s.report(model.Warning, "unit.unreadable", e, "%s names no SI unit, so values in it are not converted. Export the file again.", e)
		}
	}
	for e := range s.All("conversion_based_unit") {
		s.checkFactor(e)
	}
	for e := range s.All("global_unit_assigned_context") {
		s.checkContextUnits(e)
	}
}

// checkFactor holds a unit's stated size against its name.
func (s *source) checkFactor(e record.Entity) {
	name := s.className(e)
	byName, read := unit.Named(name), s.unit(e)
	if byName.Quantity == unit.Other || byName.Quantity == unit.Count {
		return
	}
	const roughly = 0.2 // tons differ by a tenth
	if _, stated := record.StatedSize(e, s.className); !stated {
		s.report(model.Warning, "unit.factor", e,
			"The size of the unit %q cannot be read, so it is taken by its name. Check a known value.", name)
	} else if read.Quantity != byName.Quantity || math.Abs(read.Factor/byName.Factor-1) > roughly {
		s.report(model.Warning, "unit.factor", e,
			"The unit %q is stated to be %.6g times the size that its name says. The stated size is used; check a known value.",
			name, read.Factor/byName.Factor)
	}
}

func (s *source) checkContextUnits(context record.Entity) {
	listed := context.Refs("units")
	for _, kind := range convertedUnits {
		var units []record.Entity
		for _, e := range listed {
			if e.Is(kind.entity) {
				units = append(units, e)
			}
		}
		if len(units) < 2 || kind.quantity == unit.Mass {
			continue
		}
		first, last := s.unit(units[0]), s.unit(units[len(units)-1])
		if first.Factor != last.Factor {
			s.report(model.Warning, "unit.ambiguous", context,
				"This context has two units of %s, %s and %s. The second is used; check a known size.", kind.noun, first.Symbol, last.Symbol)
		}
	}
}

// inKnownUnit gives a mass in kilograms where the name of its unit does not tell its size, as with a ton, and a count in pieces.
// From here on only a unit's symbol is kept, and two files may mean different things by one.
func inKnownUnit(value float64, u unit.Unit) (float64, unit.Unit) {
	const rounding = 0.001
	switch {
	case u.Quantity == unit.Mass && math.Abs(unit.Kilograms(u.Symbol)/u.Factor-1) > rounding:
		return value * u.Factor, unit.Named("kg")
	case u.Quantity == unit.Count:
		return value * u.Factor, unit.Named("each")
	}
	return value, u
}

// symbolOfCount decides for a quantity that is typed as a count. Exporters that want any unit for one take the file's unit of length.
func (s *source) symbolOfCount(usage *model.Usage, e record.Entity, u unit.Unit) string {
	isSpare := u.Quantity == unit.Length && !e.Ref("unit_component", "unit").Is("context_dependent_unit")
	isAmount := u.Quantity == unit.Length || unit.Kilograms(u.Symbol) > 0 || unit.CubicMetres(u.Symbol) > 0
	switch {
	case isSpare:
		s.report(model.Warning, "structure.quantity", e,
			"The quantity of usage %q is a count, but its unit is %s. It is taken as pieces; if it is a length, export it as one.",
			usage.ID, u.Symbol)
	case isAmount:
		s.report(model.Warning, "structure.quantity", e,
			"The quantity of usage %q is a count, but its unit is %s. It is taken in %[2]s; if it is pieces, give it the unit \"each\".",
			usage.ID, u.Symbol)
		return u.Symbol
	}
	return ""
}

// checkMeasure reports a length or a mass that does not say in what unit it is.
func (s *source) checkMeasure(e record.Entity, what string) {
	switch e.Get("value_component").TypeName() {
	case "mass_measure", "length_measure", "positive_length_measure", "volume_measure", "area_measure":
		if !e.Ref("unit_component", "unit").Exists() {
			s.report(model.Warning, "unit.missing", e,
				"The value of %s has no unit, so it is taken as a plain number. Give it one, or state it in an item table.", what)
		}
	}
}

// reportUnitless names the representations in which a component is moved, but by no stated unit.
func (s *source) reportUnitless(representations []record.Entity) {
	slices.SortFunc(representations, func(a, b record.Entity) int { return a.Place() - b.Place() })
	for _, e := range slices.Compact(representations) {
		s.report(model.Warning, "placement.unit", e,
			"Components are placed in %s, which has no unit of length; millimetres are assumed. Check a known position.", e)
	}
}
