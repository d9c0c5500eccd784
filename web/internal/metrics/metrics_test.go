package metrics

import (
	"context"
	"net/http"
	"net/http/httptest"
	"testing"
	"time"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/web/internal/route"
)

func TestAScrapeWithoutADatabaseStillCounts(t *testing.T) {
	m := New(func(context.Context) ([]*graph.Revision, error) { return nil, graph.ErrUnreachable })
	m.CountRequest("/zone", http.StatusNotFound, time.Second)
	m.CountUpload("failed")
	out := httptest.NewRecorder()
	route.Site{}.Serve(m.Serve)(out, httptest.NewRequestWithContext(t.Context(), http.MethodGet, "/metrics", nil))
	testkit.Contains(t, out.Body.String(),
		"zonegraph_database_up 0", `zonegraph_http_requests_total{route="/zone",status="404"} 1`, `zonegraph_uploads_total{state="failed"} 1`)
}
