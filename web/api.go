package web

import (
	"encoding/json"
	"net/http"
	"reflect"
	"slices"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/users"
	"github.com/zonegraph/zonegraph/internal/maths"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/model"
)

// endpoint is what the OpenAPI document says of a route.
type endpoint struct {
	summary string
	params  []cypher.Param
	// global is true for a route that is about no one model.
	global bool
	// A nil response is a file. Upload marks a multipart body.
	body, response reflect.Type
	upload         bool
}

func required(name, meaning string) cypher.Param {
	return cypher.Param{Name: name, Type: "text", Required: true, Meaning: meaning}
}

func optional(name, kind, meaning string) cypher.Param {
	return cypher.Param{Name: name, Type: kind, Meaning: meaning}
}

func answering[T any](global bool, give func(*request) T) func(*request) {
	return func(r *request) {
		var value T
		if global || r.open() {
			value = give(r)
		}
		if r.settle() {
			sendJSON(r, http.StatusOK, value)
		}
	}
}

func api[T any](method, name string, role users.Role, doc endpoint, give func(*request) T) route {
	doc.response = reflect.TypeFor[T]()
	return route{method, "/api/v1/" + name, role, answering(doc.global, give), &doc}
}

func viewing[T any](name, summary string, give func(*request) T, params ...cypher.Param) route {
	return api(http.MethodGet, name, users.Viewer, endpoint{summary: summary, params: params}, give)
}

func apiRoutes() []route {
	breakdown := optional("breakdown", "text", "The id or key of a breakdown.")
	zoneKey := required("key", "The id or key of a zone or another element, or the key of a breakdown.")
	return []route{
		viewing("model", "A revision of a model, with its counts.", func(r *request) *graph.Revision { return r.revision }),
		viewing("frames", "The frames, by rising x.", func(r *request) []model.Frame { return append([]model.Frame{}, r.revision.Frames()...) }),
		viewing("zone", "A zone, with its totals and the path down to it.", func(r *request) answer.Zone { return r.zone(r.param("key"), r.param("breakdown")) }, zoneKey, breakdown),
		viewing("part", "A part or an assembly.", func(r *request) answer.Part { return r.part(r.param("key")) }, required("key", "Its key.")),
		viewing("item", "An occurrence, with the path down to it.", func(r *request) answer.Occurrence { return r.occurrence(r.param("key")) }, required("key", "Its key.")),
		viewing("shape", "The measures and the boolean tree of a shape.", func(r *request) answer.Shape {
			return askOne[answer.Shape](r, "pages/shape", cypher.Params{"key": r.param("key")}, r.param("key"))
		}, required("key", "The key of a part or a zone.")),
		viewing("scene", "The meshes in a zone, or at and below an occurrence.", scene, required("key", "The key of either."), breakdown,
			optional("subzones", "bool", "Whether the contents of subzones count."), optional("limit", "int", "The most parts; 50,000 by default and at most.")),
		viewing("drawings", "The deck plans and profiles of a breakdown.", func(r *request) []answer.Drawing {
			drawings := append([]answer.Drawing{}, r.drawings(r.param("key"))...)
			for i := range drawings {
				drawings[i].Outlines = r.outlines(drawings[i].Key)
			}
			return drawings
		}, required("key", "The key of a breakdown.")),
		viewing("eval", "The value of a distribution or a conversion.", evaluate,
			required("id", "Its id or key; with to, also that of a context."), cypher.Param{Name: "x", Type: "list", Required: true, Meaning: "The point, one value for each dimension."},
			optional("inverse", "bool", "Whether to run a conversion backwards."), optional("from", "text", "The context that x is in."), optional("to", "text", "The context to answer in.")),
		{http.MethodGet, "/api/v1/export", users.Viewer, exportModel, &endpoint{summary: "The model as a file.", params: []cypher.Param{
			optional("format", "text", "stp, csv or xlsx."), optional("geometry", "bool", "In Part 21, also state the locations that geometry found."),
		}}},
		api(http.MethodGet, "queries", users.Viewer, endpoint{summary: "The saved queries.", global: true}, func(*request) []cypher.Query { return cypher.Saved() }),
		api(http.MethodPost, "query", users.Analyst, endpoint{summary: "Run a saved query, or Cypher that only reads.", body: reflect.TypeFor[queryBody]()}, runQuery),
		api(http.MethodPost, "imports", users.Importer, endpoint{summary: "Import files as a new revision.", global: true, upload: true, params: []cypher.Param{
			optional("model", "text", "The model's name; by default the first file's."), optional("wait", "bool", "Answer only when the import has ended."),
			optional("strict", "bool", "Store nothing if there is an error."), optional("force", "bool", "Import even if the input is unchanged."),
			optional("no_geometry", "bool", "Skip shapes."), optional("encoding", "text", "The code page of files that are not Unicode."),
		}}, createImport),
		api(http.MethodGet, "imports", users.Importer, endpoint{summary: "The state of an import.", global: true, params: []cypher.Param{required("id", "Its id.")}}, importJob),
	}
}

func evaluate(r *request) maths.Evaluation {
	value, err := r.mathsSet().Evaluate(r.question(r.param("id")))
	if err != nil {
		r.fail(refused("%v", err))
	}
	return value.JSON()
}

type queryBody struct {
	Query  string                     `json:"query"`
	Params map[string]json.RawMessage `json:"params,omitempty"`
}

func runQuery(r *request) (result graph.Result) {
	var body queryBody
	if err := json.NewDecoder(http.MaxBytesReader(r.out, r.Body, 1<<20)).Decode(&body); err != nil {
		r.fail(refused(`the body must be JSON of up to 1 MB, such as {"query": "zone-items", "params": {"zone": "01"}}: %v`, err))
		return result
	}
	params := cypher.Params{}
	for name, value := range body.Params {
		params[name], _ = cypher.FromJSON(string(value)) // the decoder has checked it
	}
	result, r.err = r.revision.Query(r.Context(), body.Query, params, r.server.Query)
	return result
}

func createImport(r *request) graph.Job {
	job, ended := r.startImport()
	if r.err != nil || !slices.Contains(r.query["wait"], "true") {
		return job
	}
	<-ended
	r.query.Set("id", job.ID)
	return importJob(r)
}
