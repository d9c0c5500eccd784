package api

import (
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"reflect"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/tabular"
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
	doc.Response = reflect.TypeFor[graph.Result]()
	return route.API(http.MethodPost, "query", users.Analyst, doc, func(r *route.Request) error {
		s, err := scope.Open(r)
		if err != nil {
			return err
		}
		text, params, err := readQuery(http.MaxBytesReader(s.Out, s.Body, 1<<20))
		if err != nil {
			return err
		}
		return r.Stream(http.Header{"Content-Type": {"application/json"}}, func(out io.Writer) error {
			answer := resultWriter{out: out}
			result, err := s.Revision.QueryEach(s.Context(), text, params, limits, answer.add)
			if err != nil {
				return err
			}
			return answer.finish(result)
		})
	})
}

// resultWriter writes a graph.Result as its rows come.
type resultWriter struct {
	out  io.Writer
	rows *tabular.Array
}

func (w *resultWriter) start(columns []string) error {
	if w.rows != nil {
		return nil
	}
	w.rows = tabular.NewArray(w.out, false)
	_, err := fmt.Fprintf(w.out, `{"columns":%s,"rows":`, asJSON(columns))
	return err
}

func (w *resultWriter) add(columns []string, row []any) error {
	if err := w.start(columns); err != nil {
		return err
	}
	return w.rows.Add(row)
}

func (w *resultWriter) finish(result graph.Result) error {
	if err := w.start(result.Columns); err != nil {
		return err
	}
	if err := w.rows.Close(); err != nil {
		return err
	}
	_, err := fmt.Fprintf(w.out, `,"cut":%s,"why":%s,"choice":%s}`+"\n", asJSON(result.Cut), asJSON(result.Why), asJSON(result.Choice))
	return err
}

func asJSON[T string | []string](value T) []byte {
	text, _ := json.Marshal(value) // texts cannot fail
	return text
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
	// Only once the body has been read to its end does the server notice a client that leaves.
	_, _ = io.Copy(io.Discard, in)
	for name, value := range body.Params {
		params[name], _ = cypher.FromJSON(string(value)) // the decoder has checked it
	}
	return body.Query, params, nil
}
