// Package web serves the pages and the JSON API. It keeps no state of its own, so any number of servers can share a Neo4j.
package web

import (
	"cmp"
	"context"
	"errors"
	"log/slog"
	"net"
	"net/http"
	"time"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/app/worker"
	"github.com/zonegraph/zonegraph/web/internal/route"
)

// Options tunes Serve. The zero value gives the defaults.
type Options struct {
	// UsersFile turns the login on. Without one, only requests addressed to a loopback name are served.
	UsersFile string
	// BehindProxy trusts the last X-Forwarded-For, and X-Forwarded-Proto.
	BehindProxy    bool
	MaxUploadBytes int64
	Query          graph.QueryLimits
	Import         importer.Options
	Log            *slog.Logger
	// ImportMemoryBytes and ImportTime cap each import and each preview of one. Memory is capped only after IsolateImports.
	ImportMemoryBytes int64
	ImportTime        time.Duration
	// KeepRevisions is how many of a model's revisions are left after an import. Zero keeps all.
	KeepRevisions int
}

// IsolateImports lets Serve run each import in a child process, so that none can exhaust or crash the server.
// Call it first in main. The child is the same program, and there this call does the import and exits.
// In a program that does not call it, imports run in the server's own process.
func IsolateImports() { worker.ServeIfChild() }

// WithDefaults fills in what is left at zero.
func (o Options) WithDefaults() Options {
	o.MaxUploadBytes = cmp.Or(o.MaxUploadBytes, 2<<30)
	o.ImportMemoryBytes = cmp.Or(o.ImportMemoryBytes, worker.DefaultMemory())
	o.ImportTime = cmp.Or(o.ImportTime, time.Hour)
	o.Query.Time = cmp.Or(o.Query.Time, 30*time.Second)
	o.Query.Rows = cmp.Or(o.Query.Rows, 100_000)
	o.Query.Bytes = cmp.Or(o.Query.Bytes, 64<<20)
	o.Log = cmp.Or(o.Log, slog.Default())
	return o
}

const drainTimeout = 20 * time.Second

// Serve runs until the context ends, and then lets the requests in progress finish.
func Serve(ctx context.Context, listener net.Listener, store *graph.Store, options Options) error {
	if options.UsersFile == "" && (options.BehindProxy || !isLoopback(listener)) {
		return errors.New("a server that others can reach needs users")
	}
	lifetime, cancel := context.WithCancel(ctx)
	s := newServer(lifetime, store, options)
	defer s.uploads.Wait()
	defer cancel()
	s.uploads.ClearRemains()
	listening := &http.Server{
		Handler:           s.router(),
		ErrorLog:          slog.NewLogLogger(s.site.Log.Handler(), slog.LevelWarn),
		MaxHeaderBytes:    256 << 10,
		ReadHeaderTimeout: 10 * time.Second,
		ReadTimeout:       time.Minute,
		WriteTimeout:      2 * route.Timeout,
		IdleTimeout:       2 * time.Minute,
	}
	failed := make(chan error, 1)
	go func() { failed <- listening.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	s.site.Log.Info("shutting down")
	patient, stop := context.WithTimeout(context.WithoutCancel(ctx), drainTimeout)
	defer stop()
	if listening.Shutdown(patient) != nil {
		return listening.Close()
	}
	return nil
}

func isLoopback(listener net.Listener) bool {
	address, isTCP := listener.Addr().(*net.TCPAddr)
	return isTCP && address.IP.IsLoopback()
}
