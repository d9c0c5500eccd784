package parallel

import (
	"cmp"
	"context"
	"fmt"
	"runtime/debug"
	"sync/atomic"

	"golang.org/x/sync/errgroup"
)

// Group is an errgroup.Group whose Wait raises a panic of its work again. Whoever recovers there is then safe from the work too,
// where a panic in a plain goroutine would end the process. The zero value is ready.
type Group struct {
	plain      errgroup.Group
	cancelling *errgroup.Group
	panicked   atomic.Pointer[carried]
}

// carried is a panic with the stack of the goroutine that it came from.
type carried struct {
	cause any
	stack []byte
}

func (c *carried) Error() string { return fmt.Sprintf("%v\n%s", c.cause, c.stack) }

// Cause gives what first panicked, for a value that was recovered.
func Cause(recovered any) any {
	for {
		c, isCarried := recovered.(*carried)
		if !isCarried {
			return recovered
		}
		recovered = c.cause
	}
}

// WithContext gives a context that ends when any of the work fails, or Wait returns.
func WithContext(ctx context.Context) (*Group, context.Context) {
	group, ctx := errgroup.WithContext(ctx)
	return &Group{cancelling: group}, ctx
}

func (g *Group) inner() *errgroup.Group { return cmp.Or(g.cancelling, &g.plain) }

// SetLimit makes Go wait while so many are at work.
func (g *Group) SetLimit(n int) { g.inner().SetLimit(n) }

// Go starts some work.
func (g *Group) Go(work func() error) {
	g.inner().Go(func() (err error) {
		defer func() {
			if cause := recover(); cause != nil {
				panicked := &carried{cause, debug.Stack()}
				g.panicked.CompareAndSwap(nil, panicked)
				err = panicked
			}
		}()
		return work()
	})
}

// Wait gives the first error, once all the work has ended.
func (g *Group) Wait() error {
	err := g.inner().Wait()
	if panicked := g.panicked.Load(); panicked != nil {
		panic(panicked)
	}
	return err
}

// WaitGroup is a Group for work that cannot fail.
type WaitGroup struct{ group Group }

// Go starts some work.
func (w *WaitGroup) Go(work func()) {
	w.group.Go(func() error {
		work()
		return nil
	})
}

// Wait returns once all the work has ended.
func (w *WaitGroup) Wait() { _ = w.group.Wait() }
