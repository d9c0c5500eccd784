package graph

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/model"
)

// editRow has the whole edit as JSON, besides what is given to it when it is drafted and published.
type editRow struct {
	Number   int       `json:"number"`
	Revision int       `json:"revision"`
	Time     time.Time `json:"time"`
	JSON     string    `json:"json"`
}

func decodeEdits(rows []editRow) ([]model.Edit, error) {
	edits := make([]model.Edit, len(rows))
	for i, row := range rows {
		if err := json.Unmarshal([]byte(row.JSON), &edits[i]); err != nil {
			return nil, fmt.Errorf("edit %d is damaged: %w", row.Number, err)
		}
		edits[i].Number = row.Number
		edits[i].Revision = row.Revision
		edits[i].Time = row.Time.UTC()
	}
	return edits, nil
}

// Edits lists a model's edits in the order in which they apply: as they were published, and then those in drafts.
// Given the key of an item, it leaves out most that have no bearing on it.
func (s *Store) Edits(ctx context.Context, name, item string) ([]model.Edit, error) {
	rows, err := read[editRow](ctx, s, `
		MATCH (:Model {name: $name})-[:ZONEGRAPH_EDIT]->(e) WHERE e.action = 'undo' OR e.json CONTAINS $item
		RETURN e ORDER BY e.revision, e.number`, cypher.Params{"name": name, "item": item})
	if err != nil {
		return nil, err
	}
	return decodeEdits(rows)
}

// Draft adds edits to their authors' drafts, all or none, and gives them their numbers and their time.
func (s *Store) Draft(ctx context.Context, name string, edits ...model.Edit) ([]model.Edit, error) {
	if err := s.checkExclusive(ctx); err != nil {
		return nil, err
	}
	var nodes []props
	for _, edit := range edits {
		text, err := json.Marshal(edit)
		if err != nil {
			return nil, err
		}
		nodes = append(nodes, props{"action": string(edit.Action), "author": edit.Author, "reason": edit.Reason, "json": string(text)})
	}
	rows, err := write[editRow](ctx, s, lockModel+`
		WITH m, coalesce(m.edits, 0) AS before
		SET m.edits = before + size($nodes)
		WITH m, before UNWIND range(0, size($nodes) - 1) AS i
		CREATE (m)-[:ZONEGRAPH_EDIT]->(e:ZonegraphEdit)
		SET e = $nodes[i], e.number = before + i + 1, e.time = datetime()
		RETURN e ORDER BY e.number`, cypher.Params{"name": name, "nodes": nodes})
	if err == nil && len(rows) < len(edits) {
		err = mark(ErrNotFound, "there is no model %q", name)
	}
	if err != nil {
		return nil, err
	}
	return decodeEdits(rows)
}

// Discard takes edits out of an author's draft, all or none.
func (s *Store) Discard(ctx context.Context, name, author string, numbers ...int) error {
	numbers = slices.Compact(slices.Sorted(slices.Values(numbers)))
	return s.transact(ctx, neo4j.AccessModeWrite, func(tx transaction) error {
		found, err := tx(lockModel+`
			WITH m MATCH (m)-[:ZONEGRAPH_EDIT]->(e {author: $author}) WHERE e.number IN $numbers AND e.revision IS NULL
			DETACH DELETE e RETURN 1`, cypher.Params{"name": name, "author": author, "numbers": numbers})
		if err == nil && len(found) < len(numbers) {
			return mark(ErrRefused, "only the edits in your own draft can be taken out of it; one that has been published can be undone")
		}
		return err
	})
}

// publishEdits is part of the transaction that makes a revision current. It marks the drafted edits as published by that revision,
// and fails unless the revision was made with just the edits that are published then.
func publishEdits(tx transaction, name string, revision int, edits []model.Edit) error {
	drafted := []int{}
	for _, edit := range edits {
		if edit.Revision == 0 {
			drafted = append(drafted, edit.Number)
		}
	}
	records, err := tx(`
		MATCH (m:Model {name: $name})
		CALL (m) { MATCH (m)-[:ZONEGRAPH_EDIT]->(e) WHERE e.number IN $drafted AND e.revision IS NULL SET e.revision = $revision }
		RETURN COUNT { (m)-[:ZONEGRAPH_EDIT]->(e WHERE e.revision < $revision) } AS earlier,
			COUNT { (m)-[:ZONEGRAPH_EDIT]->({revision: $revision}) } AS own`,
		cypher.Params{"name": name, "revision": revision, "drafted": drafted})
	if err != nil {
		return err
	}
	type counts struct {
		Earlier int `json:"earlier"`
		Own     int `json:"own"`
	}
	rows, err := decodeRecords[counts](records)
	if len(rows) == 0 || rows[0] != (counts{len(edits) - len(drafted), len(drafted)}) {
		return errors.Join(err, ErrSuperseded)
	}
	return nil
}

func (l *loader) loadEdits(ctx context.Context) error {
	edits, err := l.revision.store.Edits(ctx, l.revision.Model, "")
	l.Edits = slices.DeleteFunc(edits, func(e model.Edit) bool { return !e.IsIn(l.revision.Number) })
	return err
}

func (w *writer) addContradictions(g *subgraph) {
	for _, b := range w.Breakdowns {
		for _, c := range b.Contradictions {
			liesIn := make([]string, len(c.LiesIn))
			for i, member := range c.LiesIn {
				liesIn[i] = b.Members[member].Element.ID
			}
			p := props{"breakdown_key": b.Key(), "lies_in": liesIn}
			g.edge(end{occurrence: c.Occurrence}, "LIES_OUTSIDE", keyed(b.Members[c.Member].Element.Key), p)
		}
	}
}
