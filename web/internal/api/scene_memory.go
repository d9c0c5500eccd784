package api

import (
	"context"
	"crypto/sha256"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/cache"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// lastScenes keeps the shapes of the last few, since 50,000 parts take seconds to fetch, and each colouring asks for them again.
var lastScenes = cache.New(64<<20, bytesOfShapes)

// shapesOf gives those of some occurrences. They are shared, so only copies may be changed.
func shapesOf(s *scope.Scope, keys []string) ([]answer.SceneShape, error) {
	revision := s.Revision
	digest := sha256.Sum256([]byte(strings.Join(keys, " ")))
	return lastScenes.Get(s.Context(), revision.ID+string(digest[:]), func(ctx context.Context) ([]answer.SceneShape, error) {
		return graph.Ask[answer.SceneShape](ctx, revision, "pages/chosen-scene", cypher.Params{"chosen": keys})
	})
}

func bytesOfShapes(shapes []answer.SceneShape) (bytes int) {
	const shapeBytes, placementBytes = 500, 200
	for _, shape := range shapes {
		bytes += shapeBytes + len(shape.Mesh) + placementBytes*len(shape.Keys)
	}
	return bytes
}
