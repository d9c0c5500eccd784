package ingest

import (
	"context"
	"fmt"
	"log/slog"
	"runtime/debug"

	"github.com/zonegraph/zonegraph/internal/parallel"
)

// Promptly returns as soon as the context ends, and leaves work that has not noticed to end by itself.
// So the work must change nothing that others see. A panic in it becomes an error.
func Promptly[T any](ctx context.Context, work func() (T, error)) (T, error) {
	type ending struct {
		value T
		err   error
	}
	ended := make(chan ending, 1)
	go func() {
		var e ending
		defer func() {
			if cause := recover(); cause != nil {
				e.err = Crashed(cause)
			}
			ended <- e
		}()
		e.value, e.err = work()
	}()
	select {
	case e := <-ended:
		return e.value, e.err
	case <-ctx.Done():
		return *new(T), ctx.Err()
	}
}

// Crashed is the error of a panic that has just been recovered. It logs where that was.
func Crashed(cause any) error {
	slog.Error("panic in an import", "cause", cause, "stack", string(debug.Stack()))
	cause = parallel.Cause(cause)
	return fmt.Errorf("the import met a fault in zonegraph itself (%.200v); please report it, with the files if you can", cause)
}
