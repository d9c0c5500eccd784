// Package neotest gives tests a real Neo4j: the official image where a Docker engine answers, and the private server otherwise.
package neotest

import (
	"context"
	"crypto/rand"
	"fmt"
	"log"
	"os"
	"sync"
	"testing"
	"time"

	"github.com/testcontainers/testcontainers-go"
	"github.com/testcontainers/testcontainers-go/wait"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/graph/local"
)

var (
	cleanups []func() error
	server   = sync.OnceValues(start)
)

// Main runs a package's tests, and then stops the server if one was started.
func Main(m *testing.M) int {
	code := m.Run()
	for _, cleanup := range cleanups {
		if err := cleanup(); err != nil {
			log.Print(err)
			code = 1
		}
	}
	return code
}

// Config names the server that a package's tests share. A test fails if there is none to be had.
func Config(t testing.TB) graph.Config {
	t.Helper()
	config, err := server()
	if err != nil {
		t.Fatal("there is no Neo4j for the tests: ", err)
	}
	return config
}

// Store opens the shared server for the length of a test.
func Store(t testing.TB) *graph.Store {
	t.Helper()
	store, err := graph.Open(context.Background(), Config(t))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = store.Close() })
	return store
}

func start() (graph.Config, error) {
	ctx := context.Background()
	if uri := os.Getenv("ZONEGRAPH_TEST_URI"); uri != "" {
		return graph.Config{URI: uri, Password: os.Getenv("ZONEGRAPH_TEST_PASSWORD")}, nil
	}
	if dockerAnswers(ctx) {
		return startContainer(ctx)
	}
	dir, err := os.MkdirTemp("", "zonegraph-test-")
	if err != nil {
		return graph.Config{}, err
	}
	private, err := local.Home{Dir: dir}.Acquire(ctx)
	cleanups = append(cleanups, private.Release, func() error { return os.RemoveAll(dir) })
	return graph.Config{URI: private.URI, Password: private.Password}, err
}

func dockerAnswers(ctx context.Context) (answers bool) {
	// The library panics where it finds no engine.
	defer func() { answers = recover() == nil && answers }()
	provider, err := testcontainers.ProviderDocker.GetProvider()
	if err != nil {
		return false
	}
	defer provider.Close()
	ctx, cancel := context.WithTimeout(ctx, 10*time.Second)
	defer cancel()
	return provider.Health(ctx) == nil
}

func startContainer(ctx context.Context) (graph.Config, error) {
	password := rand.Text()
	container, err := testcontainers.Run(ctx, "neo4j:5.26-community",
		testcontainers.WithExposedPorts("7687/tcp"),
		testcontainers.WithEnv(map[string]string{"NEO4J_AUTH": "neo4j/" + password, "NEO4J_dbms_usage__report_enabled": "false"}),
		testcontainers.WithWaitStrategyAndDeadline(5*time.Minute, wait.ForLog("Started.").WithStartupTimeout(5*time.Minute)))
	cleanups = append(cleanups, func() error { return testcontainers.TerminateContainer(container) })
	if err != nil {
		return graph.Config{}, fmt.Errorf("starting the Neo4j container: %w", err)
	}
	uri, err := container.PortEndpoint(ctx, "7687/tcp", "bolt")
	return graph.Config{URI: uri, Password: password}, err
}
