package api

import (
	"encoding/json"
	"io"
	"net/http"
	"reflect"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/users"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

func savedQueriesRoute() route.Route {
	doc := route.Endpoint{Summary: "The saved queries.", Global: true}
	return answering(http.MethodGet, "queries", users.Viewer, doc, func(*scope.Scope) ([]cypher.Query, error) {
		return cypher.Saved(), nil
	})
}

type queryBody struct {
	Query  string                     `json:"query"`
	Params map[string]json.RawMessage `json:"params,omitempty"`
}

func queryRoute(limits graph.QueryLimits) route.Route {
	doc := route.Endpoint{Summary: "Run a saved query, or Cypher that only reads.", Body: reflect.TypeFor[queryBody]()}
	return answering(http.MethodPost, "query", users.Analyst, doc, func(s *scope.Scope) (graph.Result, error) {
		text, params, err := readQuery(http.MaxBytesReader(s.Out, s.Body, 1<<20))
		if err != nil {
			return graph.Result{}, err
		}
		return s.Revision.Query(s.Context(), text, params, limits)
	})
}

func readQuery(in io.Reader) (text string, params cypher.Params, err error) {
	const example = `{"query": "zone-items", "params": {"zone": "01"}}`
	var body queryBody
	decoder := json.NewDecoder(in)
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&body); err != nil {
		return "", nil, route.Refused("the body must be JSON of up to 1 MB, such as %s: %v", example, err)
	}
	params = cypher.Params{}
	for name, value := range body.Params {
		params[name], _ = cypher.FromJSON(string(value)) // the decoder has checked it
	}
	return body.Query, params, nil
}
