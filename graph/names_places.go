package graph

import (
	"cmp"
	"context"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/text/suggest"
	"github.com/zonegraph/zonegraph/model"
)

func where(things []thing, keep func(thing) bool) []thing {
	return slices.DeleteFunc(slices.Clone(things), func(t thing) bool { return !keep(t) })
}

// preferCurrent gives the current ones or, if there is none, all.
func preferCurrent(things []thing) []thing {
	if current := where(things, func(t thing) bool { return t.Current }); len(current) > 0 {
		return current
	}
	return things
}

func differ(things []thing) bool {
	return slices.ContainsFunc(things, func(t thing) bool { return t.Key != things[0].Key })
}

// breakdownsOf names the versions of breakdowns that things are in.
func breakdownsOf(things []thing) string {
	var labels []string
	for _, t := range things {
		label := fmt.Sprintf("%.80q", cmp.Or(t.Breakdown, t.BreakdownKey))
		if t.Version != "" {
			label += fmt.Sprintf(" version %.40q", t.Version)
		}
		labels = append(labels, label)
	}
	return listed(labels)
}

// narrow resolves the parameters breakdown and version in place, and notes which versions they allow.
func (r *resolver) narrow(ctx context.Context, given cypher.Params) error {
	if given["breakdown"] == nil && given["version"] == nil {
		return nil
	}
	tops, err := r.fitting(ctx, breakdownTops, "")
	if err != nil {
		return err
	}
	noun := "breakdown"
	// A query that starts from no element and no item is about zones.
	zonal := r.takes("breakdown") && !r.takes("zone") && !r.takes("item")
	if zonal {
		noun = "breakdown of zones"
		tops = where(tops, func(t thing) bool { return t.Kind == string(model.KindZone) })
	}
	if given["breakdown"] != nil {
		given["breakdown"], tops, err = r.breakdown(tops, noun, fmt.Sprint(given["breakdown"]))
		if err != nil {
			return err
		}
	}
	if given["version"] != nil {
		given["version"], tops, err = version(tops, fmt.Sprint(given["version"]))
		if err != nil {
			return err
		}
	}
	if given["breakdown"] == nil {
		r.breakdowns = tops
		if r.query.Name == "items-in-no-zone" {
			return mark(ErrRefused, "%s needs a breakdown to go with the version", r.query.Name)
		}
		return nil
	}
	r.breakdowns = preferCurrent(tops)
	if zonal && len(r.breakdowns) > 1 {
		return ambiguous(noun, fmt.Sprint(given["breakdown"]), r.breakdowns)
	}
	return nil
}

func (r *resolver) breakdown(tops []thing, noun, typed string) (string, []thing, error) {
	var names, offered, likely []string
	for _, top := range tops {
		names = append(names, top.Key, top.Breakdown)
		offer := cmp.Or(top.Breakdown, top.Key)
		if strings.Contains(typed, ":") {
			offer = top.Key
		}
		offered = append(offered, offer)
		if strings.EqualFold(top.Name, typed) {
			likely = append(likely, offer)
		}
	}
	name, found := spelt(names, typed)
	if !found || name == "" {
		return "", nil, r.missing(noun, typed, suggest.Several(offered, typed, likely...))
	}
	return name, where(tops, func(t thing) bool { return t.Key == name || t.Breakdown == name }), nil
}

func version(tops []thing, typed string) (string, []thing, error) {
	var versions []string
	for _, top := range tops {
		versions = append(versions, top.Version)
	}
	name, found := spelt(versions, typed)
	if !found {
		return "", nil, mark(ErrNotFound, "there is no version %.200q, but only: %s", typed, cmp.Or(breakdownsOf(tops), "none"))
	}
	return name, where(tops, func(t thing) bool { return t.Version == name }), nil
}

// places gives those of a name within the breakdowns asked for.
func (r *resolver) places(ctx context.Context, kind nameKind, typed string) (string, []thing, error) {
	name, everywhere, err := r.find(ctx, kind, typed)
	if err != nil || r.breakdowns == nil {
		return name, preferCurrent(everywhere), err
	}
	within := where(everywhere, func(place thing) bool {
		return slices.ContainsFunc(r.breakdowns, func(b thing) bool { return b.Key == place.BreakdownKey })
	})
	if len(within) == 0 {
		return "", nil, mark(ErrNotFound, "%.200q is not in the breakdown %s, but in %s",
			name, breakdownsOf(r.breakdowns), breakdownsOf(everywhere))
	}
	return name, preferCurrent(within), nil
}

// eachBreakdown has the queries that answer for each breakdown that has the zone, and say in each row which it is.
var eachBreakdown = []string{"zone-children", "zone-parents", "zone-ancestors", "zone-subtree"}

func (r *resolver) element(ctx context.Context, typed string) (string, error) {
	name, places, err := r.places(ctx, elementNames, typed)
	if err != nil {
		return "", err
	}
	breakdowns := map[string]bool{}
	for _, place := range places {
		breakdowns[place.BreakdownKey] = true
	}
	toldApart := slices.Contains(eachBreakdown, r.query.Name) && len(breakdowns) == len(places)
	if differ(places) && !toldApart {
		return "", ambiguous("zone or element", name, places)
	}
	return name, nil
}

func (r *resolver) zones(ctx context.Context, given any) ([]string, error) {
	list := reflect.ValueOf(given)
	if list.Kind() != reflect.Slice {
		return nil, mark(ErrRefused, "zones must be a list")
	}
	var names []string
	for i := range list.Len() {
		typed := fmt.Sprint(list.Index(i))
		if typed == "" {
			continue
		}
		name, places, err := r.places(ctx, zoneNames, typed)
		if err != nil {
			return nil, err
		}
		if differ(places) {
			return nil, ambiguous("zone", name, places)
		}
		names = append(names, name)
	}
	if len(names) == 0 {
		return nil, mark(ErrRefused, "zones must name at least one zone")
	}
	return names, nil
}

// system gives a key where an id would also fit the system as a superseded breakdown had it.
func (r *resolver) system(ctx context.Context, typed string) (string, error) {
	if typed == "none" {
		return typed, nil
	}
	name, places, err := r.find(ctx, systemNames, typed)
	if err != nil || !differ(places) {
		return name, err
	}
	current := preferCurrent(places)
	if differ(current) {
		return "", ambiguous("system", name, current)
	}
	return current[0].Key, nil
}
