package worker

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"math"
	"os"
	"strconv"
	"strings"
	"time"

	"github.com/shirou/gopsutil/v4/mem"

	"github.com/zonegraph/zonegraph/graph"
)

// ErrCutShort marks a task that did not come to its own end: it passed a cap, or its process died.
var ErrCutShort = errors.New("the import was cut short")

// Unsettled ends the error of a task that may have stored its revision all the same.
const Unsettled = "the database did not say whether it was stored, so look at the model's revisions"

func cutShort(format string, args ...any) error {
	return relayed{ErrCutShort, fmt.Sprintf(format, args...)}
}

// Caps bound each task. Memory is bounded only in a process of its own.
type Caps struct {
	MemoryBytes int64
	Time        time.Duration
}

// DefaultMemory is a third of what the machine or the container has, since two tasks may run beside the server and Neo4j.
func DefaultMemory() int64 {
	const least = 1 << 30
	total := uint64(least)
	if memory, err := mem.VirtualMemory(); err == nil {
		total = memory.Total
	}
	for _, path := range []string{"/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"} {
		text, _ := os.ReadFile(path)
		if limit, err := strconv.ParseUint(strings.TrimSpace(string(text)), 10, 64); err == nil {
			total = min(total, limit)
		}
	}
	return max(int64(min(total, math.MaxInt64)/3)>>20<<20, least)
}

// Runner runs the tasks of one server.
type Runner struct {
	store *graph.Store
	caps  Caps
	log   *slog.Logger
	// storing and looking each admit one task, so that a preview need not wait for another person's import.
	storing, looking chan struct{}
}

// NewRunner gives one that starts child processes if the program has called ServeIfChild.
func NewRunner(store *graph.Store, caps Caps, log *slog.Logger) *Runner {
	return &Runner{store: store, caps: caps, log: log, storing: make(chan struct{}, 1), looking: make(chan struct{}, 1)}
}

// Run waits for the task's turn, and does it. Progress may be nil. If it fails, no revision was stored, unless the error says Unsettled.
// The caller sweeps what was written.
func (r *Runner) Run(ctx context.Context, task Task, progress func(done, total int)) (Result, error) {
	leave, err := r.awaitTurn(ctx, task)
	if err != nil {
		return Result{}, err
	}
	defer leave()
	tooSlow := cutShort("the %s was stopped at the limit of %s; the server's --import-timeout raises it", task.Kind.noun(), r.caps.Time)
	capped, cancel := context.WithTimeoutCause(ctx, r.caps.Time, tooSlow)
	defer cancel()
	var begun string
	hear := listener{begins: func(rev string) { begun = rev }, progress: progress}
	result, err := r.do(capped, task, hear)
	if err == nil {
		return result, nil
	}
	err = cmp.Or(ctx.Err(), context.Cause(capped), err)
	if begun == "" {
		return Result{}, err
	}
	return r.settle(ctx, begun, err)
}

// awaitTurn leaves it to the caller to bound the tasks that hold no model.
func (r *Runner) awaitTurn(ctx context.Context, task Task) (leave func(), err error) {
	if !task.holdsModel() {
		return func() {}, nil
	}
	turn := r.looking
	if task.Kind == Store {
		turn = r.storing
	}
	select {
	case turn <- struct{}{}:
		return func() { <-turn }, nil
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

func (r *Runner) do(ctx context.Context, task Task, hear listener) (Result, error) {
	if mayStartChildren.Load() {
		return r.inChild(ctx, task, hear)
	}
	return task.do(ctx, r.store, hear)
}

// settle asks the graph what became of a revision, since the task may have ended between its last commit and its report.
func (r *Runner) settle(ctx context.Context, rev string, failure error) (Result, error) {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), 15*time.Second)
	defer cancel()
	stored, err := r.store.Settle(ctx, rev)
	switch {
	case err != nil:
		r.log.Error("an import's revision was not settled", "rev", rev, "error", err)
		return Result{}, fmt.Errorf("%w; %s", failure, Unsettled)
	case stored == nil:
		return Result{}, failure
	}
	return Result{Revision: stored}, nil
}
