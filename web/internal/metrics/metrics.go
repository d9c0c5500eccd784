// Package metrics counts what a server does, for Prometheus.
package metrics

import (
	"context"
	"net/http"
	"strconv"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/web/internal/route"
)

// Metrics are the counters of one server.
type Metrics struct {
	handler   http.Handler
	requests  *prometheus.CounterVec
	durations *prometheus.HistogramVec
	uploads   *prometheus.CounterVec
}

// Models lists the current revisions. It is asked at each scrape, so that imports by batch jobs show too.
type Models func(context.Context) ([]*graph.Revision, error)

// New starts all counts at zero.
func New(models Models) *Metrics {
	registry := prometheus.NewRegistry()
	m := &Metrics{
		handler: promhttp.HandlerFor(registry, promhttp.HandlerOpts{DisableCompression: true}),
		requests: prometheus.NewCounterVec(
			prometheus.CounterOpts{Name: "zonegraph_http_requests_total", Help: "Requests answered."},
			[]string{"route", "status"}),
		durations: prometheus.NewHistogramVec(
			prometheus.HistogramOpts{Name: "zonegraph_http_request_duration_seconds", Help: "Time to answer a request."},
			[]string{"route"}),
		uploads: prometheus.NewCounterVec(
			prometheus.CounterOpts{Name: "zonegraph_uploads_total", Help: "Uploads that this server imported."},
			[]string{"state"}),
	}
	registry.MustRegister(m.requests, m.durations, m.uploads, modelCollector{models})
	registry.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	return m
}

// Serve answers a scrape.
func (m *Metrics) Serve(r *route.Request) error {
	m.handler.ServeHTTP(r.Out, r.Request)
	return nil
}

// CountRequest notes one that was answered.
func (m *Metrics) CountRequest(pattern string, status int, took time.Duration) {
	m.requests.WithLabelValues(pattern, strconv.Itoa(status)).Inc()
	m.durations.WithLabelValues(pattern).Observe(took.Seconds())
}

// CountUpload notes how an import ended.
func (m *Metrics) CountUpload(state string) { m.uploads.WithLabelValues(state).Inc() }

type modelCollector struct{ models Models }

// Describe sends nothing, which makes this an unchecked collector.
func (modelCollector) Describe(chan<- *prometheus.Desc) {}

func (c modelCollector) Collect(out chan<- prometheus.Metric) {
	ctx, cancel := context.WithTimeout(context.Background(), 5*time.Second)
	defer cancel()
	gauge := func(name, help string, value float64, labels prometheus.Labels) {
		out <- prometheus.MustNewConstMetric(prometheus.NewDesc("zonegraph_"+name, help, nil, labels), prometheus.GaugeValue, value)
	}
	models, err := c.models(ctx)
	up := 1.0
	if err != nil {
		up = 0
	}
	gauge("database_up", "Whether Neo4j answers.", up, nil)
	for _, r := range models {
		labels := prometheus.Labels{"model": r.Model}
		gauge("model_imported_timestamp_seconds", "When the current revision was imported.", float64(r.Imported.Unix()), labels)
		gauge("model_occurrences", "Occurrences in the current revision.", float64(r.Occurrences), labels)
		gauge("model_errors", "Error findings of the current revision.", float64(r.Errors), labels)
	}
}
