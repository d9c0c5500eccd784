package route

import (
	"maps"
	"net/url"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
)

// Unknown gives the URL's parameters that are not among some. One that starts with _ is a client's own, as for avoiding a cache.
func (r *Request) Unknown(known []string) (unknown []string) {
	for _, name := range slices.Sorted(maps.Keys(r.Query)) {
		if !slices.Contains(known, name) && !strings.HasPrefix(name, "_") {
			unknown = append(unknown, name)
		}
	}
	return unknown
}

// UnknownParam is the error of one that is not among them.
func UnknownParam(known []string, name string) error {
	return Refused("there is no parameter %.80q here%s", name, phrase.Nearest(known, name))
}

// checking refuses what the handler would pass over, since its answer would then be to another question.
func (e Endpoint) checking(handle Handler) Handler {
	known := []string{"model", "revision"}
	for _, p := range e.Params {
		known = append(known, p.Name)
	}
	return func(r *Request) error {
		if unknown := r.Unknown(known); len(unknown) > 0 {
			return UnknownParam(known, unknown[0])
		}
		for _, p := range e.Params {
			if err := r.check(p); err != nil {
				return err
			}
		}
		return handle(r)
	}
}

func (r *Request) check(p cypher.Param) error {
	if p.Type != "list" && len(r.Query[p.Name]) > 1 {
		return Refused("the parameter %s is given more than once", p.Name)
	}
	return SettleTruth(r.Query, p)
}

// SettleTruth leaves a truth value spelt as true or false, and refuses what is none.
func SettleTruth(values url.Values, p cypher.Param) error {
	text := values.Get(p.Name)
	if p.Type != "bool" || text == "" {
		return nil
	}
	switch strings.ToLower(strings.TrimSpace(text)) {
	case "true", "t", "1", "yes", "on":
		values.Set(p.Name, "true")
	case "false", "f", "0", "no", "off":
		values.Set(p.Name, "false")
	default:
		return Refused("%s must be true or false, not %.40q", p.Name, text)
	}
	return nil
}
