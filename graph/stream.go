package graph

import (
	"cmp"
	"context"
	"maps"
	"math"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/zonegraph/zonegraph/cypher"
)

// AskEach is Ask for all the rows of an answer of any length, which it hands over as they come.
// They are known to be all only if it succeeds.
func AskEach[T any](ctx context.Context, r *Revision, name string, params cypher.Params, take func(T) error) error {
	q, bound, err := r.bind(ctx, name, params)
	if err != nil {
		return err
	}
	all := maps.Clone(bound)
	all["skip"] = 0
	all["limit"] = math.MaxInt32 / 2
	if err := readEach(ctx, r.store, q.Text, all, take); err != nil {
		return err
	}
	return r.Verify(ctx)
}

// readEach is read for rows that are too many to hold.
func readEach[T any](ctx context.Context, s *Store, text string, params cypher.Params, take func(T) error) error {
	return s.stream(ctx, text, params, func(record *neo4j.Record) error {
		rows, err := decodeRecords[T]([]*neo4j.Record{record})
		if err != nil {
			return err
		}
		return take(rows[0])
	})
}

// stream never tries again, since rows may have been handed over.
func (s *Store) stream(ctx context.Context, text string, params cypher.Params, take func(*neo4j.Record) error) error {
	ctx, cancel := bounded(ctx)
	defer cancel()
	session := s.session(ctx, neo4j.AccessModeRead)
	defer session.Close(ctx)
	// Closing an explicit transaction rolls it back, where closing a plain session would first read all that is left.
	tx, err := session.BeginTransaction(ctx, timeLimit(ctx))
	if err != nil {
		return s.explain(ctx, err)
	}
	records, err := tx.Run(ctx, text, params)
	if err != nil {
		return s.explain(ctx, err)
	}
	for records.Next(ctx) {
		if err := cmp.Or(ctx.Err(), take(records.Record())); err != nil {
			return err
		}
	}
	return s.explain(ctx, records.Err())
}
