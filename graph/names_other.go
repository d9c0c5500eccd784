package graph

import (
	"context"
	"regexp"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
)

var (
	globalID = regexp.MustCompile(`^[0-9A-Za-z_$]{22}$`)
	uuid     = regexp.MustCompile(`^\{?[0-9A-Fa-f]{8}(-?[0-9A-Fa-f]{4}){3}-?[0-9A-Fa-f]{12}\}?$`)
)

// asGUID gives a text as a GUID is stored, or nothing if it is none.
func asGUID(text string) string {
	switch {
	case globalID.MatchString(text):
		return text
	case uuid.MatchString(text):
		return strings.ToLower(strings.Trim(text, "{}"))
	}
	return ""
}

// otherwiseCalled gives the things of a kind that have a text as their GUID or, where the kind allows it, as an item's own name.
// Neither has an index, so this is for what no id, tag or key fits.
func (r *Revision) otherwiseCalled(ctx context.Context, kind nameKind, text string) (key string, things []thing, err error) {
	guid := asGUID(text)
	if guid == "" && !kind.hasOwnNames {
		return "", nil, nil
	}
	const mostNamed = 11
	called, err := read[thing](ctx, r.store, `
		CALL () {
			MATCH (n:ProductDefinition {rev: $rev}) WHERE n.guid = $guid RETURN n
			UNION
			MATCH (n:Occurrence {rev: $rev}) WHERE n.guid = $guid OR $own AND n.usage_name = $name RETURN n
		}
		RETURN n.key AS key, n.name AS name, CASE WHEN n:Part THEN 'part' END AS kind LIMIT $most`,
		cypher.Params{"rev": r.ID, "guid": guid, "own": kind.hasOwnNames, "name": text, "most": mostNamed})
	if err != nil {
		return "", nil, err
	}
	var fits []thing
	for _, candidate := range called {
		found, err := r.fitting(ctx, kind, candidate.Key)
		if err != nil {
			return "", nil, err
		}
		// A top assembly has its GUID both as a part and as an item.
		if len(found) > 0 && (len(fits) == 0 || fits[0].Kind != "part") {
			fits = append(fits, candidate)
			things = found
		}
	}
	if len(fits) > 1 {
		return "", nil, ambiguous(kind.noun, text, fits)
	}
	if len(fits) == 0 {
		return "", nil, nil
	}
	return fits[0].Key, things, nil
}
