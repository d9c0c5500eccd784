package lists

import (
	"strings"

	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/ui"
)

// massNote says what is not plain about a line's mass.
func massNote(l answer.BillLine) string {
	var notes []string
	if l.IsAssembly {
		notes = append(notes, "besides its parts")
	}
	if l.MassBasis == "density" {
		notes = append(notes, "derived from density")
	}
	switch {
	case l.MassKg == nil && l.WithoutMass == 0:
		notes = append(notes, "in its assembly's total")
	case l.MassKg != nil && l.WithoutMass > 0:
		notes = append(notes, ui.Counted(l.WithoutMass, "item")+" with no mass")
	case l.MassKg != nil && l.MassEachKg != nil && l.Unit == "" && *l.MassKg / *l.MassEachKg < 0.9999*l.Quantity:
		notes = append(notes, "the share in this zone")
	}
	return strings.Join(notes, "; ")
}

func propertyNote(p answer.Property) string {
	if p.IsOverruled {
		return "overruled"
	}
	return ""
}
