package graph

import (
	"context"
	"fmt"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/text/suggest"
)

// thing is what a name fits. An element has one for each version of a breakdown that it is in.
type thing struct {
	Key          string `json:"key"`
	Name         string `json:"name"`
	Product      string `json:"product"`
	Kind         string `json:"kind"`
	Breakdown    string `json:"breakdown"`
	BreakdownKey string `json:"breakdown_key"`
	Version      string `json:"version"`
	Current      bool   `json:"current"`
}

// nameKind is the things that one parameter may name.
type nameKind struct {
	noun string
	// exact gives each n that $name fits, by an index.
	exact string
	// all gives each text that would fit something, with its aliases: what a person might type for it by mistake.
	all string
	// hasOwnNames is true if an item may also be called by the name of its usage.
	hasOwnNames bool
}

func indexed(label, property, condition string) string {
	return fmt.Sprintf("MATCH (n:%[1]s {rev: $rev, %[2]s: $name}) USING INDEX n:%[1]s(rev, %[2]s) WHERE %[3]s RETURN n",
		label, property, condition)
}

func union(queries ...string) string { return strings.Join(queries, "\nUNION\n") }

func either(noun string, a, b nameKind) nameKind {
	return nameKind{noun: noun, exact: union(a.exact, b.exact), all: union(a.all, b.all), hasOwnNames: a.hasOwnNames || b.hasOwnNames}
}

// A key is offered only for what looks like one, and where there is no id to offer.
const keyOrID = "CASE WHEN n.lookup IS NULL THEN [%[1]s] WHEN $name CONTAINS ':' THEN [%[1]s, n.lookup] ELSE [n.lookup] END"

func placeNames(noun, condition string) nameKind {
	return nameKind{
		noun:  noun,
		exact: union(indexed("Place", "element_key", condition), indexed("Place", "lookup", condition)),
		all: fmt.Sprintf("MATCH (n:Place {rev: $rev}) WHERE %[2]s UNWIND "+keyOrID+" AS text RETURN text, [n.id, n.name] AS aliases",
			"n.element_key", condition),
	}
}

var (
	elementNames = placeNames("zone", "true")
	zoneNames    = placeNames("zone", "n.kind = 'zone'")
	systemNames  = placeNames("system", "n.kind <> 'zone' AND NOT n.top")

	partNames = nameKind{
		noun:  "part",
		exact: union(indexed("ProductDefinition", "key", "n:Part"), indexed("ProductDefinition", "lookup", "n:Part")),
		all:   fmt.Sprintf("MATCH (n:Part {rev: $rev}) UNWIND "+keyOrID+" AS text RETURN text, [n.name] AS aliases", "n.key"),
	}
	// One occurrence is enough to know that a tag exists.
	itemNames = either("item", partNames, nameKind{
		exact: union(indexed("Occurrence", "key", "true"), indexed("Occurrence", "lookup", "true")+" LIMIT 1"),
		all:   "MATCH (n:Occurrence {rev: $rev}) WHERE n.lookup IS NOT NULL RETURN n.lookup AS text, [] AS aliases",

		hasOwnNames: true,
	})

	partKeys = nameKind{
		noun:  "part with the key",
		exact: indexed("ProductDefinition", "key", "n:Part"),
		all:   "MATCH (n:Part {rev: $rev}) RETURN n.key AS text, [n.id, n.name] AS aliases",
	}
	// Zones in no breakdown have a top place, but no definition for it.
	definitionKeys = nameKind{
		noun:  "definition with the key",
		exact: union(indexed("ProductDefinition", "key", "true"), indexed("Place", "element_key", "n.top")),
		all:   "MATCH (n:ProductDefinition {rev: $rev}) RETURN n.key AS text, [n.id, n.name] AS aliases",
	}
	// These keys are digests, and none is near another. But a tag may have been taken for one.
	occurrenceKeys = nameKind{
		noun:  "item with the key",
		exact: indexed("Occurrence", "key", "true"),
		all: "CALL () {\n" + union(indexed("Occurrence", "lookup", "true"), "MATCH (n:Occurrence {rev: $rev, key: toLower($name)}) RETURN n") +
			"\n}\nRETURN n.key AS text, [n.tag] AS aliases",
	}
	contextKeys = nameKind{
		exact: "MATCH (n:MathsContext {rev: $rev, key: $name}) RETURN n",
		all:   "MATCH (n:MathsContext {rev: $rev}) RETURN n.key AS text, [n.id, n.name] AS aliases",
	}
	breakdownTops = nameKind{
		exact: "MATCH (n:Place {rev: $rev, top: true}) USING INDEX n:Place(rev, top) RETURN n",
	}
)

// fitting gives what a name fits just as it is spelt.
func (r *Revision) fitting(ctx context.Context, kind nameKind, name string) ([]thing, error) {
	return recall[thing](ctx, r.store, "CALL () {\n"+kind.exact+`
		}
		RETURN coalesce(n.element_key, n.key) AS key, n.name AS name, n.kind AS kind, n.breakdown AS breakdown,
			n.breakdown_key AS breakdown_key, n.version AS version, n.current AS current,
			[(n)-[:DEFINES]->()-[:VERSION_OF]->(product) | product.key][0] AS product
		ORDER BY n.rank`, cypher.Params{"rev": r.ID, "name": name})
}

// find gives a name as the model spells it, and what it fits. Only a name that is not spelt so costs a scan.
func (r *Revision) find(ctx context.Context, kind nameKind, typed string) (name string, things []thing, err error) {
	things, err = r.fitting(ctx, kind, typed)
	if err != nil || len(things) > 0 {
		return typed, things, err
	}
	names, likely, err := r.candidates(ctx, kind, strings.TrimSpace(typed))
	if err != nil {
		return "", nil, err
	}
	name, found := spelt(names, typed)
	if found {
		things, err = r.fitting(ctx, kind, name)
	} else {
		name, things, err = r.otherwiseCalled(ctx, kind, strings.TrimSpace(typed))
	}
	if err == nil && len(things) == 0 {
		return "", nil, r.missing(kind.noun, typed, suggest.Several(names, typed, likely...))
	}
	return name, things, err
}

// candidates gives the names that might have been meant, and those of them for which the typed text is an alias.
// Of very many, it gives those that begin or end as the typed text does.
func (r *Revision) candidates(ctx context.Context, kind nameKind, typed string) (names, likely []string, err error) {
	type candidate struct {
		Text    string `json:"text"`
		IsAlias bool   `json:"is_alias"`
	}
	rows, err := read[candidate](ctx, r.store, "CALL () {\n"+kind.all+`
		}
		WITH text, toLower(text) AS lower, toLower($name) AS wanted, any(alias IN aliases WHERE toLower(alias) = toLower($name)) AS is_alias
		RETURN text, coalesce(is_alias, false) AS is_alias
		ORDER BY lower = wanted DESC, is_alias DESC,
			(lower STARTS WITH left(wanted, size(wanted) / 2) OR lower ENDS WITH right(wanted, size(wanted) / 2)) DESC,
			abs(size(lower) - size(wanted))
		LIMIT 20000`, cypher.Params{"rev": r.ID, "name": typed})
	for _, row := range rows {
		names = append(names, row.Text)
		if row.IsAlias {
			likely = append(likely, row.Text)
		}
	}
	return names, likely, err
}
