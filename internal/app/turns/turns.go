// Package turns bounds how much costly work a process does at once.
package turns

import (
	"context"
	"errors"
	"sync"
)

// ErrBusy says that all places are taken, and that too many wait for one already.
var ErrBusy = errors.New("the server is busy with other imports, exports, downloads and comparisons; try again in a little while")

// Places are given out in the order of asking. A nil one has no bound.
type Places struct {
	working chan struct{}
	// admitted counts those who work and those who wait.
	admitted chan struct{}
}

// New makes so many places, with room for so many to wait.
func New(places, waiting int) *Places {
	return &Places{working: make(chan struct{}, places), admitted: make(chan struct{}, places+waiting)}
}

// Take waits for a place until the context ends. Leave may be called more than once.
func (p *Places) Take(ctx context.Context) (leave func(), err error) {
	if p == nil {
		return func() {}, nil
	}
	select {
	case p.admitted <- struct{}{}:
	default:
		return nil, ErrBusy
	}
	select {
	case p.working <- struct{}{}:
		return sync.OnceFunc(func() {
			<-p.working
			<-p.admitted
		}), nil
	case <-ctx.Done():
		<-p.admitted
		return nil, ctx.Err()
	}
}
