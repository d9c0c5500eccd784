package graph

import (
	"context"
	"maps"
	"math"
	"reflect"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/text/suggest"
)

// bind finds a query of package cypher, and checks its parameters and the names in them.
func (r *Revision) bind(ctx context.Context, name string, params cypher.Params) (cypher.Query, cypher.Params, error) {
	q, found := cypher.Named(name)
	if !found {
		var names []string
		for _, saved := range cypher.Saved() {
			names = append(names, saved.Name)
		}
		return q, nil, mark(ErrNotFound, "there is no saved query %q%s", name, suggest.Several(names, name))
	}
	for given := range params {
		if err := checkDeclared(q, given); err != nil {
			return q, nil, err
		}
	}
	bound, err := r.bindValues(q, params)
	if err != nil {
		return q, nil, err
	}
	return q, bound, r.checkValues(ctx, q, bound)
}

// bindTyped heeds the header of a saved query that was copied and edited: its defaults, and the names in the parameters
// that it still declares as the saved query does. Other parameters mean what their author likes.
func (r *Revision) bindTyped(ctx context.Context, text string, params cypher.Params) (cypher.Params, error) {
	q := cypher.Declared(text)
	for given := range params {
		// With a header, a misspelt parameter would leave the default in force.
		if len(q.Params) == 0 || strings.Contains(text, "$"+given) {
			continue
		}
		if err := checkDeclared(q, given); err != nil {
			return nil, err
		}
	}
	bound, err := r.bindValues(q, params)
	if err != nil {
		return nil, err
	}
	return bound, r.checkValues(ctx, original(q), bound)
}

// original gives the saved query that typed Cypher was most likely copied from, with only the parameters that both declare.
func original(typed cypher.Query) (best cypher.Query) {
	for _, saved := range cypher.Saved() {
		isCopy := strings.Contains(typed.Text, saved.Purpose)
		saved.Params = slices.DeleteFunc(slices.Clone(saved.Params), func(p cypher.Param) bool { return !slices.Contains(typed.Params, p) })
		if isCopy {
			return saved
		}
		if len(saved.Params) > len(best.Params) {
			best = saved
		}
	}
	return best
}

func paramNames(q cypher.Query) (names []string) {
	for _, p := range q.Params {
		names = append(names, p.Name)
	}
	return names
}

func checkDeclared(q cypher.Query, given string) error {
	names := paramNames(q)
	if slices.Contains(names, given) {
		return nil
	}
	return mark(ErrRefused, "%s has no parameter %q%s", q.Name, given, suggest.Several(names, given))
}

func (r *Revision) bindValues(q cypher.Query, params cypher.Params) (cypher.Params, error) {
	given := cypher.Params{}
	maps.Copy(given, params)
	given["rev"] = r.ID
	bound, err := q.Bind(given)
	if err != nil {
		return nil, mark(ErrRefused, "%v", err)
	}
	return bound, nil
}

// checkValues is needed because Cypher compares values of different types without complaint, and finds nothing.
func (r *Revision) checkValues(ctx context.Context, q cypher.Query, bound cypher.Params) error {
	for _, p := range q.Params {
		if bound[p.Name] == nil && !p.Required {
			// A default is JSON, or it would have failed in binding.
			bound[p.Name], _ = cypher.FromJSON(p.Default)
			continue
		}
		if !hasType(bound[p.Name], p.Type) {
			return mark(ErrRefused, "the parameter %s of %s must be of type %s, not %.80v", p.Name, q.Name, p.Type, bound[p.Name])
		}
	}
	orderLimits(bound)
	return r.resolveNames(ctx, q, paramNames(q), bound)
}

// orderLimits lets the ends of a stretch of the hull come in either order, as frames may.
func orderLimits(bound cypher.Params) {
	from, hasFrom := asNumber(bound["from_mm"])
	to, hasTo := asNumber(bound["to_mm"])
	if hasFrom && hasTo && from > to {
		bound["from_mm"] = to
		bound["to_mm"] = from
	}
}

func asNumber(value any) (number float64, ok bool) {
	v := reflect.ValueOf(value)
	switch {
	case v.CanInt():
		return float64(v.Int()), true
	case v.CanFloat():
		return v.Float(), true
	}
	return 0, false
}

// hasType takes a number for a text, since a frame or a deck is often called by one.
func hasType(value any, declared string) bool {
	v := reflect.ValueOf(value)
	isNumber := v.CanInt() || v.CanUint() || v.CanFloat() && !math.IsNaN(v.Float())
	switch declared {
	case "int", "number":
		return isNumber
	case "bool":
		return v.Kind() == reflect.Bool
	case "list":
		return v.Kind() == reflect.Slice
	}
	return v.Kind() == reflect.String || isNumber
}
