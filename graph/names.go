package graph

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/text/suggest"
	"github.com/zonegraph/zonegraph/model"
)

// Resolve checks the names among some parameters, as every query of package cypher does before it runs, and gives them as the
// model spells them. It knows them by what they are called: zone, zones, part, item, system, breakdown, version and the like.
// A name that the revision lacks is an ErrNotFound that offers the nearest; one that fits several things is an ErrRefused.
func (r *Revision) Resolve(ctx context.Context, params cypher.Params) (cypher.Params, error) {
	resolved := maps.Clone(params)
	err := r.resolveNames(ctx, cypher.Query{}, slices.Sorted(maps.Keys(params)), resolved)
	return resolved, err
}

// resolver checks the names that one query was given, so that an empty answer always means that there is none.
type resolver struct {
	*Revision
	query cypher.Query
	// breakdowns are the versions that the parameters breakdown and version allow; nil if neither is given.
	breakdowns []thing
}

// nameRule gives the spelling that a query will find, or fails.
type nameRule func(r *resolver, ctx context.Context, typed string) (string, error)

// ruleFor gives nil for a parameter that names nothing, or that is resolved apart.
func ruleFor(q cypher.Query, param string) nameRule {
	switch param {
	case "zone":
		return (*resolver).element
	case "system":
		return (*resolver).system
	case "part":
		return (*resolver).part
	case "item":
		return spelling(itemNames)
	case "key":
		return keyRule(q)
	case "basis":
		return oneOf("basis", model.Stated.String(), model.Inherited.String(), model.ByGeometry.String())
	case "sort":
		return oneOf("order", "id", "name", "usage_name", "tag", "quantity", "position")
	case "severity":
		return oneOf("severity", "error", "warning", "note")
	case "from", "to":
		if q.Name == "joint-chain" {
			return spelling(itemNames)
		}
	}
	return nil
}

// keyRule goes by what the query looks the key up as, so that a new one needs no entry here.
func keyRule(q cypher.Query) nameRule {
	looksUp := func(label string) bool { return strings.Contains(q.Text, ":"+label+" {rev: $rev, key: $key}") }
	switch {
	case looksUp("Drawing"):
		return nil // its key is never typed
	case slices.Contains([]string{"pages/part", "pages/part-occurrences", "pages/part-zones"}, q.Name):
		return spelling(partKeys)
	case looksUp("MathsContext"):
		return spelling(either("definition or context", definitionKeys, contextKeys))
	case looksUp("Occurrence") && looksUp("ProductDefinition"):
		return spelling(either("definition or item", definitionKeys, occurrenceKeys))
	case looksUp("Occurrence"):
		return spelling(occurrenceKeys)
	}
	return spelling(definitionKeys)
}

// resolveNames changes the named ones of the values in place.
func (r *Revision) resolveNames(ctx context.Context, q cypher.Query, names []string, values cypher.Params) error {
	given := cypher.Params{}
	for _, name := range names {
		if values[name] != nil && values[name] != "" {
			given[name] = values[name]
		}
	}
	asked := &resolver{Revision: r, query: q}
	if err := asked.narrow(ctx, given); err != nil {
		return err
	}
	for _, name := range names {
		if given[name] == nil {
			continue
		}
		value, err := asked.value(ctx, name, given[name])
		if err != nil {
			return err
		}
		values[name] = value
	}
	return nil
}

func (r *resolver) value(ctx context.Context, param string, given any) (any, error) {
	switch {
	case param == "zones":
		return r.zones(ctx, given)
	case param == "group":
		return given, r.checkGroup(ctx, given)
	case r.query.Name == "between-frames" && (param == "from" || param == "to"):
		frame, err := r.frame(fmt.Sprint(given))
		return frame.Number, err
	}
	rule := ruleFor(r.query, param)
	if rule == nil {
		return given, nil
	}
	return rule(r, ctx, fmt.Sprint(given))
}

func (r *resolver) takes(param string) bool {
	return slices.ContainsFunc(r.query.Params, func(p cypher.Param) bool { return p.Name == param })
}

// spelling is the rule of a name by which all that it fits is meant.
func spelling(kind nameKind) nameRule {
	return func(r *resolver, ctx context.Context, typed string) (string, error) {
		name, _, err := r.find(ctx, kind, typed)
		return name, err
	}
}

func oneOf(noun string, choices ...string) nameRule {
	return func(_ *resolver, _ context.Context, typed string) (string, error) {
		if choice, found := spelt(choices, typed); found {
			return choice, nil
		}
		return "", mark(ErrRefused, "the %s must be one of %s, not %.80q", noun, strings.Join(choices, ", "), typed)
	}
}

// spelt finds a name as it is typed or, if only one has them, by its letters in any case.
func spelt(names []string, typed string) (name string, found bool) {
	if slices.Contains(names, typed) {
		return typed, true
	}
	for _, each := range names {
		if each == name || !strings.EqualFold(each, strings.TrimSpace(typed)) {
			continue
		}
		if found {
			return "", false
		}
		name = each
		found = true
	}
	return name, found
}

// part allows an id that several parts have wherever their rows can be told apart or simply add up.
// A query about what an assembly holds needs one: of several versions of one product, that is the latest.
func (r *resolver) part(ctx context.Context, typed string) (string, error) {
	name, parts, err := r.find(ctx, partNames, typed)
	if err != nil || len(parts) == 1 || !strings.HasPrefix(r.query.Name, "assembly-") {
		return name, err
	}
	if slices.ContainsFunc(parts, func(p thing) bool { return p.Product != parts[0].Product }) {
		return "", ambiguous("part", name, parts)
	}
	// The key of the latest version is the one without a suffix.
	return slices.MinFunc(parts, func(a, b thing) int { return len(a.Key) - len(b.Key) }).Key, nil
}

func (r *resolver) checkGroup(ctx context.Context, group any) error {
	rows, err := read[counted](ctx, r.store, "MATCH (f:Finding {rev: $rev}) RETURN DISTINCT f.group AS total", cypher.Params{"rev": r.ID})
	if err != nil {
		return err
	}
	var groups []string
	for _, row := range rows {
		groups = append(groups, strconv.Itoa(row.Total))
	}
	if typed := fmt.Sprint(group); !slices.Contains(groups, typed) {
		return r.missing("group of findings", typed, suggest.Several(groups, typed))
	}
	return nil
}

func (r *Revision) missing(noun, typed, advice string) error {
	return mark(ErrNotFound, "the model %s has no %s %.200q%s", r.Model, noun, typed, advice)
}

func ambiguous(noun, name string, things []thing) error {
	var keys []string
	for _, t := range things {
		keys = append(keys, fmt.Sprintf("%.200q (%.80s)", t.Key, t.Name))
	}
	return mark(ErrRefused, "more than one %s has the id %.200q; name one by its key: %s", noun, name, listed(keys))
}

// listed gives each text once, and no more than a message can bear.
func listed(texts []string) string {
	const most = 10
	texts = slices.Compact(slices.Sorted(slices.Values(texts)))
	if len(texts) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(texts[:most], ", "), len(texts)-most)
	}
	return strings.Join(texts, ", ")
}
