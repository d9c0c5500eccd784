package web

import (
	"cmp"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"strconv"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/users"
	"github.com/zonegraph/zonegraph/internal/maths"
	"github.com/zonegraph/zonegraph/internal/present/answer"
)

// request is one request and what is known of it so far.
type request struct {
	*http.Request
	out    http.ResponseWriter
	server *server
	query  url.Values
	user   string
	role   users.Role

	revision   *graph.Revision
	breakdowns []answer.Breakdown
	maths      *maths.Set
	// err is the first failure. Once it is set, questions give nothing, so a page need not check each.
	err error
}

func (s *server) newRequest(w http.ResponseWriter, r *http.Request) *request {
	return &request{Request: r, out: w, server: s, query: r.URL.Query()}
}

func (r *request) fail(err error) { r.err = cmp.Or(r.err, err) }

// failure is an error of one of graph's kinds.
type failure struct {
	kind error
	text string
}

func (f failure) Error() string { return f.text }
func (f failure) Unwrap() error { return f.kind }

func refused(format string, args ...any) error {
	return failure{graph.ErrRefused, fmt.Sprintf(format, args...)}
}

func notFound(format string, args ...any) error {
	return failure{graph.ErrNotFound, fmt.Sprintf(format, args...)}
}

func (r *request) param(name string) string { return r.query.Get(name) }

func (r *request) count(name string, fallback int) int {
	if r.param(name) == "" {
		return fallback
	}
	n, err := strconv.ParseUint(r.param(name), 10, 30)
	if err != nil {
		r.fail(refused("%s must be a whole number, not %.40q", name, r.param(name)))
	}
	return int(n)
}

func (r *request) isAPI() bool {
	return strings.HasPrefix(r.URL.Path, "/api/") || r.URL.Path == "/metrics"
}

func (r *request) isHtmx() bool { return r.Header.Get("HX-Request") == "true" }

// wants reports whether a part of the page will be shown: htmx may ask for just another.
func (r *request) wants(parts ...string) bool {
	target := r.Header.Get("HX-Target")
	for _, part := range parts {
		if target == part {
			return true
		}
	}
	return !r.isHtmx()
}

// open settles the revision once, so that all of an answer comes from the same one.
func (r *request) open() bool {
	if r.param("model") == "" {
		r.fail(refused("name a model with the parameter model"))
	}
	if number := r.count("revision", 0); r.err == nil {
		r.revision, r.err = r.server.store.Revision(r.Context(), r.param("model"), number)
	}
	return r.err == nil
}

// settle reports whether all went well, and otherwise answers with the problem.
func (r *request) settle() bool {
	if r.revision != nil && r.err == nil {
		r.fail(r.revision.Verify(r.Context()))
	}
	if r.err != nil {
		r.problem(r.err)
	}
	return r.err == nil
}

func ask[T any](r *request, name string, params cypher.Params) (rows []T) {
	if r.err == nil {
		rows, r.err = graph.Ask[T](r.Context(), r.revision, name, params)
	}
	return rows
}

// askOne fails if the thing with the key is not there.
func askOne[T any](r *request, name string, params cypher.Params, key string) (row T) {
	rows := ask[T](r, name, params)
	if len(rows) == 0 {
		r.fail(notFound("this revision of %s has nothing of that kind with the key %.200q", r.param("model"), key))
		return row
	}
	return rows[0]
}

func (r *request) allBreakdowns() []answer.Breakdown {
	if r.breakdowns == nil {
		r.breakdowns = ask[answer.Breakdown](r, "pages/breakdowns", nil)
	}
	return r.breakdowns
}

// breakdown is the one that the URL names by key or id, or else the first that is current.
func (r *request) breakdown() (b answer.Breakdown) {
	for _, fits := range []func(answer.Breakdown) bool{
		func(b answer.Breakdown) bool { return b.Key == r.param("breakdown") },
		func(b answer.Breakdown) bool { return b.Current && b.ID == r.param("breakdown") && b.ID != "" },
		func(b answer.Breakdown) bool { return b.Current },
	} {
		for _, b := range r.allBreakdowns() {
			if fits(b) {
				return b
			}
		}
	}
	return b
}

// link gives an address within the request's model, revision and breakdown. Pairs are names and values; an empty value removes.
func (r *request) link(path string, pairs ...string) string {
	scope := url.Values{}
	for _, name := range []string{"model", "revision", "breakdown"} {
		scope[name] = r.query[name]
	}
	return address(path, scope, pairs...)
}

// here gives this page's address with some parameters changed.
func (r *request) here(pairs ...string) string { return address(r.URL.Path, r.query, pairs...) }

func address(path string, base url.Values, pairs ...string) string {
	query := url.Values{}
	maps.Copy(query, base)
	for i := 0; i < len(pairs); i += 2 {
		query.Set(pairs[i], pairs[i+1])
	}
	maps.DeleteFunc(query, func(_ string, values []string) bool { return strings.Join(values, "") == "" })
	return strings.TrimSuffix(path+"?"+query.Encode(), "?")
}

var pageOfKind = map[string]string{
	"zone": "/zone", "element": "/zone", "breakdown": "/zone", "none": "/zone", "part": "/part", "occ": "/item",
	"context": "/maths", "conversion": "/maths", "distribution": "/maths",
}

// pageOf gives the address of the thing with a key, or "" if it has no page.
func (r *request) pageOf(key string, pairs ...string) string {
	kind, _, isKey := strings.Cut(key, ":")
	if !isKey || pageOfKind[kind] == "" {
		return ""
	}
	if kind == "breakdown" || kind == "none" {
		pairs = append(pairs, "breakdown", key)
	}
	return r.link(pageOfKind[kind], append(pairs, "key", key)...)
}

// openKey sends a key on to its page, for scripts that have only the key.
func openKey(r *request) {
	http.Redirect(r.out, r.Request, cmp.Or(r.pageOf(r.param("key")), r.link("/model")), http.StatusSeeOther)
}
