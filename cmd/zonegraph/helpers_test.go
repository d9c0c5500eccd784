package main

import (
	"encoding/json"
	"io"
	"net/http"
	"os"

	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

// The test binary doubles as the command, so that the race detector watches real processes too.
func TestMain(m *testing.M) {
	if os.Getenv("ZONEGRAPH_TEST_IS_COMMAND") != "" {
		main()
	}
	os.Exit(neotest.Main(m))
}

// shell runs the command in a folder of its own, with some environment.
type shell struct {
	*testing.T
	dir, stdin string
	// program, if set, is run in place of today's command.
	program string
	env     []string
}

// private has a ZONEGRAPH_HOME of its own, and stops any server that is left there.
func private(t *testing.T) shell {
	t.Helper()
	s := shell{T: t, dir: t.TempDir()}
	// These servers live too briefly to gain from the JVM's optimizing compiler.
	s.env = []string{"ZONEGRAPH_HOME=" + s.dir, "NEO4J_URI=", "JAVA_TOOL_OPTIONS=-XX:TieredStopAtLevel=1"}
	t.Cleanup(func() { s.run("db", "stop", "--force") })
	return s
}

func shared(t *testing.T) shell {
	t.Helper()
	config := neotest.Config(t)
	return private(t).with("NEO4J_URI="+config.URI, "NEO4J_PASSWORD="+config.Password, "NEO4J_USERNAME=", "NEO4J_DATABASE=")
}

func (s shell) with(env ...string) shell {
	s.env = append(s.env[:len(s.env):len(s.env)], env...)
	return s
}

func (s shell) write(name, content string) { testkit.Write(s, s.dir, name, content) }

func (s shell) through(proxy *neotest.Proxy) shell {
	return s.with("NEO4J_URI="+proxy.Config.URI, "NEO4J_PASSWORD="+proxy.Config.Password, "NEO4J_USERNAME=", "NEO4J_DATABASE=")
}

func (s shell) run(args ...string) outcome {
	s.Helper()
	return s.start(args...).wait()
}

// expect runs a command line whose words have no spaces, and checks its exit code and messages.
func (s shell) expect(code int, line string, messages ...string) outcome {
	s.Helper()
	o := s.run(strings.Fields(line)...)
	testkit.Contains(s, o.stderr, messages...)
	if o.code != code {
		s.Fatalf("%s: exit code %d, want %d\n%s", line, o.code, code, o.stderr)
	}
	return o
}

func decoded[T any](t *testing.T, text string) (value T) {
	t.Helper()
	testkit.Check(t, json.Unmarshal([]byte(text), &value))
	return value
}

// serve returns once the server is up, with its address.
func (s shell) serve(args ...string) (*process, string) {
	s.Helper()
	p := s.start(append(args, "--listen", "127.0.0.1:0")...)
	address := strings.TrimPrefix(p.await("Serving at "), "Serving at ")
	return p, strings.Join(strings.Split(address, "/")[:3], "/")
}

func fetch(t *testing.T, client *http.Client, url string) (status int, body string) {
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), http.MethodGet, url, nil)
	testkit.Check(t, err)
	return send(t, client, request)
}

func send(t *testing.T, client *http.Client, request *http.Request) (status int, body string) {
	t.Helper()
	response, err := client.Do(request)
	testkit.Check(t, err)
	defer response.Body.Close()
	content, err := io.ReadAll(response.Body)
	testkit.Check(t, err)
	return response.StatusCode, string(content)
}

func get(t *testing.T, url string) string {
	t.Helper()
	status, body := fetch(t, http.DefaultClient, url)
	testkit.Equal(t, status, http.StatusOK)
	return body
}
