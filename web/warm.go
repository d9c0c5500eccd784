package web

import (
	"context"
	"io"
	"log/slog"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/web/internal/pages"
	"github.com/zonegraph/zonegraph/web/internal/route"
)

// Warm does before Serve what the first visitor would wait for. Most of that is Neo4j planning the pages' queries, which takes
// seconds on a server that has just started; the rest is loading a pack. It takes at most ten seconds. What fails is left
// for the request that needs it to report.
func Warm(ctx context.Context, store *graph.Store) {
	ctx, cancel := context.WithTimeout(ctx, 10*time.Second)
	defer cancel()
	models, err := store.Models(ctx)
	if err != nil || len(models) == 0 {
		return
	}
	newest := slices.MaxFunc(models, func(a, b *graph.Revision) int { return a.Imported.Compare(b.Imported) })
	largest := slices.MaxFunc(models, func(a, b *graph.Revision) int { return a.Occurrences - b.Occurrences })
	var work sync.WaitGroup
	for _, r := range slices.Compact([]*graph.Revision{largest, newest}) {
		if r.HasPack() {
			work.Go(func() { _, _ = r.Items(ctx) })
		}
		for _, path := range []string{"/model", "/zone", "/item"} {
			work.Go(func() { visit(ctx, store, path, r.Model) })
		}
	}
	work.Wait()
}

// visit makes a page for nobody.
func visit(ctx context.Context, store *graph.Store, path, model string) {
	site := route.Site{Store: store, Log: slog.New(slog.DiscardHandler)}
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, route.Address(path, nil, "model", model), nil)
	if err != nil {
		return
	}
	for _, page := range pages.Routes(graph.QueryLimits{}) {
		if page.Path == path {
			site.Serve(page.Handle)(nowhere{Writer: io.Discard, header: http.Header{}}, request)
		}
	}
}

type nowhere struct {
	io.Writer
	header http.Header
}

func (n nowhere) Header() http.Header { return n.header }
func (nowhere) WriteHeader(int)       {}
