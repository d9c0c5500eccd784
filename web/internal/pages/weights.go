package pages

import (
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

func askWeight(s *scope.Scope, query string, params cypher.Params) (w answer.Weight, found bool, err error) {
	rows, err := scope.Ask[answer.Weight](s, query, params)
	if len(rows) == 0 {
		return w, false, err
	}
	return rows[0], true, nil
}

func zoneWeight(s *scope.Scope, z answer.Zone) (ui.Facts, error) {
	w, _, err := askWeight(s, "zone-weight", cypher.Params{"zone": z.Key, "breakdown": z.BreakdownKey})
	return slices.Concat(massFacts("Mass", w), centreFacts(w, s.Revision.Frames())), err
}

func partWeight(s *scope.Scope, part answer.Part) (ui.Facts, error) {
	w, _, err := askWeight(s, "assembly-weight", cypher.Params{"part": part.Key})
	facts := massFacts("Mass each", w)
	if w.Varies {
		facts = append(facts, fact("Mass varies", "some of its items weigh more or less"))
	}
	centre, lack := centreOf(w)
	return append(facts, fact("Centre of gravity [mm, own axes]", phrase.Triple(shortened(centre))), lack), err
}

// itemWeight falls back on the part's in a revision that has none for occurrences.
func itemWeight(s *scope.Scope, part answer.Part, o answer.Occurrence) (ui.Facts, error) {
	w, found, err := askWeight(s, "pages/occurrence-weight", cypher.Params{"key": o.Key})
	if err != nil {
		return nil, err
	}
	if !found {
		return partWeight(s, part)
	}
	facts := massFacts("Mass", w)
	if o.Unit == "" && o.Quantity > 1 && w.MassKg > 0 {
		facts = append(facts, fact("Mass each", kilograms(w.MassKg/o.Quantity)))
	}
	if w.OwnKg != 0 {
		facts = append(facts, fact("Besides its parts", kilograms(w.OwnKg)))
	}
	return append(facts, centreFacts(w, s.Revision.Frames())...), nil
}

func kilograms(kg float64) string { return phrase.Measure(&kg, "kg") }

func massFacts(label string, w answer.Weight) ui.Facts {
	text := phrase.Mass(answer.Totals{MassKg: w.MassKg, WithoutMass: w.WithoutMass})
	switch {
	case w.DerivedKg == nil || *w.DerivedKg == 0:
		return ui.Facts{fact(label, text)}
	case *w.DerivedKg == w.MassKg:
		return ui.Facts{fact(label, text), fact("Derived from density", "all of it")}
	}
	return ui.Facts{fact(label, text), fact("Derived from density", kilograms(*w.DerivedKg))}
}

// centreOf gives the best centre that there is, and a fact that says what it lacks. That has no text if it lacks nothing.
func centreOf(w answer.Weight) (centre []float64, lack ui.Fact) {
	switch {
	case len(w.CogMM) == 3 || w.MassKg == 0:
		return w.CogMM, ui.Fact{}
	case len(w.PartialCogMM) == 3:
		return w.PartialCogMM, fact("The centre leaves out", kilograms(w.UnplacedKg)+" with no solid shape")
	case w.DerivedKg == nil:
		return nil, fact("Centre of gravity", "not in this revision; import it again")
	}
	return nil, fact("Centre of gravity", "not known: no solid shape")
}

func centreFacts(w answer.Weight, frames model.Frames) ui.Facts {
	centre, lack := centreOf(w)
	if len(centre) < 3 {
		return ui.Facts{lack}
	}
	lcg := centre[0]
	centre = shortened(centre)
	along := phrase.Measure(&centre[0], "mm")
	if len(frames) > 0 {
		along += " (" + frames.Label(lcg) + ")"
	}
	return ui.Facts{fact("LCG", along), fact("TCG", phrase.Measure(&centre[1], "mm")), fact("VCG", phrase.Measure(&centre[2], "mm")), lack}
}

// shortened rounds to a tenth of a millimetre, or beyond a metre to a whole one.
func shortened(lengths []float64) (short []float64) {
	for _, length := range lengths {
		if math.Abs(length) >= 1000 {
			length = math.Round(length)
		}
		short = append(short, math.Round(length*10)/10)
	}
	return short
}
