package pages

import (
	"slices"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/curves"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// planColours is the distribution that the URL lays over the plans, if any, and the menu of the others.
type planColours struct {
	curves.Colouring
	choices *ui.Switcher
	legend  *ui.Picture
}

func loadColours(s *scope.Scope, hull []float64) (c planColours, err error) {
	if s.Revision.Maths == 0 {
		return c, nil
	}
	things, err := scope.Ask[answer.MathsThing](s, "pages/maths", nil)
	things = slices.DeleteFunc(things, func(t answer.MathsThing) bool { return t.Over == "" })
	if err != nil || len(things) == 0 {
		return c, err
	}
	chosen := s.Param("colour")
	c.choices = &ui.Switcher{Label: "Colour by", Choices: []ui.Link{{Text: "nothing", URL: s.Here("colour", ""), Current: chosen == ""}}}
	for _, thing := range things {
		link := ui.Link{Text: thing.Name, URL: s.Here("colour", thing.Key), Current: thing.Key == chosen}
		c.choices.Choices = append(c.choices.Choices, link)
	}
	i := slices.IndexFunc(things, func(t answer.MathsThing) bool { return t.Key == chosen })
	if i < 0 {
		return c, nil
	}
	c.Colouring, err = colourBy(s, chosen, hull)
	c.legend = new(c.Legend(things[i].Name))
	return c, err
}

func colourBy(s *scope.Scope, key string, hull []float64) (curves.Colouring, error) {
	set, err := s.Curves()
	if err != nil {
		return curves.Colouring{}, err
	}
	d := set.DistributionAt(key)
	if d == nil {
		return curves.Colouring{}, nil
	}
	if along, ok := set.ColourAlong(d, hull); ok {
		return along, nil
	}
	members, err := scope.Ask[answer.MathsValue](s, "pages/maths-values", cypher.Params{"key": d.Domain})
	return set.ColourZones(d, members), err
}
