package web

import (
	"context"
	"net/http"
	"strconv"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/zonegraph/zonegraph/graph"
)

type metrics struct {
	handler   http.Handler
	requests  *prometheus.CounterVec
	durations *prometheus.HistogramVec
	imports   *prometheus.CounterVec
}

func newMetrics(store *graph.Store) *metrics {
	registry := prometheus.NewRegistry()
	m := &metrics{
		handler:   promhttp.HandlerFor(registry, promhttp.HandlerOpts{DisableCompression: true}),
		requests:  prometheus.NewCounterVec(prometheus.CounterOpts{Name: "zonegraph_http_requests_total", Help: "Requests answered."}, []string{"route", "status"}),
		durations: prometheus.NewHistogramVec(prometheus.HistogramOpts{Name: "zonegraph_http_request_duration_seconds", Help: "Time to answer a request."}, []string{"route"}),
		imports:   prometheus.NewCounterVec(prometheus.CounterOpts{Name: "zonegraph_uploads_total", Help: "Uploads that this server imported."}, []string{"state"}),
	}
	registry.MustRegister(m.requests, m.durations, m.imports, collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}), modelCollector{store})
	return m
}

func (m *metrics) request(route string, status int, took time.Duration) {
	m.requests.WithLabelValues(route, strconv.Itoa(status)).Inc()
	m.durations.WithLabelValues(route).Observe(took.Seconds())
}

// modelCollector asks the database at each scrape, so that imports by batch jobs show too.
type modelCollector struct{ store *graph.Store }

// Describe sends nothing, which makes this an unchecked collector.
func (modelCollector) Describe(chan<- *prometheus.Desc) {}

func (c modelCollector) Collect(out chan<- prometheus.Metric) {
	ctx, cancel := context.WithTimeout(context.Background(), 5*time.Second)
	defer cancel()
	gauge := func(name, help string, value float64, labels prometheus.Labels) {
		out <- prometheus.MustNewConstMetric(prometheus.NewDesc("zonegraph_"+name, help, nil, labels), prometheus.GaugeValue, value)
	}
	models, err := c.store.Models(ctx)
	gauge("database_up", "Whether Neo4j answers.", map[bool]float64{true: 1}[err == nil], nil)
	for _, r := range models {
		labels := prometheus.Labels{"model": r.Model}
		gauge("model_imported_timestamp_seconds", "When the current revision was imported.", float64(r.Imported.Unix()), labels)
		gauge("model_occurrences", "Occurrences in the current revision.", float64(r.Occurrences), labels)
		gauge("model_errors", "Error findings of the current revision.", float64(r.Errors), labels)
	}
}
