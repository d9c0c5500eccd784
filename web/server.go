// Package web serves the pages and the JSON API. It keeps no state of its own, so any number of servers can share a Neo4j.
package web

import (
	"cmp"
	"context"
	"errors"
	"log/slog"
	"net"
	"net/http"
	"sync"
	"time"

	"github.com/go-chi/chi/v5"
	"github.com/go-chi/chi/v5/middleware"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/importer"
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
}

// WithDefaults fills in what is left at zero.
func (o Options) WithDefaults() Options {
	o.MaxUploadBytes, o.Log = cmp.Or(o.MaxUploadBytes, 2<<30), cmp.Or(o.Log, slog.Default())
	o.Query = graph.QueryLimits{Time: cmp.Or(o.Query.Time, 30*time.Second), Rows: cmp.Or(o.Query.Rows, 100_000), Bytes: cmp.Or(o.Query.Bytes, 64<<20)}
	return o
}

type server struct {
	Options
	store    *graph.Store
	failures throttle
	metrics  *metrics

	// Imports outlive their requests. They run one at a time, and end with the server.
	lifetime   context.Context //nolint:containedctx // it is the server's own, not a request's
	imports    sync.WaitGroup
	importTurn chan struct{}
}

const (
	requestTimeout = 5 * time.Minute
	drainTimeout   = 20 * time.Second
)

// Serve runs until the context ends, and then lets the requests in progress finish.
func Serve(ctx context.Context, listener net.Listener, store *graph.Store, options Options) error {
	if address, ok := listener.Addr().(*net.TCPAddr); options.UsersFile == "" && (options.BehindProxy || !ok || !address.IP.IsLoopback()) {
		return errors.New("a server that others can reach needs users")
	}
	lifetime, cancel := context.WithCancel(ctx)
	s := newServer(lifetime, store, options)
	defer s.imports.Wait()
	defer cancel()
	listening := &http.Server{
		Handler: s.router(), ErrorLog: slog.NewLogLogger(s.Log.Handler(), slog.LevelWarn),
		ReadHeaderTimeout: 10 * time.Second, ReadTimeout: time.Minute, WriteTimeout: 2 * requestTimeout, IdleTimeout: 2 * time.Minute,
	}
	failed := make(chan error, 1)
	go func() { failed <- listening.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	s.Log.Info("shutting down")
	patient, stop := context.WithTimeout(context.WithoutCancel(ctx), drainTimeout)
	defer stop()
	if listening.Shutdown(patient) != nil {
		return listening.Close()
	}
	return nil
}

func newServer(lifetime context.Context, store *graph.Store, options Options) *server {
	return &server{Options: options.WithDefaults(), store: store, metrics: newMetrics(store), lifetime: lifetime, importTurn: make(chan struct{}, 1)}
}

func (s *server) router() *chi.Mux {
	router := chi.NewRouter()
	router.Use(s.observe, middleware.Recoverer, middleware.GetHead, s.guard, middleware.Compress(3))
	for _, route := range routes() {
		router.Method(route.method, route.path, s.admit(route.role, route.handle))
	}
	router.NotFound(s.admit("", func(r *request) { r.refuse(http.StatusNotFound, "There is no such page.") }))
	router.MethodNotAllowed(s.admit("", func(r *request) { r.refuse(http.StatusMethodNotAllowed, "This address does not take "+r.Method+".") }))
	return router
}

// observe logs the path alone, since a query string may hold a person's Cypher.
func (s *server) observe(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		began, response := time.Now(), middleware.NewWrapResponseWriter(w, r.ProtoMajor)
		next.ServeHTTP(response, r)
		route, status := chi.RouteContext(r.Context()).RoutePattern(), cmp.Or(response.Status(), http.StatusOK)
		s.metrics.request(route, status, time.Since(began))
		level := slog.LevelInfo
		if status < 400 && (route == "/static/*" || route == "/healthz" || route == "/upload/progress") {
			level = slog.LevelDebug
		}
		s.Log.Log(r.Context(), level, "request", "method", r.Method, "path", r.URL.Path, "status", status, "ms", time.Since(began).Milliseconds(), "client", s.client(r))
	})
}
