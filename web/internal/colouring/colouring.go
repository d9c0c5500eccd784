// Package colouring answers the parameter colour, for the plans and the 3D view alike. Its values are the key of a breakdown, be it of
// zones or of systems; "mass"; "zone-mass"; "property:" and a name; and the key of a distribution.
package colouring

import (
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/colours"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// Param is the parameter that chooses a colouring.
const Param = "colour"

const (
	byMass         = "mass"
	byZoneMass     = "zone-mass"
	propertyPrefix = "property:"
)

// Things are the keys of what is on show. The zones are of the breakdown with the key Breakdown, or else of the request's.
type Things struct {
	Items, Zones []string
	Breakdown    string
}

// Result is the colours of some things.
type Result struct {
	colours.Colouring
	// At is set for a distribution along the hull, and gives the colour at a position, or "".
	At func(x float64) string
	// IsByBoxes is true if some zones are not in the breakdown that colours them, and were matched by their boxes.
	IsByBoxes bool
}

// Of colours some things as the request says. If it says nothing, the result is zero.
func Of(s *scope.Scope, things Things) (result Result, err error) {
	chosen := s.Param(Param)
	if chosen == "" {
		return result, nil
	}
	breakdowns, err := s.Breakdowns()
	if err != nil {
		return result, err
	}
	shown, err := loadShown(s, things)
	if err != nil {
		return result, err
	}
	other := slices.IndexFunc(breakdowns, func(b answer.Breakdown) bool { return b.Key == chosen })
	switch {
	case other >= 0:
		return shown.byBreakdown(breakdowns[other])
	case chosen == byMass:
		result.Colouring = shown.byMass()
	case chosen == byZoneMass:
		result.Colouring = shown.byZoneMass()
	case strings.HasPrefix(chosen, propertyPrefix):
		result.Colouring, err = shown.byProperty(strings.TrimPrefix(chosen, propertyPrefix))
	default:
		return shown.byDistribution(chosen)
	}
	return result, err
}

// choice is a value of the parameter, and its words.
type choice struct{ value, text string }

// Menu is the control that picks a colouring. Each of its links is the request's address with another.
func Menu(s *scope.Scope) (*ui.Switcher, error) {
	all, err := choices(s)
	menu := &ui.Switcher{Label: "Colour by"}
	for _, c := range all {
		menu.Choices = append(menu.Choices, ui.Link{Text: c.text, URL: s.Here(Param, c.value), Current: c.value == s.Param(Param)})
	}
	return menu, err
}

// mostProperties bounds the menu. The others can still be named in the address.
const mostProperties = 400

func choices(s *scope.Scope) ([]choice, error) {
	all := []choice{{"", "nothing"}}
	breakdowns, err := s.Breakdowns()
	if err != nil {
		return nil, err
	}
	for _, b := range breakdowns {
		if b.Current || b.Key == s.Param(Param) {
			all = append(all, choice{b.Key, b.Kind + ": " + b.Name})
		}
	}
	all = append(all, choice{byMass, "mass of items"}, choice{byZoneMass, "mass in zones"})
	distributions, err := distributionsOf(s)
	if err != nil {
		return nil, err
	}
	for _, d := range distributions {
		all = append(all, choice{d.Key, d.Name})
	}
	names, err := propertyNames(s)
	for i, name := range names {
		if i < mostProperties || propertyPrefix+name == s.Param(Param) {
			all = append(all, choice{propertyPrefix + name, "property: " + name})
		}
	}
	return all, err
}

// unknown is the error of a value that is no choice.
func unknown(s *scope.Scope) error {
	all, err := choices(s)
	if err != nil {
		return err
	}
	var values []string
	for _, c := range all[1:] {
		values = append(values, c.value)
	}
	chosen := s.Param(Param)
	return route.NotFound("the model %s cannot be coloured by %.200q%s", s.Revision.Model, chosen, phrase.Nearest(values, chosen))
}
