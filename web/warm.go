package web

import (
	"context"
	"io"
	"log/slog"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/turns"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/web/internal/pages"
	"github.com/zonegraph/zonegraph/web/internal/route"
)

// Warm does before Serve what the first visitor would wait for: Neo4j plans the pages' queries, which takes seconds on a server that
// has just started, and the largest model's items and zones are loaded. It takes at most twenty seconds. What fails is left
// for the request that needs it to report.
func Warm(ctx context.Context, store *graph.Store) {
	ctx, cancel := context.WithTimeout(ctx, 20*time.Second)
	defer cancel()
	models, err := store.Models(ctx)
	if err != nil || len(models) == 0 {
		return
	}
	largest := slices.MaxFunc(models, func(a, b *graph.Revision) int { return a.Occurrences - b.Occurrences })
	defer turns.Frugally(largest.Occurrences)()
	var work sync.WaitGroup
	if largest.HasPack() {
		work.Go(func() { _, _ = largest.Items(ctx) })
	}
	work.Go(func() {
		visit(ctx, store, "/model", "model", largest.Model)
		visit(ctx, store, "/item", "model", largest.Model)
	})
	work.Go(func() { visit(ctx, store, "/zone", "model", largest.Model, "key", innermostZone(ctx, largest)) })
	work.Wait()
}

// innermostZone gives the key of one in the first breakdown, if there is any. Its page costs least, and asks all that others do.
func innermostZone(ctx context.Context, r *graph.Revision) (key string) {
	breakdowns, err := graph.Ask[answer.Breakdown](ctx, r, "pages/breakdowns", nil)
	if err != nil || len(breakdowns) == 0 {
		return ""
	}
	first := breakdowns[max(0, slices.IndexFunc(breakdowns, func(b answer.Breakdown) bool { return b.Current }))]
	members, _ := graph.Ask[answer.Member](ctx, r, "pages/members", cypher.Params{"of": first.Key})
	for _, member := range members {
		if member.Items > 0 {
			key = member.Key
		}
	}
	return key
}

// visit makes a page for nobody.
func visit(ctx context.Context, store *graph.Store, path string, pairs ...string) {
	site := route.Site{Store: store, Log: slog.New(slog.DiscardHandler)}
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, route.Address(path, nil, pairs...), nil)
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
