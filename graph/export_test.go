package graph

import (
	"context"
	"time"
)

// OpenWithOneConnection gives a store whose pool is soon full.
func OpenWithOneConnection(ctx context.Context, c Config) (*Store, error) {
	return open(ctx, c, pool{size: 1, wait: 2 * time.Second})
}

// Execute runs Cypher in a transaction.
func (s *Store) Execute(ctx context.Context, text string) error { return s.execute(ctx, text, nil) }

// Count runs Cypher as the pages' queries are run.
func (s *Store) Count(ctx context.Context, text string) error {
	_, err := read[counted](ctx, s, text, nil)
	return err
}
