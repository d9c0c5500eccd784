package compare

import (
	"context"
	"fmt"
	"io"
	"runtime"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/turns"
	"github.com/zonegraph/zonegraph/internal/derive/diff"
)

// Order asks for a report to be made. It can go to another process.
type Order struct {
	Request Request
	// Key is that of the sides, which the request must still lead to.
	Key string
}

func (s sides) key() string {
	return fmt.Sprintf("%q", []string{s.Earlier.ID, s.Later.ID, s.breakdown, s.From, s.To})
}

func (s sides) order() Order {
	return Order{Request{Model: s.Later.Model, Breakdown: s.breakdown, From: s.From, To: s.To, Revision: s.Later.Number}, s.key()}
}

// Make compares the sides, and stores the report if it can.
func (o Order) Make(ctx context.Context, store *graph.Store) (*diff.Report, error) {
	s, err := settle(ctx, store, o.Request)
	if err != nil {
		return nil, err
	}
	if s.key() != o.Key {
		return nil, fmt.Errorf("the model %s was replaced while it was being compared: %w", o.Request.Model, graph.ErrNotFound)
	}
	return s.make(ctx)
}

func (s sides) make(ctx context.Context) (*diff.Report, error) {
	defer turns.Frugally(s.Earlier.Occurrences + s.Later.Occurrences)()
	report, err := s.compare(ctx)
	if err != nil {
		return nil, err
	}
	runtime.GC()                             // the trees are done with, and storing needs room
	_ = s.stored().Write(ctx, report.Encode) // a user who may only read, or a full disk, still gets the answer
	return report, nil
}

// read gives nil if no whole report is stored.
func (s sides) read(ctx context.Context) (report *diff.Report, err error) {
	err = s.stored().Read(ctx, func(content io.Reader) {
		report, _ = diff.DecodeReport(content) // one that is absent or damaged is made again
	})
	return report, err
}

func (c *Cache) readOrMake(ctx context.Context, s sides) (*diff.Report, error) {
	if report, err := s.read(ctx); report != nil || err != nil {
		return report, err
	}
	leave, err := c.Places.Take(ctx)
	if err != nil {
		return nil, err
	}
	defer leave()
	// Another process may have made it while this one waited.
	if report, err := s.read(ctx); report != nil || err != nil {
		return report, err
	}
	if c.Elsewhere != nil {
		return c.Elsewhere(ctx, s.order())
	}
	return s.make(ctx)
}
