package web

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"log/slog"
	"mime/multipart"
	"net"
	"net/http"
	"os"
	"strings"
	"sync"
	"testing"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/app/ingest"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestMain(m *testing.M) { os.Exit(neotest.Main(m)) }

// site is a running server.
type site struct {
	*testing.T
	url string
}

func serve(t *testing.T, store *graph.Store, options Options) site {
	t.Helper()
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	testkit.Check(t, err)
	options.Log = slog.New(slog.NewTextHandler(t.Output(), &slog.HandlerOptions{Level: slog.LevelError}))
	ended := make(chan error)
	go func() { ended <- Serve(t.Context(), listener, store, options) }()
	t.Cleanup(func() { testkit.Check(t, <-ended) })
	return site{t, "http://" + listener.Addr().String()}
}

var (
	ferryOnce sync.Once
	ferryName = neotest.Name()
)

// ferry imports the sample ship once, and gives the query string that names it.
func ferry(t *testing.T) string {
	t.Helper()
	ferryOnce.Do(func() {
		input, err := importer.Open([]string{testkit.Write(t, t.TempDir(), "ferry.stp", neotest.Ferry(t, 1200))}, importer.Options{})
		testkit.Check(t, err)
		_, err = ingest.Store(t.Context(), neotest.Store(t), ferryName, input, ingest.Options{})
		testkit.Check(t, err)
	})
	return "model=" + ferryName
}

type reply struct {
	status int
	header http.Header
	body   string
}

// do sends a request with headers given as names and values in turn. It follows no redirect.
func (s site) do(method, path, body string, headers ...string) reply {
	s.Helper()
	request, err := http.NewRequestWithContext(context.Background(), method, s.url+path, strings.NewReader(body))
	testkit.Check(s, err)
	for i := 0; i < len(headers); i += 2 {
		request.Header.Set(headers[i], headers[i+1])
		if headers[i] == "Host" {
			request.Host = headers[i+1]
		}
	}
	response, err := http.DefaultTransport.RoundTrip(request)
	testkit.Check(s, err)
	defer response.Body.Close()
	content, err := io.ReadAll(response.Body)
	testkit.Check(s, err)
	return reply{response.StatusCode, response.Header, string(content)}
}

func (s site) get(path string, headers ...string) string {
	s.Helper()
	r := s.do(http.MethodGet, path, "", headers...)
	if r.status != http.StatusOK {
		s.Fatalf("%s: %d %.500s", path, r.status, r.body)
	}
	return r.body
}

func decoded[T any](t *testing.T, text string) (value T) {
	t.Helper()
	testkit.Check(t, json.Unmarshal([]byte(text), &value))
	return value
}

// upload takes names and contents in turn.
func (s site) upload(path string, files ...string) reply {
	s.Helper()
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	for i := 0; i < len(files); i += 2 {
		part, err := form.CreateFormFile("files", files[i])
		testkit.Check(s, err)
		_, err = io.WriteString(part, files[i+1])
		testkit.Check(s, err)
	}
	testkit.Check(s, form.Close())
	return s.do(http.MethodPost, path, body.String(), "Content-Type", form.FormDataContentType())
}
