package web

import (
	"cmp"
	"context"
	"crypto/sha256"
	_ "embed"
	"fmt"
	"io/fs"
	"log/slog"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/go-chi/chi/v5"
	"github.com/go-chi/chi/v5/middleware"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/compare"
	"github.com/zonegraph/zonegraph/internal/app/users"
	"github.com/zonegraph/zonegraph/internal/app/worker"
	"github.com/zonegraph/zonegraph/internal/derive/diff"
	"github.com/zonegraph/zonegraph/static"
	"github.com/zonegraph/zonegraph/web/internal/api"
	"github.com/zonegraph/zonegraph/web/internal/auth"
	"github.com/zonegraph/zonegraph/web/internal/editing"
	"github.com/zonegraph/zonegraph/web/internal/metrics"
	"github.com/zonegraph/zonegraph/web/internal/pages"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/uploads"
)

// server wires together the packages that do the work.
type server struct {
	site    route.Site
	limits  graph.QueryLimits
	door    *auth.Door
	uploads *uploads.Service
	trials  *editing.Trials
	metrics *metrics.Metrics
}

func newServer(lifetime context.Context, store *graph.Store, options Options) *server {
	options = options.WithDefaults()
	site := route.Site{Store: store, Log: options.Log, BehindProxy: options.BehindProxy, Comparisons: &compare.Cache{}}
	site.Turns = route.NewTurns()
	site.Comparisons.Places = site.Turns.Models
	counters := metrics.New(store.Models)
	runner := worker.NewRunner(store, worker.Caps{MemoryBytes: options.ImportMemoryBytes, Time: options.ImportTime}, options.Log)
	site.Comparisons.Elsewhere = func(ctx context.Context, order compare.Order) (*diff.Report, error) {
		report, err := runner.Compare(ctx, order)
		return report, route.UnavailableIfCutShort(err)
	}
	site.Runner = runner
	config := uploads.Config{
		MaxBytes: options.MaxUploadBytes, Import: options.Import, Runner: runner, Keep: options.KeepRevisions, Ended: counters.CountUpload,
	}
	return &server{
		site:    site,
		limits:  options.Query,
		door:    &auth.Door{Site: site, UsersFile: options.UsersFile},
		uploads: uploads.New(lifetime, site, config),
		trials:  editing.NewTrials(runner, options.Import),
		metrics: counters,
	}
}

func (s *server) routes() []route.Route {
	own := []route.Route{
		route.Get("/static/*", users.Anyone, serveStatic),
		route.Get("/healthz", users.Anyone, serveHealth),
		route.Get("/api/v1/openapi.json", users.Anyone, serveOpenAPI),
		route.Get("/metrics", users.Viewer, s.metrics.Serve),
	}
	return slices.Concat(own, s.door.Routes(), pages.Routes(s.limits), api.Routes(s.limits), s.uploads.Routes(),
		pages.EditRoutes(s.trials), s.trials.Routes(), s.uploads.PublishRoutes())
}

func (s *server) router() *chi.Mux {
	router := chi.NewRouter()
	router.Use(s.observe, middleware.Recoverer, middleware.GetHead, s.door.Guard, middleware.Compress(3))
	for _, each := range s.routes() {
		router.Method(each.Method, each.Path, s.handler(each.Role, each.Handle))
	}
	router.NotFound(s.handler(users.Anyone, func(*route.Request) error {
		return route.WithStatus(http.StatusNotFound, "There is no such page.")
	}))
	router.MethodNotAllowed(s.handler(users.Anyone, func(r *route.Request) error {
		return route.WithStatus(http.StatusMethodNotAllowed, "This address does not take "+r.Method+".")
	}))
	return router
}

func (s *server) handler(needed users.Role, handle route.Handler) http.HandlerFunc {
	return s.site.Serve(s.door.Admit(needed, handle))
}

// observe logs the path alone, since a query string may hold a person's Cypher.
func (s *server) observe(next http.Handler) http.Handler {
	routine := []string{"/static/*", "/healthz", "/upload/progress"}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		began := time.Now()
		response := middleware.NewWrapResponseWriter(w, r.ProtoMajor)
		next.ServeHTTP(response, r)
		took := time.Since(began)
		pattern := chi.RouteContext(r.Context()).RoutePattern()
		status := cmp.Or(response.Status(), http.StatusOK)
		s.metrics.CountRequest(pattern, status, took)
		level := slog.LevelInfo
		if status < 400 && slices.Contains(routine, pattern) {
			level = slog.LevelDebug
		}
		s.site.Log.Log(r.Context(), level, "request",
			"method", r.Method, "path", r.URL.Path, "status", status, "ms", took.Milliseconds(), "client", s.site.Client(r))
	})
}

//go:embed openapi.json
var openAPI []byte

func serveOpenAPI(r *route.Request) error {
	return r.Send(http.StatusOK, "application/json", openAPI)
}

func serveHealth(r *route.Request) error {
	if r.Store.Ping(r.Context()) != nil {
		return r.SendText(http.StatusServiceUnavailable, "the database is not ready\n")
	}
	return r.SendText(http.StatusOK, "ok\n")
}

// serveStatic has browsers check each time, so that an upgrade shows at once.
func serveStatic(r *route.Request) error {
	name := strings.TrimPrefix(r.URL.Path, "/static/")
	content, err := fs.ReadFile(static.Files, name)
	if err != nil {
		return route.WithStatus(http.StatusNotFound, "There is no such file.")
	}
	r.Out.Header().Set("Cache-Control", "no-cache")
	r.Out.Header().Set("ETag", fmt.Sprintf(`"%.8x"`, sha256.Sum256(content)))
	http.ServeFileFS(r.Out, r.Request, static.Files, name)
	return nil
}
