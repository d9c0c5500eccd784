package graph

import (
	"cmp"
	"context"
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// LoadBranch reads back one occurrence, those above it, and so many of those below it, as Load does. Of the breakdowns it has only
// the current versions, and of their members only those that these occurrences are in. The model is empty if there is no such key.
func (r *Revision) LoadBranch(ctx context.Context, key string, mostBelow int) (*model.Model, error) {
	l := r.newLoader()
	l.params["key"] = key
	l.params["limit"] = mostBelow
	err := l.loadBranch(ctx)
	return l.Model, cmp.Or(r.Verify(ctx), err)
}

type branchRow struct {
	occurrenceRow
	OwnPart    string `json:"own_part"`
	ParentPart string `json:"parent_part"`
	Usage      useRow `json:"usage"`
}

func (l *loader) loadBranch(ctx context.Context) error {
	rows, err := loadRows[branchRow](ctx, l, `
		MATCH (item:Occurrence {rev: $rev, key: $key}) USING INDEX item:Occurrence(rev, key)
		CALL (item) {
			MATCH (item)-[:PART_OF*0..]->(o) RETURN o
			UNION ALL
			MATCH (item)<-[:PART_OF*]-(o) RETURN o LIMIT $limit
		}
		MATCH (own)<-[:INSTANCE_OF]-(o)-[:PART_OF|ROOT_OF]->(parent)
		OPTIONAL MATCH (parent)-[:INSTANCE_OF]->(above)`+returnOccurrence+`,
			own.key AS own_part, above.key AS parent_part,
			[(above)-[u:USES]->(own) WHERE u.use = o.use | u {.*, child: own.key}][0] AS usage
		ORDER BY use`)
	if err != nil || len(rows) == 0 {
		return err
	}
	var keys, parts []string
	for _, row := range rows {
		keys = append(keys, row.Key)
		parts = append(parts, row.OwnPart)
	}
	slices.Sort(parts)
	l.params["keys"] = keys
	l.params["parts"] = slices.Compact(parts)
	err = l.loadDefinitionsOf(ctx, `
		UNWIND $parts AS key MATCH (d:ProductDefinition {rev: $rev, key: key}) USING INDEX d:ProductDefinition(rev, key)`)
	// A revision that is being removed lacks parts.
	if err := cmp.Or(err, l.revision.Verify(ctx)); err != nil {
		return err
	}
	if err := l.addOccurrences(l.addUsesOf(rows)); err != nil {
		return err
	}
	err = l.loadPropertiesOf(ctx, `
		UNWIND $keys AS key MATCH (o:Occurrence {rev: $rev, key: key})-[:INSTANCE_OF]->(part) USING INDEX o:Occurrence(rev, key)
		UNWIND [o, part] AS owner WITH DISTINCT owner
		MATCH (owner)-[:HAS_PROPERTY]->(p)`)
	return cmp.Or(err, l.loadBranchLocations(ctx))
}

// addUsesOf gives each part just the usages that the rows need, and the rows their new numbers.
func (l *loader) addUsesOf(rows []branchRow) (occurrences []occurrenceRow) {
	type use struct {
		parent string
		number int
	}
	numbers := map[use]int{}
	for _, row := range rows {
		if parent := l.definitions[row.ParentPart]; parent != nil {
			stored := use{row.ParentPart, row.Use}
			if _, known := numbers[stored]; !known {
				numbers[stored] = len(parent.Uses)
				l.addUse(parent, row.Usage)
			}
			row.Use = numbers[stored]
		}
		occurrences = append(occurrences, row.occurrenceRow)
	}
	return occurrences
}

func (l *loader) loadBranchLocations(ctx context.Context) error {
	type heldRow struct {
		BreakdownKey string              `json:"breakdown_key"`
		Breakdown    string              `json:"breakdown"`
		Kind         model.BreakdownKind `json:"kind"`
		Element      model.Identity      `json:"element"`
		Keys         []string            `json:"keys"`
	}
	rows, err := loadRows[heldRow](ctx, l, `
		UNWIND $keys AS key MATCH (o:Occurrence {rev: $rev, key: key}) USING INDEX o:Occurrence(rev, key)
		MATCH (o)-[at:LOCATED_IN|IN_ELEMENT]->(element)<-[:PLACE_OF]-(p)
		WHERE p.current AND (coalesce(at.only_in, []) = [] OR p.breakdown_key IN at.only_in)
		WITH p, element, collect(DISTINCT key) AS keys ORDER BY p.rank
		RETURN p.breakdown_key AS breakdown_key, p.breakdown AS breakdown, p.kind AS kind, element {.key, .id, .name} AS element, keys`)
	var b *model.Breakdown
	for _, row := range rows {
		if b == nil || b.Key() != row.BreakdownKey {
			definition := &model.Definition{Identity: model.Identity{Key: row.BreakdownKey, ID: row.Breakdown}}
			b = &model.Breakdown{Definition: definition, Kind: row.Kind, Current: true}
			l.Breakdowns = append(l.Breakdowns, b)
		}
		for _, key := range row.Keys {
			b.Locations = append(b.Locations, model.Location{Occurrence: l.occurrenceOf(key), Member: int32(len(b.Members))})
		}
		b.Members = append(b.Members, model.Member{Element: &model.Definition{Identity: row.Element}})
	}
	l.sortLocations()
	return err
}
