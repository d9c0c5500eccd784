package lists

import (
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// urlName is what a query's parameter is called in a URL.
func (l *List[T]) urlName(p cypher.Param) string {
	switch p.Name {
	case l.subject:
		return "key"
	case "text":
		return "q"
	}
	return p.Name
}

// declared gives the parameters of the list's query, but for those of paging.
func (l *List[T]) declared() []cypher.Param {
	q, _ := cypher.Named(l.query)
	return slices.DeleteFunc(slices.Clone(q.Params), func(p cypher.Param) bool { return p.Name == "skip" || p.Name == "limit" })
}

// Endpoint describes the list's route in the API.
func (l *List[T]) Endpoint() route.Endpoint {
	doc := route.Endpoint{Summary: l.title, Params: slices.Clone(l.params), Response: reflect.TypeFor[graph.Page[T]](), Global: l.global}
	if l.takes("breakdown") {
		doc.Response = reflect.TypeFor[pageAnswer[T]]()
	}
	if q, found := cypher.Named(l.query); found {
		doc.Summary = q.Purpose
	}
	for _, p := range l.declared() {
		p.Name = l.urlName(p)
		doc.Params = append(doc.Params, p)
		if side, isLength := strings.CutSuffix(p.Name, "_mm"); isLength {
			doc.Params = append(doc.Params, route.Optional(side+"_frame", "text", "The same as a frame, by its number or name."))
		}
	}
	doc.Params = l.withPropertyParams(doc.Params)
	return doc
}

func (l *List[T]) queryParams(s *scope.Scope) (cypher.Params, error) {
	args := l.args(s)
	params := cypher.Params{}
	for _, p := range l.declared() {
		given := args[l.urlName(p)]
		switch {
		case len(given) == 0:
		case p.Type == "list":
			params[p.Name] = given
		case p.Name == "text":
			params[p.Name] = graph.Fold(strings.TrimSpace(given[0]))
		default:
			params[p.Name] = given[0]
		}
	}
	if err := l.refine(s, params); err != nil || !l.takes("from_mm") {
		return params, err
	}
	frames, err := s.Revision.FrameFilter(args.Get("from_frame"), args.Get("to_frame"))
	maps.Copy(params, frames)
	return params, err
}

func (l *List[T]) takes(param string) bool {
	return slices.ContainsFunc(l.declared(), func(p cypher.Param) bool { return p.Name == param })
}
