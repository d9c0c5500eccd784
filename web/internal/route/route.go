// Package route has what all handlers share: a route, a request, the ways to answer one, and the one mapping of errors to statuses.
package route

import (
	"maps"
	"net/http"
	"net/url"
	"reflect"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/app/users"
)

// Handler answers a request, or returns an error and has written nothing.
type Handler func(*Request) error

// Route is an address and the role it needs. Keys and names travel in the query string, where any text is safe.
type Route struct {
	Method, Path string
	Role         users.Role
	Handle       Handler
	// Doc is set for the API, and makes the OpenAPI document.
	Doc *Endpoint
}

// Get makes a route that reads.
func Get(path string, role users.Role, handle Handler) Route {
	return Route{Method: http.MethodGet, Path: path, Role: role, Handle: handle}
}

// Post makes a route that takes a body.
func Post(path string, role users.Role, handle Handler) Route {
	return Route{Method: http.MethodPost, Path: path, Role: role, Handle: handle}
}

// API makes a route of the JSON API.
func API(method, name string, role users.Role, doc Endpoint, handle Handler) Route {
	return Route{Method: method, Path: "/api/v1/" + name, Role: role, Handle: doc.checking(handle), Doc: &doc}
}

// Endpoint is what the OpenAPI document says of a route.
type Endpoint struct {
	Summary string
	Params  []cypher.Param
	// Global is true for a route that is about no one model.
	Global bool
	// A nil Response is a file. Upload marks a multipart body.
	Body, Response reflect.Type
	Upload         bool
}

// Required describes a text that must be given.
func Required(name, meaning string) cypher.Param {
	return cypher.Param{Name: name, Type: "text", Required: true, Meaning: meaning}
}

// Optional describes a parameter that may be left out.
func Optional(name, kind, meaning string) cypher.Param {
	return cypher.Param{Name: name, Type: kind, Meaning: meaning}
}

// Address gives a path with the parameters of base, changed by pairs of names and values. An empty value removes.
func Address(path string, base url.Values, pairs ...string) string {
	query := url.Values{}
	maps.Copy(query, base)
	for i := 0; i < len(pairs); i += 2 {
		query.Set(pairs[i], pairs[i+1])
	}
	maps.DeleteFunc(query, func(_ string, values []string) bool { return strings.Join(values, "") == "" })
	return strings.TrimSuffix(path+"?"+query.Encode(), "?")
}
