package lists

import (
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/quick"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// pageAnswer is what a list's route in the API gives.
type pageAnswer[T any] struct {
	graph.Page[T]
	graph.Taken
}

// taken says which breakdown the rows are of, if the request names none.
func (l *List[T]) taken(s *scope.Scope) (graph.Taken, error) {
	if !l.takes("breakdown") || l.args(s).Get("breakdown") != "" {
		return graph.Taken{}, nil
	}
	params, err := l.queryParams(s)
	if err != nil {
		return graph.Taken{}, err
	}
	delete(params, quick.RefinementParam)
	return s.Revision.Taken(s.Context(), l.query, params)
}
