package graph

import (
	"cmp"
	"context"
	"maps"
	"math"
	"time"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/zonegraph/zonegraph/cypher"
)

// AskEach is Ask for all the rows of an answer of any length, which it hands over as they come.
// They are known to be all only if it succeeds.
func AskEach[T any](ctx context.Context, r *Revision, name string, params cypher.Params, take func(T) error) error {
	a, err := pose[T](ctx, r, name, params)
	if err != nil {
		return err
	}
	rows, isQuick, err := a.quickly(ctx, math.MaxInt)
	if err != nil {
		return err
	}
	if isQuick {
		return takeAll(ctx, rows, take)
	}
	all := maps.Clone(a.bound)
	all["skip"] = 0
	all["limit"] = math.MaxInt32 / 2
	if err := readEach(ctx, r.store, a.query.Text, all, take); err != nil {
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

// stream tries again, as other reads do, but only while no row has been handed over.
func (s *Store) stream(ctx context.Context, text string, params cypher.Params, take func(*neo4j.Record) error) error {
	ctx, cancel := bounded(ctx)
	defer cancel()
	began := time.Now()
	for {
		var refused error
		hasBegun := false
		err := s.streamOnce(ctx, text, params, func(record *neo4j.Record) bool {
			hasBegun = true
			refused = cmp.Or(ctx.Err(), take(record))
			return refused == nil
		})
		if hasBegun || !neo4j.IsRetryable(err) || time.Since(began) > retryFor || ctx.Err() != nil {
			return cmp.Or(refused, s.explain(ctx, err))
		}
		time.Sleep(200 * time.Millisecond)
	}
}

func (s *Store) streamOnce(ctx context.Context, text string, params cypher.Params, goesOn func(*neo4j.Record) bool) error {
	session := s.session(ctx, neo4j.AccessModeRead)
	defer session.Close(ctx)
	// Closing an explicit transaction rolls it back, where closing a plain session would first read all that is left.
	tx, err := session.BeginTransaction(ctx, timeLimit(ctx))
	if err != nil {
		return err
	}
	records, err := tx.Run(ctx, text, params)
	if err != nil {
		return err
	}
	for records.Next(ctx) {
		if !goesOn(records.Record()) {
			return nil
		}
	}
	return records.Err()
}
