// Package api serves the JSON API.
package api

import (
	"encoding/json"
	"net/http"
	"reflect"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/users"
	"github.com/zonegraph/zonegraph/web/internal/lists"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// Routes gives all but those of imports, which are package uploads'.
func Routes(limits graph.QueryLimits) []route.Route {
	breakdown := route.Optional("breakdown", "text", "The id or key of a breakdown.")
	key := func(meaning string) cypher.Param { return route.Required("key", meaning) }
	all := []route.Route{
		viewing("model", "A revision of a model, with its counts.", loadRevision),
		viewing("frames", "The frames, by rising x.", loadFrames),
		viewing("zone", "A zone, with its totals and the path down to it.", loadZone,
			key("The id or key of a zone or another element, or the key of a breakdown."), breakdown),
		viewing("part", "A part or an assembly.", byKey((*scope.Scope).Part), key("Its key.")),
		viewing("item", "An occurrence, with the path down to it.", byKey((*scope.Scope).Occurrence), key("Its key.")),
		viewing("shape", "The measures and the boolean tree of a shape.", byKey((*scope.Scope).Shape), key("The key of a part or a zone."),
			route.Optional("breakdown", "text", "The key of the breakdown version in which a zone is meant.")),
		viewing("drawings", "The deck plans and profiles of a breakdown.", loadDrawings, key("The key of a breakdown.")),
		viewing("eval", "The value of a distribution or a conversion.", evaluate,
			route.Required("id", "Its id or key; with to, also that of a context."),
			cypher.Param{Name: "x", Type: "list", Required: true, Meaning: "The point, one value for each dimension."},
			route.Optional("inverse", "bool", "Whether to run a conversion backwards."),
			route.Optional("from", "text", "The context that x is in."),
			route.Optional("to", "text", "The context to answer in.")),
		exportRoute(),
		inputRoute(),
		savedQueriesRoute(),
		queryRoute(limits),
	}
	all = append(all, sceneRoutes()...)
	for _, list := range lists.All() {
		all = append(all, listRoute(list))
	}
	return all
}

// answering makes a route whose answer is a T.
func answering[T any](method, name string, role users.Role, doc route.Endpoint, load scope.Load[T]) route.Route {
	if doc.Response == nil {
		doc.Response = reflect.TypeFor[T]()
	}
	if doc.Global {
		return route.API(method, name, role, doc, scope.Global(load, route.SendJSON))
	}
	return route.API(method, name, role, doc, scope.InModel(load, route.SendJSON))
}

func viewing[T any](name, summary string, load scope.Load[T], params ...cypher.Param) route.Route {
	return answering(http.MethodGet, name, users.Viewer, route.Endpoint{Summary: summary, Params: params}, load)
}

func listRoute(list lists.Any) route.Route {
	const usualRows, mostRows = 100, 10_000
	doc := list.Endpoint()
	doc.Params = append(doc.Params,
		route.Optional("skip", "int", "How many rows to pass over."),
		route.Optional("limit", "int", "How many rows to give: 100 by default, 10,000 at most."))
	return answering(http.MethodGet, list.Name(), users.Viewer, doc, func(s *scope.Scope) (json.RawMessage, error) {
		skip, err := s.Count("skip", 0)
		if err != nil {
			return nil, err
		}
		limit, err := s.Count("limit", usualRows)
		if err != nil {
			return nil, err
		}
		return list.JSON(s, skip, min(max(1, limit), mostRows))
	})
}

func exportRoute() route.Route {
	doc := route.Endpoint{Summary: "The model as a file.", Params: []cypher.Param{
		route.Optional("format", "text", "stp, csv or xlsx."),
		route.Optional("geometry", "bool", "In Part 21, also state the locations that geometry found."),
		route.Optional("shapes", "bool", "In Part 21, write the STEP inputs whole, and all other shapes. Notes are comments at its end."),
	}}
	return route.API(http.MethodGet, "export", users.Viewer, doc, scope.InModel(scope.Export, route.SendFile))
}

func inputRoute() route.Route {
	doc := route.Endpoint{Summary: "A file that the revision was made from, unpacked.", Params: []cypher.Param{
		route.Required("name", "Its name, as inputs gives it."),
	}}
	return route.API(http.MethodGet, "input", users.Viewer, doc, scope.InModel(scope.Input, route.SendFile))
}
