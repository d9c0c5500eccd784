package pages

import (
	"cmp"

	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// carried gives hidden fields for the model, the revision, and those of the other parameters that the request has.
func carried(s *scope.Scope, names ...string) (fields []ui.Field) {
	for _, name := range append([]string{"model", "revision"}, names...) {
		for _, value := range s.Query[name] {
			if value != "" {
				fields = append(fields, ui.Hidden(name, value))
			}
		}
	}
	return fields
}

func textField(s *scope.Scope, name, label, hint string) ui.Field {
	return ui.Field{Type: "text", Name: name, Label: label, Hint: hint, Value: s.Param(name)}
}

func option(value, text string) ui.Option { return ui.Option{Value: value, Text: text} }

// choice is a select that shows the URL's value.
func choice(s *scope.Scope, name, label string, options ...ui.Option) ui.Field {
	return selectField(name, label, s.Param(name), options)
}

func selectField(name, label, value string, options []ui.Option) ui.Field {
	field := ui.Field{Type: "select", Name: name, Label: label}
	for _, each := range options {
		each.Selected = each.Value == value
		field.Options = append(field.Options, each)
	}
	return field
}

// filterForm applies itself to the list below it as it changes.
func filterForm(action string, carried []ui.Field, fields ...ui.Field) ui.Form {
	return ui.Form{Label: "Filter", Action: action, Live: true, Fields: append(carried, fields...)}
}

// zonalOptions lists the breakdowns of zones.
func zonalOptions(s *scope.Scope) (options []ui.Option, err error) {
	all, err := s.Breakdowns()
	for _, b := range all {
		if b.Kind == "zone" {
			options = append(options, option(b.Key, breakdownName(b)))
		}
	}
	return options, err
}

// checkZonal fails if the URL names a breakdown of anything but zones.
func checkZonal(s *scope.Scope) error {
	b, err := s.Breakdown()
	if err != nil || s.Param("breakdown") == "" || b.Kind == "zone" {
		return err
	}
	all, err := s.Breakdowns()
	var zonal []string
	for _, each := range all {
		if each.Kind == "zone" {
			zonal = append(zonal, cmp.Or(each.ID, each.Key))
		}
	}
	name := cmp.Or(b.ID, b.Key)
	return cmp.Or(err, route.NotFound("%.200q is not a breakdown of zones%s", name, phrase.Nearest(zonal, name)))
}

// settleOnZones settles the URL on its breakdown of zones, or without one on the first, and gives a field to choose another.
func settleOnZones(s *scope.Scope) (ui.Field, error) {
	if err := checkZonal(s); err != nil {
		return ui.Field{}, err
	}
	options, err := zonalOptions(s)
	if err != nil {
		return ui.Field{}, err
	}
	b, err := s.Breakdown()
	if b.Kind == "zone" {
		s.Query.Set("breakdown", b.Key)
	} else if len(options) > 0 {
		s.Query.Set("breakdown", options[0].Value)
	}
	return choice(s, "breakdown", "Breakdown", options...), err
}
