package pages

import (
	"slices"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/curves"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// planColours is the distribution that the URL lays over the plans, if any, and the menu of the others.
type planColours struct {
	curves.Colouring
	choices *ui.Switcher
	legend  *ui.Picture
}

func loadColours(s *scope.Scope, hull []float64) (c planColours, err error) {
	chosen := s.Param("colour")
	if s.Revision.Maths == 0 && chosen == "" {
		return c, nil
	}
	things, err := scope.Ask[answer.MathsThing](s, "pages/maths", nil)
	things = slices.DeleteFunc(things, func(t answer.MathsThing) bool { return t.Over == "" })
	if err != nil || len(things) == 0 && chosen == "" {
		return c, err
	}
	c.choices = &ui.Switcher{Label: "Colour by", Choices: []ui.Link{{Text: "nothing", URL: s.Here("colour", ""), Current: chosen == ""}}}
	for _, thing := range things {
		link := ui.Link{Text: thing.Name, URL: s.Here("colour", thing.Key), Current: thing.Key == chosen}
		c.choices.Choices = append(c.choices.Choices, link)
	}
	if chosen == "" {
		return c, nil
	}
	set, err := s.Curves()
	if err != nil {
		return c, err
	}
	d := set.DistributionAt(chosen)
	if d == nil || d.Over == "" {
		return c, s.MissingCurve(set, "distribution over zones or the hull", chosen)
	}
	c.Colouring, err = colourBy(s, set, d, hull)
	c.legend = new(c.Legend(d.Name))
	return c, err
}

func colourBy(s *scope.Scope, set *curves.Set, d *model.Distribution, hull []float64) (curves.Colouring, error) {
	if along, ok := set.ColourAlong(d, hull); ok {
		return along, nil
	}
	members, err := scope.Ask[answer.MathsValue](s, "pages/maths-values", cypher.Params{"key": d.Domain})
	return set.ColourZones(d, members), err
}
