package compare

import (
	"context"
	"fmt"
	"runtime/debug"
	"slices"
	"sync"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/turns"
	"github.com/zonegraph/zonegraph/internal/derive/diff"
)

// The latest report is kept whatever its size; the others only within both of these.
const (
	mostReports = 8
	mostBytes   = 16 << 20
)

// Cache keeps the last few reports, since a page and its parts all ask for the same. Revisions never change, so none goes stale.
// The zero value is ready.
type Cache struct {
	// Places bounds how many reports are made at once.
	Places *turns.Places
	// Elsewhere, if set, has them made in another process.
	Elsewhere func(context.Context, Order) (*diff.Report, error)

	mutex  sync.Mutex
	making map[string]*making
	// recent has the last used first.
	recent []cached
}

type cached struct {
	key    string
	report *diff.Report
}

// making is work that goes on as long as anybody waits for it.
type making struct {
	askers int
	stop   context.CancelFunc
	done   chan struct{}
	report *diff.Report
	err    error
}

type maker func(context.Context) (*diff.Report, error)

// Compare is Stored. Those who ask at the same time share the work.
func (c *Cache) Compare(ctx context.Context, store *graph.Store, r Request) (Comparison, error) {
	s, err := settle(ctx, store, r)
	if err != nil {
		return Comparison{}, err
	}
	s.Report, err = c.report(ctx, s.key(), func(ctx context.Context) (*diff.Report, error) { return c.readOrMake(ctx, s) })
	return s.Comparison, err
}

func (c *Cache) report(ctx context.Context, key string, build maker) (*diff.Report, error) {
	report, work := c.join(ctx, key, build)
	if report != nil {
		return report, nil
	}
	defer c.leave(key, work)
	select {
	case <-work.done:
		return work.report, work.err
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

// join gives the report if it is at hand, and else the work that makes it.
func (c *Cache) join(ctx context.Context, key string, build maker) (*diff.Report, *making) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if i := slices.IndexFunc(c.recent, func(each cached) bool { return each.key == key }); i >= 0 {
		found := c.recent[i]
		c.recent = slices.Insert(slices.Delete(c.recent, i, i+1), 0, found)
		return found.report, nil
	}
	if c.making == nil {
		c.making = map[string]*making{}
	}
	if c.making[key] == nil {
		shared, stop := context.WithCancel(context.WithoutCancel(ctx))
		c.making[key] = &making{stop: stop, done: make(chan struct{})}
		go c.run(shared, key, c.making[key], build)
	}
	c.making[key].askers++
	return nil, c.making[key]
}

func (c *Cache) run(ctx context.Context, key string, work *making, build maker) {
	defer close(work.done)
	// No handler is above this goroutine, so a panic would end the server.
	defer func() {
		if cause := recover(); cause != nil {
			work.err = fmt.Errorf("comparing failed: %v\n%s", cause, debug.Stack())
		}
	}()
	work.report, work.err = build(ctx)
	if work.err == nil {
		c.keep(cached{key, work.report})
	}
}

func (c *Cache) leave(key string, work *making) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	work.askers--
	if work.askers == 0 {
		work.stop()
		delete(c.making, key)
	}
}

func (c *Cache) keep(latest cached) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	kept := []cached{latest}
	size := 0
	for _, each := range c.recent {
		size += each.report.Bytes()
		if len(kept) == mostReports || size > mostBytes {
			break
		}
		kept = append(kept, each)
	}
	c.recent = kept
}
