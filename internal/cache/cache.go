// Package cache keeps what took work to make.
package cache

import (
	"context"
	"fmt"
	"math"
	"runtime/debug"
	"sync"
	"time"

	"github.com/hashicorp/golang-lru/v2/simplelru"
)

// Cache keeps the values that were last used, up to a number of bytes. The latest is kept whatever its size.
type Cache[V any] struct {
	most   int
	sizeOf func(V) int

	mutex  sync.Mutex
	bytes  int
	recent *simplelru.LRU[string, sized[V]]
	making map[string]*making[V]
}

type sized[V any] struct {
	value V
	bytes int
}

// making is work that some are waiting for. It is cancelled when the last of them leaves.
type making[V any] struct {
	waiting int
	cancel  context.CancelFunc
	done    chan struct{}
	value   V
	err     error
}

// New takes a function that gives a value's bytes, or less than zero for one that is not to be kept.
func New[V any](most int, sizeOf func(V) int) *Cache[V] {
	c := &Cache[V]{most: most, sizeOf: sizeOf, making: map[string]*making[V]{}}
	forget := func(_ string, gone sized[V]) { c.bytes -= gone.bytes }
	c.recent, _ = simplelru.NewLRU(math.MaxInt, forget) // it fails only for a size below one
	return c
}

// Get makes a value that is not kept. Those who ask at the same time share the work. An error is not kept.
func (c *Cache[V]) Get(ctx context.Context, key string, build func(context.Context) (V, error)) (value V, err error) {
	c.mutex.Lock()
	if kept, found := c.recent.Get(key); found {
		c.mutex.Unlock()
		return kept.value, nil
	}
	work := c.making[key]
	if work == nil {
		work = c.begin(ctx, key, build)
	}
	work.waiting++
	c.mutex.Unlock()
	select {
	case <-work.done:
		return work.value, work.err
	case <-ctx.Done():
		c.leave(key, work)
		return value, ctx.Err()
	}
}

// Has reports whether a value is kept just now.
func (c *Cache[V]) Has(key string) bool {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	return c.recent.Contains(key)
}

// begin is called with the lock held.
func (c *Cache[V]) begin(ctx context.Context, key string, build func(context.Context) (V, error)) *making[V] {
	deadline, has := ctx.Deadline()
	if !has {
		deadline = time.Now().Add(24 * time.Hour)
	}
	shared, cancel := context.WithDeadline(context.WithoutCancel(ctx), deadline)
	work := &making[V]{cancel: cancel, done: make(chan struct{})}
	c.making[key] = work
	go func() {
		defer close(work.done)
		defer cancel()
		work.value, work.err = surviving(shared, build)
		c.finish(key, work)
	}()
	return work
}

// surviving makes an error of a panic, which outside a request's own goroutine would end the server.
func surviving[V any](ctx context.Context, build func(context.Context) (V, error)) (value V, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
		}
	}()
	return build(ctx)
}

func (c *Cache[V]) leave(key string, work *making[V]) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	work.waiting--
	if work.waiting == 0 && c.making[key] == work {
		delete(c.making, key)
		work.cancel()
	}
}

func (c *Cache[V]) finish(key string, work *making[V]) {
	const entryBytes = 200
	bytes := -1
	if work.err == nil {
		bytes = c.sizeOf(work.value)
	}
	entry := sized[V]{value: work.value, bytes: entryBytes + len(key) + bytes}
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.making[key] == work {
		delete(c.making, key)
	}
	if bytes < 0 || c.recent.Contains(key) {
		return
	}
	c.recent.Add(key, entry)
	c.bytes += entry.bytes
	for c.bytes > c.most && c.recent.Len() > 1 {
		c.recent.RemoveOldest()
	}
}
