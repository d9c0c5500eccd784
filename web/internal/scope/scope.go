// Package scope settles which revision and breakdown a request is about, loads from it, and makes the links that stay within it.
package scope

import (
	"fmt"
	"net/url"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/compare"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/curves"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/web/internal/route"
)

// Scope is a request about one revision, so that all of an answer comes from the same one.
type Scope struct {
	*route.Request
	// Revision is nil for a request that is about no one model.
	Revision *graph.Revision
	// Catalogue is filled only by InPage.
	Catalogue graph.Catalogue

	breakdowns []answer.Breakdown
	curves     *curves.Set
	comparison compare.Comparison
}

// Load gathers what a handler will render.
type Load[T any] func(*Scope) (T, error)

// Render answers with what was loaded.
type Render[T any] func(*route.Request, T) error

// InModel makes a handler that opens the URL's revision, loads, checks that the revision is still whole, and renders.
func InModel[T any](load Load[T], render Render[T]) route.Handler {
	return handle(Open, load, render)
}

// InPage is InModel for a page that has the bar.
func InPage[T any](load Load[T], render Render[T]) route.Handler {
	return handle(func(r *route.Request) (*Scope, error) { return open(r, (*Scope).findInCatalogue) }, load, render)
}

func handle[T any](open func(*route.Request) (*Scope, error), load Load[T], render Render[T]) route.Handler {
	return func(r *route.Request) error {
		s, err := open(r)
		if err != nil {
			return err
		}
		loaded, err := load(s)
		if err != nil {
			return err
		}
		if err := s.Revision.Verify(r.Context()); err != nil {
			return err
		}
		return render(r, loaded)
	}
}

// Global makes a handler that is about no one model.
func Global[T any](load Load[T], render Render[T]) route.Handler {
	return func(r *route.Request) error {
		loaded, err := load(&Scope{Request: r})
		if err != nil {
			return err
		}
		return render(r, loaded)
	}
}

// Open finds the URL's revision and breakdown.
func Open(r *route.Request) (*Scope, error) { return open(r, (*Scope).find) }

func open(r *route.Request, find func(s *Scope, number int) error) (*Scope, error) {
	if r.Param("model") == "" {
		return nil, route.Refused("name a model with the parameter model")
	}
	number, err := r.Count("revision", 0)
	if err != nil {
		return nil, err
	}
	s := &Scope{Request: r}
	if err := find(s, number); err != nil {
		return nil, err
	}
	r.ModelURL = s.Link("/model", "breakdown", "")
	return s, s.resolveBreakdown()
}

func (s *Scope) find(number int) (err error) {
	s.Revision, err = s.Store.Revision(s.Context(), s.Param("model"), number)
	return err
}

// findInCatalogue asks again for a revision that it lacks, which says why, or has just been published.
func (s *Scope) findInCatalogue(number int) (err error) {
	s.Catalogue, err = s.Store.Catalogue(s.Context(), s.Param("model"))
	if err != nil {
		return err
	}
	for _, each := range s.Catalogue.Revisions {
		if each.Number == number || number == 0 && each.Current {
			s.Revision = each
			return nil
		}
	}
	return s.find(number)
}

// resolveBreakdown leaves the URL's breakdown and version as the model spells them, whether or not the handler reads them.
func (s *Scope) resolveBreakdown() error {
	names, err := s.Revision.Resolve(s.Context(), cypher.Params{"breakdown": s.Param("breakdown"), "version": s.Param("version")})
	for name, value := range names {
		if value != "" {
			s.Query.Set(name, fmt.Sprint(value))
		}
	}
	return err
}

// Link gives an address within the request's model, revision and breakdown. Pairs are names and values; an empty value removes.
func (s *Scope) Link(path string, pairs ...string) string {
	kept := url.Values{}
	for _, name := range []string{"model", "revision", "breakdown"} {
		kept[name] = s.Query[name]
	}
	return route.Address(path, kept, pairs...)
}

var pageOfKind = map[string]string{
	"zone": "/zone", "element": "/zone", "breakdown": "/zone", "none": "/zone", "part": "/part", "occ": "/item",
	"context": "/maths", "conversion": "/maths", "distribution": "/maths",
}

// PageOf gives the address of the thing with a key, or "" if it has no page.
func (s *Scope) PageOf(key string, pairs ...string) string {
	kind, _, isKey := strings.Cut(key, ":")
	if !isKey || pageOfKind[kind] == "" {
		return ""
	}
	if kind == "breakdown" || kind == "none" {
		pairs = append(pairs, "breakdown", key)
	}
	return s.Link(pageOfKind[kind], append(pairs, "key", key)...)
}

// IsOccurrence tells the key of an occurrence from that of a definition.
func IsOccurrence(key string) bool { return strings.HasPrefix(key, "occ:") }

// Extent gives a box's reach along the hull, in frames if the model has them.
func (s *Scope) Extent(box []float64) string { return phrase.Extent(box, s.Revision.Frames()) }
