package colouring

import (
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// Options has the choices of Menu as values of the parameter, for a view that changes without leaving its page.
func Options(s *scope.Scope) (options []ui.Option, err error) {
	all, err := choices(s)
	for _, c := range all {
		options = append(options, ui.Option{Value: c.value, Text: c.text, Selected: c.value == s.Param(Param)})
	}
	return options, err
}
