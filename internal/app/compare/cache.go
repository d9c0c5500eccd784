package compare

import (
	"context"
	"fmt"
	"slices"
	"sync"

	"golang.org/x/sync/singleflight"

	"github.com/zonegraph/zonegraph/graph"
)

// The latest report is kept whatever its size; the others only within both of these.
const (
	mostReports = 8
	mostRows    = 200_000
)

// Cache keeps the last few reports, since a page and its parts all ask for the same. Revisions never change, so none goes stale.
// The zero value is ready.
type Cache struct {
	making singleflight.Group
	mutex  sync.Mutex
	// recent has the last used first.
	recent []cached
}

type cached struct {
	key    string
	report *Report
}

// Compare is Stored with a summary. Those who ask at the same time share the work.
func (c *Cache) Compare(ctx context.Context, store *graph.Store, r Request) (Comparison, error) {
	s, err := settle(ctx, store, r)
	if err != nil {
		return Comparison{}, err
	}
	key := fmt.Sprintf("%q", []string{s.Earlier.ID, s.Later.ID, s.breakdown, s.From, s.To})
	s.Report, err = c.report(key, func() (*Report, error) {
		shared, stop := outlastingItsCaller(ctx)
		defer stop()
		result, err := s.compare(shared)
		if err != nil {
			return nil, err
		}
		return &Report{Changes: result.Changes, Summary: result.Summarize()}, nil
	})
	return s.Comparison, err
}

// outlastingItsCaller keeps the deadline, but goes on for the others when the first to ask gives up.
func outlastingItsCaller(ctx context.Context) (context.Context, context.CancelFunc) {
	if deadline, has := ctx.Deadline(); has {
		return context.WithDeadline(context.WithoutCancel(ctx), deadline)
	}
	return context.WithCancel(context.WithoutCancel(ctx))
}

func (c *Cache) report(key string, build func() (*Report, error)) (*Report, error) {
	made, err, _ := c.making.Do(key, func() (any, error) {
		if report := c.find(key); report != nil {
			return report, nil
		}
		report, err := build()
		if err == nil {
			c.keep(cached{key, report})
		}
		return report, err
	})
	report, _ := made.(*Report)
	return report, err
}

func (c *Cache) find(key string) *Report {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	i := slices.IndexFunc(c.recent, func(each cached) bool { return each.key == key })
	if i < 0 {
		return nil
	}
	found := c.recent[i]
	c.recent = slices.Insert(slices.Delete(c.recent, i, i+1), 0, found)
	return found.report
}

func (c *Cache) keep(latest cached) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	kept := []cached{latest}
	rows := 0
	for _, each := range c.recent {
		rows += len(each.report.Changes) + len(each.report.Summary.Zones) + len(each.report.Summary.Changed)
		if len(kept) == mostReports || rows > mostRows {
			break
		}
		kept = append(kept, each)
	}
	c.recent = kept
}
