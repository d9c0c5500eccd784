package sheet

import (
	"math"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/table"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/words"
	"github.com/zonegraph/zonegraph/internal/unit"
	"github.com/zonegraph/zonegraph/model"
)

// massOfEach settles whether a row's mass is that of one piece or of all, and states the former. Named counts the items that it names.
func (l *itemList) massOfEach(row table.Row, s *draft.Statement, named int) {
	if !slices.ContainsFunc(s.Properties, func(p model.Property) bool { return p.Unit != "" }) {
		return
	}
	find := func(wanted words.Term) int {
		return slices.IndexFunc(s.Properties, func(p model.Property) bool {
			terms := l.termsOfProperty(p.Name)
			return p.Number != nil && !strings.Contains(p.Unit, "/") && terms.Has(wanted) && terms.Is(words.Mass|wanted, 0)
		})
	}
	total := find(words.Total)
	plain := find(words.Mass)
	each := find(words.Each | words.Unit)
	pieces := float64(named)
	if s.Quantity != nil && *s.Quantity > 0 {
		pieces = *s.Quantity
	}
	// A part may have any number of occurrences.
	isCounted := l.makes || s.Quantity != nil || l.known.IsTag(s.Selector)
	switch {
	case each >= 0 && plain >= 0 && pieces != 1 && isMultiple(s.Properties[plain], s.Properties[each], pieces):
		s.Properties[plain].Name += " (total)"
	case each >= 0:
	case total >= 0 && plain < 0 && s.Properties[total].Unit != "" && isCounted:
		mass := s.Properties[total]
		mass.Name = "mass each"
		mass.Number = new(*mass.Number / pieces)
		mass.Text = draft.FormatNumber(*mass.Number)
		s.Properties = append(s.Properties, mass)
	case plain >= 0 && total < 0 && pieces != 1 && l.First(table.Mass) == nil:
		severity := model.Note
		if l.makes {
			severity = model.Warning
		}
		l.report(row, severity, "table.quantity",
			`%q was taken for the mass of one of the %g pieces of %s. Call the column "Unit weight" or "Total weight" to be sure.`,
			s.Properties[plain].Name, pieces, s.Selector)
	}
}

// termsOfProperty remembers each name, since every row repeats them.
func (l *itemList) termsOfProperty(name string) words.Term {
	terms, known := l.propertyTerms[name]
	if !known {
		terms = words.Of(name)
		l.propertyTerms[name] = terms
	}
	return terms
}

// isMultiple reports whether one mass is, but for rounding, that of some pieces of another.
func isMultiple(all, one model.Property, pieces float64) bool {
	const rounding = 0.01
	allKg := *all.Number * unit.Kilograms(all.Unit)
	oneKg := *one.Number * unit.Kilograms(one.Unit)
	return allKg > 0 && math.Abs(allKg-oneKg*pieces) <= rounding*allKg
}
