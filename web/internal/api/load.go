package api

import (
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/curves"
	"github.com/zonegraph/zonegraph/model"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

func byKey[T any](load func(s *scope.Scope, key string) (T, error)) scope.Load[T] {
	return func(s *scope.Scope) (T, error) { return load(s, s.Param("key")) }
}

func loadRevision(s *scope.Scope) (*graph.Revision, error) { return s.Revision, nil }

func loadFrames(s *scope.Scope) ([]model.Frame, error) {
	return append([]model.Frame{}, s.Revision.Frames()...), nil
}

func loadZone(s *scope.Scope) (answer.Zone, error) {
	return s.Zone(s.Param("key"), s.Param("breakdown"))
}

func loadDrawings(s *scope.Scope) ([]answer.Drawing, error) {
	z, err := loadZone(s)
	if err != nil {
		return nil, err
	}
	listed, err := s.Drawings(z.BreakdownKey)
	if err != nil {
		return nil, err
	}
	drawings := []answer.Drawing{}
	for _, drawing := range listed {
		drawing, err = s.WithOutlines(drawing)
		if err != nil {
			return nil, err
		}
		drawings = append(drawings, drawing)
	}
	return drawings, nil
}

func evaluate(s *scope.Scope) (curves.Evaluation, error) {
	set, err := s.Curves()
	if err != nil {
		return curves.Evaluation{}, err
	}
	value, err := set.Ask(s.Param("id"), s.Query)
	if err != nil {
		return curves.Evaluation{}, route.Refused("%v", err)
	}
	return value.JSON(), nil
}
