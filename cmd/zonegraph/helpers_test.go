package main

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/json"
	"io"
	"net/http"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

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
	env        []string
}

// private has a ZONEGRAPH_HOME of its own, and stops any server that is left there.
func private(t *testing.T) shell {
	t.Helper()
	s := shell{T: t, dir: t.TempDir()}
	s.env = []string{"ZONEGRAPH_HOME=" + s.dir, "NEO4J_URI="}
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

// process is a running command.
type process struct {
	*exec.Cmd
	stdout bytes.Buffer
	lines  chan string
	stderr strings.Builder
}

func (s shell) start(args ...string) *process {
	s.Helper()
	self, err := os.Executable()
	testkit.Check(s, err)
	p := &process{Cmd: exec.Command(self, args...), lines: make(chan string, 100_000)} //nolint:noctx // it must also run during clean-up
	p.Dir, p.Stdin, p.Stdout = s.dir, strings.NewReader(s.stdin), &p.stdout
	p.Env = append(append(os.Environ(), "ZONEGRAPH_TEST_IS_COMMAND=1", "GORACE=atexit_sleep_ms=0 halt_on_error=1"), s.env...)
	messages, err := p.StderrPipe()
	testkit.Check(s, cmp.Or(err, p.Start()))
	s.Cleanup(func() { _ = p.Process.Kill() })
	go func() {
		defer close(p.lines)
		for lines := bufio.NewScanner(messages); lines.Scan(); {
			p.lines <- lines.Text()
		}
	}()
	return p
}

// await returns the first message from here on that has a text, or "" if the command ends first.
func (p *process) await(text string) string {
	for line := range p.lines {
		if p.stderr.WriteString(line + "\n"); strings.Contains(line, text) {
			return line
		}
	}
	return ""
}

type outcome struct {
	code           int
	stdout, stderr string
}

func (p *process) wait() outcome {
	p.await("\x00")
	_ = p.Wait() // the exit code says it all
	return outcome{p.ProcessState.ExitCode(), p.stdout.String(), p.stderr.String()}
}

func (s shell) run(args ...string) outcome {
	s.Helper()
	return s.start(args...).wait()
}

// expect runs a command line whose words have no spaces, and checks its exit code and messages.
func (s shell) expect(code int, line string, messages ...string) outcome {
	s.Helper()
	o := s.run(strings.Fields(line)...)
	if testkit.Contains(s, o.stderr, messages...); o.code != code {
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
	address, found := strings.CutPrefix(p.await("Serving at "), "Serving at ")
	if !found {
		s.Fatal(p.wait().stderr)
	}
	return p, strings.Join(strings.Split(address, "/")[:3], "/")
}

func fetch(t *testing.T, client *http.Client, url string) (status int, body string) {
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), http.MethodGet, url, nil)
	testkit.Check(t, err)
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

func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(3 * time.Minute); !holds(); time.Sleep(200 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("it never came to this: ", what)
		}
	}
}
