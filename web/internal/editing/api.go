package editing

import (
	"encoding/json"
	"net/http"
	"net/url"
	"reflect"

	"github.com/zonegraph/zonegraph/internal/app/edits"
	"github.com/zonegraph/zonegraph/internal/app/users"
	"github.com/zonegraph/zonegraph/web/internal/lists"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// Routes gives the API of drafts. Publishing one is an import, and so package uploads'.
func (t *Trials) Routes() []route.Route {
	return []route.Route{
		editing(http.MethodGet, "draft", "Your draft of edits.", nil, loadDraft),
		editing(http.MethodPost, "draft", "Add edits to your draft, all or none, and give the draft.", reflect.TypeFor[addition](), add),
		editing(http.MethodPost, "draft/discard", "Take edits out of your draft, and give it.", reflect.TypeFor[discarding](), discard),
		editing(http.MethodGet, "draft/preview", "What publishing your draft would change. Nothing is stored.", nil, t.Try),
	}
}

func editing[T any](method, name, summary string, body reflect.Type, load scope.Load[T]) route.Route {
	doc := route.Endpoint{Summary: summary, Body: body, Response: reflect.TypeFor[T]()}
	return route.API(method, name, users.Importer, doc, Changing(load, route.SendJSON))
}

// Changing is scope.InModel for a handler that may write. Once it has, a revision that is pruned meanwhile is no reason to fail.
func Changing[T any](load scope.Load[T], render scope.Render[T]) route.Handler {
	return func(r *route.Request) error {
		if r.Method != http.MethodPost {
			return scope.InModel(load, render)(r)
		}
		r.Body = http.MaxBytesReader(r.Out, r.Body, MaxBody)
		s, err := scope.Open(r)
		if err != nil {
			return err
		}
		loaded, err := load(s)
		if err != nil {
			return err
		}
		r.HandOverBookmarks()
		return render(r, loaded)
	}
}

type draft struct {
	Author string       `json:"author"`
	Edits  []lists.Edit `json:"edits"`
}

func loadDraft(s *scope.Scope) (draft, error) {
	desk, err := Open(s)
	if err != nil {
		return draft{}, err
	}
	return draft{Author(s.Request), lists.EditRows(desk.Draft)}, nil
}

type addition struct {
	Reason string    `json:"reason"`
	Edits  []request `json:"edits"`
}

type request struct {
	edits.Request
	// Filter stands in for Items. It has the parameters of find-items or, with a key, of zone-items.
	Filter map[string]string `json:"filter,omitempty"`
}

func readBody[T any](s *scope.Scope, example string) (body T, err error) {
	decoder := json.NewDecoder(s.Body)
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&body); err != nil {
		return body, route.Refused("the body must be JSON of up to 8 MB, such as %s: %v", example, err)
	}
	return body, nil
}

func add(s *scope.Scope) (draft, error) {
	body, err := readBody[addition](s, `{"reason": "as built", "edits": [{"action": "add-zone", "zone": "ER"}]}`)
	if err != nil {
		return draft{}, err
	}
	desk, err := Open(s)
	if err != nil {
		return draft{}, err
	}
	var requests []edits.Request
	for _, each := range body.Edits {
		if each.Filter != nil {
			each.Items, err = filtered(s, each)
			if err != nil {
				return draft{}, err
			}
		}
		requests = append(requests, each.Request)
	}
	err = desk.Add(s.Context(), body.Reason, requests...)
	return draft{Author(s.Request), lists.EditRows(desk.Draft)}, err
}

// filtered refuses a parameter that it does not know, since the edit would then take too many items.
func filtered(s *scope.Scope, r request) ([]string, error) {
	if len(r.Items) > 0 {
		return nil, route.Refused("give items or a filter, not both")
	}
	asking := *s.Request
	asking.Query = url.Values{}
	for name, value := range r.Filter {
		asking.Query.Set(name, value)
	}
	within := &scope.Scope{Request: &asking, Revision: s.Revision}
	var known []string
	for _, p := range ItemsOf(within).Endpoint().Params {
		known = append(known, p.Name)
	}
	if unknown := asking.Unknown(known); len(unknown) > 0 {
		return nil, route.UnknownParam(known, unknown[0])
	}
	keys, err := Found(within)
	if err == nil && len(keys) == 0 {
		err = route.Refused("the filter finds no item")
	}
	return keys, err
}

type discarding struct {
	Numbers []int `json:"numbers"`
}

func discard(s *scope.Scope) (draft, error) {
	body, err := readBody[discarding](s, `{"numbers": [3, 4]}`)
	if err != nil {
		return draft{}, err
	}
	if err := s.Store.Discard(s.Context(), s.Revision.Model, Author(s.Request), body.Numbers...); err != nil {
		return draft{}, err
	}
	return loadDraft(s)
}
