package worker

import (
	"context"
	"encoding/gob"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"sync/atomic"
	"syscall"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/scratch"
)

// childArgument is a child's whole command line.
const childArgument = "zonegraph-import-child"

// mayStartChildren is set once this program is known to do a child's work when it is started as one.
var mayStartChildren atomic.Bool

// ServeIfChild does one task and exits, if a Runner started this process. Otherwise it lets Runners start this program.
func ServeIfChild() {
	if len(os.Args) != 2 || os.Args[1] != childArgument {
		mayStartChildren.Store(true)
		return
	}
	if err := serve(os.Stdin, os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	os.Exit(0)
}

func serve(in io.Reader, out io.Writer) error {
	// Ctrl-C reaches the server too, which decides. A server that has gone is noticed on the input.
	signal.Ignore(os.Interrupt, syscall.SIGPIPE)
	var o order
	if err := gob.NewDecoder(in).Decode(&o); err != nil {
		return err
	}
	go o.endWithServer(in)
	// The collector works harder near the cap, so that garbage alone does not pass it.
	debug.SetMemoryLimit(o.MemoryBytes / 10 * 8)
	// If Linux runs out of memory first, it should take this process, and not the server or Neo4j. Elsewhere there is no such file.
	_ = os.WriteFile("/proc/self/oom_score_adj", []byte("1000"), 0o600)

	reports := json.NewEncoder(out)
	result, err := o.carryOut(listener{
		begins:   func(rev string) { _ = reports.Encode(report{Begins: rev}) },
		progress: func(done, total int) { _ = reports.Encode(report{Done: done, Total: total}) },
	})
	last := report{Result: &result}
	if err != nil {
		last = report{Failure: failureOf(err)}
	}
	return reports.Encode(last)
}

func (o order) carryOut(hear listener) (Result, error) {
	ctx := graph.WithBookmarks(context.Background(), o.Bookmarks)
	store, err := graph.Open(ctx, o.Database)
	if err != nil {
		return Result{}, err
	}
	return o.Task.do(ctx, store, hear)
}

// endWithServer tidies up in the place of a server that was killed.
func (o order) endWithServer(in io.Reader) {
	_, _ = io.Copy(io.Discard, in)
	for _, path := range []string{o.Task.Folder, o.Temp} {
		_ = scratch.Folder{Path: path}.Remove() // the next server sweeps what is left
	}
	os.Exit(1)
}
