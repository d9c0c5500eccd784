package graph

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/zonegraph/zonegraph/internal/parallel"
)

// Comparison names the stored result of comparing two revisions, which may be the same one. It serves this module's own packages.
// Revisions never change, so it is never stale. It goes when either does.
type Comparison struct {
	Earlier, Later *Revision
	// Key tells apart those of the same two.
	Key string
}

// keptComparisons is how many a revision keeps as the later side. The oldest goes first.
const keptComparisons = 8

// ofComparison gives its pieces n. There are few such nodes, so they need no index.
const ofComparison = "MATCH (n:ZonegraphComparison {rev: $rev, earlier: $earlier, key: $key})"

func (c Comparison) params() props {
	return props{"rev": c.Later.ID, "earlier": c.Earlier.ID, "key": fmt.Sprintf("comparison:%s/%s", c.Earlier.ID, c.Key)}
}

// Read hands decode the pieces as they come, and nothing if none is stored. One that is being removed may lack pieces.
func (c Comparison) Read(ctx context.Context, decode func(io.Reader)) error {
	type piece struct {
		Data []byte `json:"data"`
	}
	const text = ofComparison + " WITH n ORDER BY n.rank RETURN n.data AS data"
	in, out := io.Pipe()
	var reading parallel.Group
	reading.Go(func() error {
		defer out.Close()
		return readEach(ctx, c.Later.store, text, c.params(), func(p piece) error {
			_, _ = out.Write(p.Data) // decode may have had enough
			return nil
		})
	})
	decode(in)
	return errors.Join(in.Close(), reading.Wait())
}

// Write stores what encode writes, whole or not at all, in place of any that is there.
func (c Comparison) Write(ctx context.Context, encode func(io.Writer) error) error {
	const pieceBytes = 1 << 20
	return c.Later.store.transact(ctx, neo4j.AccessModeWrite, func(tx transaction) error {
		// Under these locks neither revision can be withdrawn, so its sweep is sure to find the pieces.
		ready, err := tx(`
			MATCH (r:Revision) WHERE r.id IN [$rev, $earlier] WITH r ORDER BY r.id SET r.id = r.id
			WITH r WHERE r.state = 'ready'
			WITH collect(r.id) AS ready WHERE $rev IN ready AND $earlier IN ready RETURN 1`, c.params())
		if err != nil || len(ready) == 0 {
			return err
		}
		params := c.params()
		params["others"] = keptComparisons - 1
		_, err = tx(`
			MATCH (n:ZonegraphComparison {rev: $rev, rank: 0}) WHERE n.key <> $key
			WITH n ORDER BY n.made DESC LIMIT $others
			WITH collect(n.key) AS kept
			MATCH (n:ZonegraphComparison {rev: $rev}) WHERE NOT n.key IN kept DELETE n`, params)
		if err != nil {
			return err
		}
		pieces := bufio.NewWriterSize(&pieceWriter{tx: tx, params: params}, pieceBytes)
		return cmp.Or(encode(pieces), pieces.Flush())
	})
}

// pieceWriter makes a node of each write.
type pieceWriter struct {
	tx     transaction
	params props
	rank   int
}

func (w *pieceWriter) Write(data []byte) (int, error) {
	w.params["rank"] = w.rank
	w.params["data"] = data
	w.rank++
	_, err := w.tx(`
		CREATE (:ZonegraphComparison {rev: $rev, earlier: $earlier, key: $key, rank: $rank, made: datetime(), data: $data})`, w.params)
	return len(data), err
}
