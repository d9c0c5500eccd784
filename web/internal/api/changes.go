package api

import (
	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/derive/diff"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/scene"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// loadChangeScene puts what has changed first, so that a subset leaves out the rest.
func loadChangeScene(s *scope.Scope) (answer.Scene, error) {
	c, err := s.Comparison()
	if err != nil {
		return answer.Scene{}, err
	}
	var parts []answer.SceneShape
	room := scene.MaxParts + 1
	add := func(revision *graph.Revision, query, change string, keys []string) error {
		found, err := graph.Ask[answer.SceneShape](s.Context(), revision, query, cypher.Params{"chosen": keys, "limit": room})
		for _, part := range found {
			part.Change = change
			parts = append(parts, part)
			room -= len(part.Keys)
		}
		return err
	}
	for _, group := range []struct {
		revision *graph.Revision
		change   string
		keys     diff.Keys
	}{{c.Later, "added", c.Summary.Added}, {c.Earlier, "removed", c.Summary.Removed}, {c.Later, "changed", c.Summary.Changed}} {
		for keys := range group.keys.Batches(scene.MaxParts + 1) {
			if room == 0 {
				break
			}
			if err := add(group.revision, "pages/chosen-scene", group.change, keys); err != nil {
				return answer.Scene{}, err
			}
		}
	}
	if room > 0 {
		shown := []string{}
		for _, part := range parts {
			shown = append(shown, part.Keys...)
		}
		if err := add(c.Later, "pages/other-scene", "unchanged", shown); err != nil {
			return answer.Scene{}, err
		}
	}
	for _, side := range []*graph.Revision{c.Earlier, c.Later} {
		if err := side.Verify(s.Context()); err != nil {
			return answer.Scene{}, err
		}
	}
	return scene.Fit(parts, nil, scene.MaxParts), nil
}
