package graph

import (
	"cmp"
	"context"
	"fmt"
	"iter"
	"runtime"
	"sync"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/parallel"
	"github.com/zonegraph/zonegraph/model"
)

const (
	batchRows = 2000
	// batchBytes bounds a batch of large rows, such as meshes.
	batchBytes = 8 << 20
)

// writers is how many batches are under way at once. More than there are processors would only keep pages waiting.
func writers() int { return min(max(runtime.GOMAXPROCS(0), 2), 3) }

// writer holds the state of one Write. Edges find their ends by element id, which needs no index.
// Neo4j reuses those ids after a delete, but only a sweep deletes here, and each batch checks for one.
type writer struct {
	*model.Model
	store           *Store
	rev, revisionID string

	mutex sync.Mutex
	// ids has element ids by key, and occurrenceIDs those of the occurrences that edges will need.
	ids           map[string]string
	occurrenceIDs map[int32]string
	done, total   int
	progress      func(done, total int)

	listing *derive.Listing
	groups  []derive.Group
}

func newWriter(s *Store, m *model.Model, options WriteOptions) *writer {
	return &writer{
		Model:         m,
		store:         s,
		rev:           newID(),
		ids:           map[string]string{},
		occurrenceIDs: map[int32]string{},
		total:         expectedRows(m),
		progress:      options.Progress,
		listing:       derive.List(m),
		groups:        derive.Groups(m),
	}
}

// expectedRows is a rough measure of the work, for the progress bar.
func expectedRows(m *model.Model) int {
	rows := occurrenceWeight * len(m.Occurrences)
	for _, d := range m.Definitions {
		rows += 8 + len(d.Uses)
	}
	for _, b := range m.Breakdowns {
		rows += 5 * len(b.Members)
	}
	return rows
}

// occurrenceWeight is how many plain rows an occurrence is worth to the progress bar.
const occurrenceWeight = 4

// batch is one transaction's work. Its statement returns one record, whose first value counts the rows done.
type batch struct {
	text   string
	params cypher.Params
	rows   int
	weight int
	// done gets the record's other values, under the writer's lock.
	done func(values []any)
	// unmade says why there is no batch, if there is none.
	unmade error
}

// send runs batches side by side, and makes each only when a connection is about to be free.
func (w *writer) send(ctx context.Context, batches iter.Seq[batch]) error {
	group, groupCtx := parallel.WithContext(ctx)
	group.SetLimit(writers())
	for b := range batches {
		if groupCtx.Err() != nil {
			break
		}
		group.Go(func() error { return w.commit(groupCtx, b) })
	}
	return cmp.Or(group.Wait(), ctx.Err())
}

// commit does not replay a batch whose commit was cut off, since it may have taken place. The import fails instead.
func (w *writer) commit(ctx context.Context, b batch) error {
	if b.unmade != nil {
		return b.unmade
	}
	var values []any
	b.params["rev"] = w.rev
	attempt := func(tx transaction) error {
		alive, err := tx("MATCH (r:Revision {id: $rev, state: 'importing'}) RETURN 1", cypher.Params{"rev": w.rev})
		if err != nil || len(alive) == 0 {
			return cmp.Or(err, errSwept)
		}
		records, err := tx(b.text, b.params)
		if err != nil {
			return err
		}
		values = records[0].Values
		if values[0] != int64(b.rows) {
			return fmt.Errorf("the database wrote %v of %d rows of a batch", values[0], b.rows)
		}
		return nil
	}
	if err := w.store.transact(ctx, neo4j.AccessModeWrite, attempt, leased(w.rev)); err != nil {
		return err
	}
	w.mutex.Lock()
	defer w.mutex.Unlock()
	if b.done != nil {
		b.done(values[1:])
	}
	w.done += b.rows * max(1, b.weight)
	if w.progress != nil {
		w.progress(min(w.done, w.total), w.total)
	}
	return nil
}

// sizeOf is about how much memory a row takes on the server.
func sizeOf(p props) (bytes int) {
	for _, value := range p {
		switch v := value.(type) {
		case string:
			bytes += len(v)
		case []byte:
			bytes += len(v)
		case []int64:
			bytes += 24 * len(v)
		case []float64:
			bytes += 24 * len(v)
		case []string:
			bytes += 48 * len(v)
		}
	}
	return bytes
}

// nodes creates nodes, and notes their element ids under their keys. Labels are ours, never a user's.
func (w *writer) nodes(ctx context.Context, labels string, rows []props) error {
	return w.createNodes(ctx, labels, rows, w.ids)
}

// looseNodes is for those that get no edges. It can run beside stages that read the ids.
func (w *writer) looseNodes(ctx context.Context, labels string, rows []props) error {
	return w.createNodes(ctx, labels, rows, map[string]string{})
}

func (w *writer) createNodes(ctx context.Context, labels string, rows []props, idsByKey map[string]string) error {
	text := "UNWIND $rows AS row CREATE (n:" + labels + ") SET n = row, n.rev = $rev RETURN count(n), collect(elementId(n))"
	return w.send(ctx, func(yield func(batch) bool) {
		for len(rows) > 0 {
			n := 0
			for bytes := 0; n < min(len(rows), batchRows) && bytes < batchBytes; n++ {
				bytes += sizeOf(rows[n])
			}
			part := rows[:n]
			rows = rows[n:]
			noteIDs := func(values []any) {
				ids, _ := values[0].([]any)
				for i, row := range part {
					key, _ := row["key"].(string)
					idsByKey[key], _ = ids[i].(string)
				}
			}
			if !yield(batch{text: text, params: cypher.Params{"rows": part}, rows: n, done: noteIDs}) {
				return
			}
		}
	})
}

// edge joins two nodes by element id.
type edge struct {
	from, to string
	props    props
}

func (w *writer) edges(ctx context.Context, kind string, edges iter.Seq[edge]) error {
	text := `UNWIND $rows AS row
		MATCH (a) WHERE elementId(a) = row[0]
		MATCH (b) WHERE elementId(b) = row[1]
		CREATE (a)-[e:` + kind + `]->(b) SET e = coalesce(row[2], {})
		RETURN count(e)`
	return w.send(ctx, func(yield func(batch) bool) {
		var rows []any
		flush := func() bool {
			full := batch{text: text, params: cypher.Params{"rows": rows}, rows: len(rows)}
			rows = nil
			return full.rows == 0 || yield(full)
		}
		for e := range edges {
			row := []any{e.from, e.to, e.props}
			if e.props == nil {
				row = row[:2]
			}
			rows = append(rows, row)
			if len(rows) == 2*batchRows && !flush() {
				return
			}
		}
		flush()
	})
}
